import { expect, test, vi } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { checkSettings } from '../../../src/formats/config';
import { applyChange, applyFix, describeChange, type Change } from '../../../src/insight/fixes/adjustments';
import { findFixes } from '../../../src/insight/fixes/find-fixes';
import { solve, solver } from './solving';
import { factsWith, formatDay, MONDAY, task } from './support';

// A stopped clock, so that a busy machine cannot cut the search short.
vi.spyOn(performance, 'now').mockReturnValue(0);

/** The labels of the fixes for the first shortfall, each checked by a fresh solve. */
function fixesFor(facts: Facts, today = MONDAY) {
  const plan = solve(facts, facts.settings, today);
  const shares: number[] = [];
  const fixes = findFixes(facts, plan, plan.shortfalls[0], solver, (share) => shares.push(share));
  expect(shares.at(-1)).toBe(1);
  for (const fix of fixes) {
    const settings = applyFix(facts.settings, fix);
    expect(checkSettings(settings)).toEqual([]);
    expect(solve(facts, settings, today).shortfalls).toEqual([]);
    expect(fix.clearsAll).toBe(true);
  }
  return fixes.map(({ change }) => describeChange(change, facts.settings, formatDay));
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
    'Allow Teaching on any day of the week',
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
