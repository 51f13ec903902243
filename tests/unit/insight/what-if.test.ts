import { expect, test } from 'vitest';
import { addDays, WEEKDAYS } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { withOverride } from '../../../src/domain/settings';
import { withChange, type Change } from '../../../src/insight/fixes/adjustments';
import { costsOf, describeCosts } from '../../../src/insight/what-if/costs';
import { sensitivity } from '../../../src/insight/sensitivity/sensitivity';
import { whatIf } from '../../../src/insight/what-if/what-if';
import { solve, solver } from './solving';
import { factsWith, formatDay, MONDAY, task, worth } from './support';

const facts = factsWith([task('Thesis', { totalHours: 20 }), task('Garden', { returns: worth(0.8) })], {
  budgets: { hours: 4 },
  pacing: false,
});
const compare = (change: Change) => whatIf(facts, solve(facts), [change], solver).comparison;

test('a week off moves the finish by a week, and the settings given stay as they were', () => {
  const copy = structuredClone(facts);
  expect(compare({ kind: 'days_off', from: MONDAY, to: addDays(MONDAY, 6) }).projects[0].daysLater).toBe(7);
  expect(facts).toEqual(copy);
});

test('more hours, another priority and a nearer deadline each show in the comparison', () => {
  expect(compare({ kind: 'add_hours', weekdays: [...WEEKDAYS], hours: 1 }).tasks[1].today).toEqual({
    before: 0,
    after: 1,
  });
  expect(compare({ kind: 'priority', task: 'Garden', priority: 2 }).tasks[1].today).toEqual({
    before: 0,
    after: 4,
  });
  expect(
    compare({ kind: 'deadline', task: 'Thesis', deadline: addDays(MONDAY, 3) }).shortfalls,
  ).toMatchObject({
    before: [],
    after: [{ task: 'Thesis', kind: 'deadline', hours: expect.closeTo(4) }],
  });
});

test('given the unchanged plan back, a step takes one solve and gives the same answer', () => {
  const [plan, change] = [solve(facts), { kind: 'days_off', from: MONDAY, to: MONDAY } as const];
  const unchanged = whatIf(facts, plan, [], solver).before.plan;
  const answer = whatIf(facts, plan, [change], solver, unchanged);
  expect(answer.before.plan).toBe(unchanged);
  expect(answer.comparison).toEqual(compare(change));
});

test('a second try at the same thing replaces the first, and other changes add up', () => {
  const due = (task: string, deadline: string) => ({ kind: 'deadline', task, deadline }) as const;
  const off = { kind: 'days_off', from: MONDAY, to: MONDAY } as const;
  expect(withChange([due('P', '2027-02-01'), off], due('P', '2027-03-01'))).toEqual([
    due('P', '2027-03-01'),
    off,
  ]);
  expect(withChange([due('P', MONDAY)], due('Q', MONDAY))).toHaveLength(2);
});

function costOf(given: Facts, task: string, hours: number) {
  const { settings } = given;
  const overruled = solve(given, withOverride(settings, MONDAY, task, hours));
  const text = describeCosts(
    costsOf(settings, { date: MONDAY, task, hours }, solve(given), overruled),
    settings,
    formatDay,
  );
  return text.replaceAll('\u00a0', ' ');
}

test('the cost of an override is named', () => {
  expect(costOf(facts, 'Thesis', 0)).toBe(
    'Thesis ends one day later, on <2027-01-09>. 4 h of Thesis moves to other days.',
  );
  expect(costOf(facts, 'Garden', 2)).toContain('It takes the place of 2 h of Thesis.');
  expect(costOf(facts, 'Thesis', 6)).toBe('That takes more time than the day has.');
  expect(costOf(facts, 'Thesis', 4)).toBe('Everything else still fits.');
  expect(costOf(factsWith([task('Garden')]), 'Garden', 1)).toBe('You get 3 h less of Garden in this plan.');
  expect(costOf(factsWith([task('Teaching', { weeklyMin: 26 })]), 'Teaching', 0)).toBe(
    'Teaching falls 2 h short of its weekly minimum.',
  );
});

test('the paper’s project gets more hours when it weighs more, and never drops below its minimum', () => {
  const shares: number[] = [];
  const paper = { settings: { ...PAPER_SETTINGS, pacing: false }, days: [], calendars: [] };
  const { project, bars } = sensitivity(paper, MONDAY, solver, (share) => shares.push(share));
  expect(project).toBe('GC');
  expect(bars).toHaveLength(5);
  expect(bars[0]).toMatchObject({
    parameter: 'project_weight',
    value: 10,
    low: { value: 5 },
    high: { value: 15 },
  });
  expect(bars[0].low.weeklyHours.GC).toBeCloseTo(10);
  expect(bars[0].high.moreHours).toBeGreaterThan(1);
  expect(shares.at(-1)).toBe(1);
});

test('without a project, sensitivity follows the week’s total hours', () => {
  const { project, bars } = sensitivity(
    factsWith([task('Garden', { returns: worth(0.25) })]),
    MONDAY,
    solver,
  );
  expect(project).toBeUndefined();
  expect(bars[0]).toMatchObject({ parameter: 'energy_cost', high: { moreHours: expect.closeTo(-28) } });
});
