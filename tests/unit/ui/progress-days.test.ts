import { beforeAll, describe, expect, test, vi } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import { planQuality } from '../../../src/insight/history/quality';
import { withEdits } from '../../../src/ui/progress/day-edits';
import { likeDay, loggedDays } from '../../../src/insight/history/logged-days';
import { measuresOf } from '../../../src/ui/progress/quality-charts';
import { taskTotals } from '../../../src/ui/progress/week-chart';
import { factsWith, MONDAY, planOf, task } from '../insight/support';

beforeAll(() => void vi.stubGlobal('navigator', { language: 'en-GB' }));

const tasks = [task('A', { name: 'Thesis', totalHours: 10, emotion: 30 }), task('B', { archived: true })];
const { settings } = factsWith(tasks);

describe('editing a day', () => {
  const record = {
    date: MONDAY,
    done: { A: 1, B: 1.2345 },
    recoveryHours: 2,
    midday: { energyFactor: 1, morning: { A: 1 } },
  };
  const typed = (text: string) => ({ hours: new Map([['A', text]]) });

  test.each(['4,5', '4:30', '4h 30m'])('%s is 4.5 hours, and what was not touched stays exact', (text) => {
    expect(withEdits(record, typed(text), tasks)).toEqual({ ...record, done: { A: 4.5, B: 1.2345 } });
  });

  test.each([
    ['soon', /^Thesis: "soon" is not an amount/],
    ['-1', /^Thesis: Hours cannot be negative/],
    ['25', /^Thesis: That is more than 24\sh/],
  ])('%s is refused by name', (text, message) => {
    expect(() => withEdits(record, typed(text), tasks)).toThrow(message);
  });

  test('an empty field removes hours and reports, but no time to recover is a report', () => {
    const cleared = withEdits(record, { ...typed(' '), recovery: '', energyFactor: null }, tasks);
    expect(cleared).toEqual({ date: MONDAY, done: { B: 1.2345 } });
    expect(withEdits(record, { hours: new Map(), recovery: '0' }, tasks).recoveryHours).toBe(0);
  });

  test('correcting a check-in keeps its morning', () => {
    const { midday } = withEdits(record, { hours: new Map(), energyFactor: 0.6 }, tasks);
    expect(midday).toEqual({ energyFactor: 0.6, morning: { A: 1 } });
  });
});

describe('planned against done', () => {
  const stored = [{ date: MONDAY, done: { B: 2 }, planned: { A: 1.001, B: 0 } }];
  const days = loggedDays(stored, planOf([{ A: 9 }, { A: 2.001 }]), daysFrom(MONDAY, 3));

  test('a day’s own plan comes before the outlook, which is taken to the minute', () => {
    expect(days.map(({ planned }) => planned)).toEqual([{ A: 1.001 }, { A: 2 }, undefined]);
  });

  test('totals keep archived tasks, and leave out days that have not come', () => {
    expect(taskTotals(settings, days, MONDAY)).toMatchObject([
      { done: 0, planned: 1.001 },
      { done: 2, planned: 0 },
    ]);
  });

  test('a day without a plan can copy the latest same weekday, within eight weeks', () => {
    const history = [
      ...stored,
      { date: addDays(MONDAY, 6), done: { A: 1 } },
      { date: addDays(MONDAY, 7), done: {} },
    ];
    expect(likeDay(history, addDays(MONDAY, 14))?.date).toBe(MONDAY);
    expect(likeDay(history, addDays(MONDAY, 63))).toBeUndefined();
  });
});

test('the four measures are put into words, and a routine needs more than a week', () => {
  const measures = measuresOf(planQuality(settings, planOf([{ A: 3 }, { A: 1 }])), settings, MONDAY);
  expect(measures.map(({ summary }) => summary)).toEqual([
    'Thesis reaches 40%.',
    'On average 20% of a day’s energy.',
    'On average 60% of a day’s limit, give or take 30%, with 1\u00a0heavy day.',
    'This needs more than a week of days to compare.',
  ]);
  expect(measures[2].spec).toMatchObject({ series: [{ values: [0.9, 0.3] }], level: { value: 0.8 } });
});
