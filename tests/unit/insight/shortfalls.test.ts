import { expect, test } from 'vitest';
import { addDays } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { plainSpaces } from '../../../src/domain/hours';
import type { Task } from '../../../src/domain/task';
import { describeShortfall, headlineOf, sortProblems } from '../../../src/insight/fixes/shortfalls';
import { solve } from './solving';
import { factsWith, formatDay, MONDAY, task } from './support';

const day = (index: number) => addDays(MONDAY, index);

function sorted(facts: Facts, today = MONDAY, done = {}) {
  const plan = solve(facts, facts.settings, today);
  const problems = sortProblems(facts.settings, plan, { date: today, done });
  const said = problems.pressing.map((each) =>
    plainSpaces(headlineOf(each, facts.settings, today, formatDay)),
  );
  return { ...problems, said };
}

test.each<[Partial<Task>, string]>([
  [{ weeklyMin: 10, days: ['mon', 'tue'] }, 'A is 2 h short this week'],
  [{ totalHours: 22, deadline: day(4) }, 'A does not fit by Friday'],
  [{ totalHours: 0.25, min: 0.25, todo: true, deadline: MONDAY, days: ['tue'] }, 'A does not fit today'],
  [{ dailyMin: 3, energy: 50 }, 'A does not all fit today'],
])('near, sizeable and open to action: %o', (fields, headline) => {
  expect(sorted(factsWith([task('A', fields)])).said).toEqual([headline]);
});

test.each<[string, Partial<Task>, object]>([
  ['five minutes', { weeklyMin: 8 + 1 / 12, days: ['mon', 'tue'] }, {}],
  ['a sliver of a long week', { weeklyMin: 29 }, {}],
  ['a deadline a month away', { totalHours: 200, deadline: day(28) }, { horizon: 30 }],
  [
    'next week',
    { weeklyMin: 6, days: ['mon', 'tue'] },
    { overrides: [{ task: 'A', date: day(7), hours: 0 }] },
  ],
  ['the user’s own "not today"', { dailyMin: 1 }, { overrides: [{ task: 'A', date: MONDAY, hours: 0 }] }],
  ['what its card says', { totalHours: 9, deadline: day(-1) }, {}],
  ['what the key project’s line says', { totalHours: 22, deadline: day(4) }, { keyProject: 'A' }],
])('%s stays under Plan', (_, fields, settings) => {
  const { pressing, others } = sorted(factsWith([task('A', fields)], settings));
  expect([pressing.length, others.length]).toEqual([0, 1]);
});

test('minimums that no added time could save are one lost week, and one that it could save is pressing', () => {
  const tasks = ['A', 'B'].map((id) => task(id, { weeklyMin: 6, max: 2 }));
  const lost = sorted(factsWith(tasks, { started: MONDAY }), day(5));
  expect([lost.pressing.length, lost.lostWeek.length, lost.isWeekLost]).toEqual([0, 2, true]);
  const tight = sorted(
    factsWith([task('A', { weeklyMin: 6 })], { started: MONDAY, budgets: { hours: 2 } }),
    day(5),
  );
  expect([tight.said, tight.isWeekLost]).toEqual([['A is 2 h short this week'], false]);
});

test('a project that has been finished since the plan was made is short of nothing', () => {
  const { pressing, others } = sorted(factsWith([task('A', { totalHours: 6, deadline: MONDAY })]), MONDAY, {
    A: 6,
  });
  expect([...pressing, ...others]).toEqual([]);
});

test.each(['daily_min', 'weekly_min', 'deadline'] as const)(
  'an unproven %s is never stated as fact',
  (kind) => {
    const { settings } = factsWith([task('A')]);
    const shortfall = { task: 'A', kind, by: MONDAY, hours: 2, unproven: true } as const;
    expect(describeShortfall(shortfall, settings, formatDay)).toMatch(/^A may /);
    expect(headlineOf(shortfall, settings, MONDAY, formatDay)).toMatch(/^A may /);
  },
);
