import { expect, test, vi } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { plainSpaces } from '../../../src/domain/hours';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings } from '../../../src/formats/config';
import {
  applyChange,
  applyFix,
  describeChange,
  type Change,
  type Fix,
} from '../../../src/insight/fixes/adjustments';
import { findFixes } from '../../../src/insight/fixes/find-fixes';
import { freeWeekdays } from '../../../src/domain/free-days';
import { solve, solver } from './solving';
import { factsWith, formatDay, MONDAY, task } from './support';

// A stopped clock, so that a busy machine cannot cut the search short.
vi.spyOn(performance, 'now').mockReturnValue(0);

/** The labels of the fixes for the first shortfall, each checked by a fresh solve. */
function fixesFor(facts: Facts, today = MONDAY) {
  const plan = solve(facts, facts.settings, today);
  const shares: number[] = [];
  const found: Fix[][] = [];
  const fixes = findFixes(
    facts,
    plan,
    plan.shortfalls[0],
    solver,
    (share) => shares.push(share),
    (soFar) => found.push(soFar),
  );
  expect(found).toEqual(fixes.map((_, index) => fixes.slice(0, index + 1)));
  expect(shares.at(-1)).toBe(1);
  for (const fix of fixes) {
    const settings = applyFix(facts.settings, fix);
    expect(checkSettings(settings)).toEqual([]);
    expect(solve(facts, settings, today).shortfalls).toEqual([]);
    expect(fix.clearsAll).toBe(true);
  }
  return fixes.map(({ change }) => plainSpaces(describeChange(change, facts.settings, formatDay)));
}

test('a deadline out of reach: the nearest date and the least extra time that work', () => {
  const facts = factsWith([task('Thesis', { totalHours: 27.5, deadline: addDays(MONDAY, 9) })], {
    budgets: { hours: 2 },
    pacing: false,
  });
  expect(fixesFor(facts)).toEqual(['Move the deadline for Thesis to <2027-01-17>', 'Add 1 h on weekdays']);
  const less: Change = { kind: 'add_hours', weekdays: ['mon', 'tue', 'wed', 'thu', 'fri'], hours: 0.75 };
  expect(solve(facts, applyChange(facts.settings, less)).shortfalls).not.toEqual([]);
});

test('a weekly minimum that its blocks cannot reach: longer blocks, more days or a lower minimum', () => {
  expect(fixesFor(factsWith([task('Teaching', { weeklyMin: 10, days: ['mon', 'tue'] })]))).toEqual([
    'Allow up to 5 h of Teaching a day',
    'Allow Teaching on Wednesdays too',
    'Lower Teaching to 8 h a week',
  ]);
});

test('a week lost to illness can be let go without changing the weeks after it', () => {
  const facts = factsWith([task('Teaching', { weeklyMin: 5, max: 8 })], {
    started: MONDAY,
    budgets: { hours: 4 },
  });
  expect(fixesFor(facts, addDays(MONDAY, 6))).toEqual([
    'Let this week’s minimum for Teaching go',
    'Add 1 h on <2027-01-10>',
  ]);
});

test('only as many overrides are lifted as it takes', () => {
  const overrides = daysFrom(MONDAY, 3).map((date) => ({ date, task: 'Teaching', hours: 0 }));
  expect(fixesFor(factsWith([task('Teaching', { weeklyMin: 20 })], { overrides }))[0]).toBe(
    'Let Allot plan Teaching on <2027-01-04>',
  );
});

test('a missed deadline gets the first date that can be met', () => {
  expect(fixesFor(factsWith([task('Thesis', { totalHours: 10, deadline: '2027-01-01' })]))).toEqual([
    'Move the deadline for Thesis to <2027-01-06>',
  ]);
});

test('a pause in the way can be ended, and its past days stay paused', () => {
  const pauses = [{ from: '2027-01-01' }];
  const facts = factsWith([task('Thesis', { totalHours: 10, deadline: '2027-01-10', pauses })]);
  expect(fixesFor(facts)).toContain('End the pause on Thesis');
  const [thesis] = applyChange(facts.settings, { kind: 'end_pauses', task: 'Thesis', from: MONDAY }).tasks;
  expect(thesis.pauses).toEqual([{ from: '2027-01-01', to: '2027-01-03' }]);
});

test('a daily minimum that tires too much is lowered to what fits', () => {
  expect(fixesFor(factsWith([task('Chores', { dailyMin: 3 })], { budgets: { energy: 20 } }))).toEqual([
    'Lower Chores to 2 h a day',
  ]);
});

test('a weekly maximum or a long shortest block in a deadline’s way is loosened', () => {
  const thesis = { totalHours: 12, deadline: addDays(MONDAY, 6) };
  expect(fixesFor(factsWith([task('Thesis', { ...thesis, weeklyMax: 10 })]))).toContain(
    'Allow up to 12 h of Thesis a week',
  );
  expect(fixesFor(factsWith([task('Thesis', { ...thesis, min: 3 })], { budgets: { hours: 2 } }))).toContain(
    'Allow blocks of Thesis as short as 2 h',
  );
});

test('a fix never takes a day that is kept free, by its hours or by having no duties', () => {
  const thesis = { totalHours: 16, deadline: addDays(MONDAY, 6), emotion: 5, max: 8 };
  const weekdays = { mon: 2, tue: 2, wed: 2, thu: 2, fri: 2 };
  const byHours = factsWith([task('Thesis', thesis)], {
    budgets: { hours: 2, hoursByDay: { ...weekdays, sun: 0 } },
  });
  const days = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;
  const byDuties = factsWith([task('Thesis', { ...thesis, days: [...days] })], { budgets: { hours: 2 } });
  for (const facts of [byHours, byDuties]) {
    const onlySaturday = { ...facts.settings, daysOff: daysFrom(MONDAY, 4) };
    for (const settings of [
      facts.settings,
      { ...onlySaturday, tasks: [{ ...facts.settings.tasks[0], totalHours: 11 }] },
    ]) {
      const plan = solve(facts, settings);
      const fixes = findFixes({ ...facts, settings }, plan, plan.shortfalls[0], solver);
      expect(fixes.length).toBeGreaterThan(1);
      for (const fix of fixes) {
        const sunday = solve(facts, applyFix(settings, fix)).days[6];
        expect([sunday.budget.hours, sunday.hours.Thesis]).toEqual([plan.days[6].budget.hours, 0]);
      }
    }
  }
});

test.each(TEMPLATES)(
  '$title keeps its free day, even beside a new task that may use any day',
  ({ settingsFor }) => {
    const settings = settingsFor(MONDAY, 'sat');
    const added = { ...settings, tasks: [...settings.tasks, task('New', { emotion: 5 })] };
    expect([freeWeekdays(settings), freeWeekdays(added)]).toEqual([['sat'], ['sat']]);
  },
);

test('where the clock binds, the day can end later or the task can leave its times', () => {
  const evenings = { planningHours: { from: '19:00', to: '21:00' } };
  const thesis = { totalHours: 15, deadline: addDays(MONDAY, 4) };
  expect(fixesFor(factsWith([task('Thesis', thesis)], evenings))).toContain('Go on 1 h later on weekdays');
  const times = [{ from: '09:00', to: '11:00' }];
  expect(fixesFor(factsWith([task('Thesis', { ...thesis, times })]))).toContain(
    'Allow Thesis at any time of day',
  );
});

test('a start date or an order in a deadline’s way can be given up', () => {
  const form = { totalHours: 8, max: 4, deadline: addDays(MONDAY, 3) };
  expect(fixesFor(factsWith([task('Form', { ...form, notBefore: addDays(MONDAY, 3) })]))).toContain(
    'Let Form start on <2027-01-06>',
  );
  const photos = task('Photos', { totalHours: 4, max: 1, min: 1 });
  expect(fixesFor(factsWith([task('Form', { ...form, after: 'Photos' }), photos]))).toContain(
    'Start Form without waiting for Photos',
  );
});

test('a fix for a plan made late in the day is tried on what was left of that day', () => {
  const facts = factsWith([task('Form', { totalHours: 3, deadline: MONDAY })], {
    planningHours: { from: '09:00', to: '21:00' },
  });
  const plan = solve({ ...facts, now: { date: MONDAY, time: '20:00' } });
  expect(findFixes(facts, plan, plan.shortfalls[0], solver)[0].change).toMatchObject({
    deadline: addDays(MONDAY, 1),
  });
});
