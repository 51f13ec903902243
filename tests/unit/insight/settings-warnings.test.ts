import { expect, test } from 'vitest';
import { plainSpaces } from '../../../src/domain/hours';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { warningsFor } from '../../../src/insight/fixes/settings-warnings';
import { factsWith, task } from './support';

const warnings = (...args: Parameters<typeof factsWith>) =>
  warningsFor(factsWith(...args).settings).map((each) => ({ ...each, message: plainSpaces(each.message) }));
const paper = { pacing: false };

test('the paper’s own instance passes its three checks', () => {
  expect(warningsFor({ ...PAPER_SETTINGS, ...paper })).toEqual([]);
});

test('without pacing, warns when one block of every task and a long recovery overfill the longest day', () => {
  const tasks = [task('A', { min: 2 }), task('B', { min: 2.5 })];
  expect(warnings(tasks)).toEqual([]);
  expect(warnings(tasks, paper)).toMatchObject([
    { kind: 'blocks_exceed_hours', message: expect.stringContaining('4 h 30 min') },
  ]);
  expect(warnings(tasks, { ...paper, budgets: { hoursByDay: { sat: 8.5 } } })).toEqual([]);
});

test('without pacing, warns when one block of every task takes more energy than a day has', () => {
  expect(warnings([task('A', { min: 2 })], { ...paper, budgets: { energy: 19 } })).toMatchObject([
    { kind: 'blocks_exceed_energy' },
  ]);
});

test('names the task whose weekly minimum cannot fit its days', () => {
  expect(warnings([task('Teaching', { weeklyMin: 9, days: ['mon', 'tue'] })])).toEqual([
    {
      kind: 'weekly_minimums',
      task: 'Teaching',
      message:
        'Teaching asks for 9 h a week, but there is room for 8 h. Ask for less, or give it more days or more time on each.',
    },
  ]);
});

test.each([
  [{ hours: 5 }, '40 h a week, and a week has 35 h'],
  [{ energy: 50 }, 'more energy'],
  [{ emotion: 25 }, 'more draining'],
])('warns when minimums fit alone but not together: %o', (budgets, words) => {
  const tasks = ['A', 'B'].map((id) => task(id, { weeklyMin: 20, emotion: 5 }));
  expect(warnings(tasks, { budgets }).map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ]);
});

test('an archived task raises no warning', () => {
  expect(warnings([task('A', { weeklyMin: 99, archived: true })])).toEqual([]);
});
