import { describe, expect, test } from 'vitest';
import { addDays } from '../../../src/domain/day';
import { withTask } from '../../../src/domain/settings';
import { TEMPLATES } from '../../../src/domain/templates';
import { makePlan } from '../../../src/planner/make-plan';
import { MONDAY } from '../../support/odd-problems';
import { hoursIn, paper, planFor, solver, withBudgets } from '../../support/planning';
import { refereeFor } from '../../support/referee';
import { factsOf, seededProblem } from '../../support/seeded-problems';

describe.each(TEMPLATES)('planning $id again on the same day', ({ settingsFor }) => {
  const settings = { ...settingsFor(MONDAY), started: MONDAY };
  const previous = planFor(settings);

  test('changes nothing when nothing has changed', () => {
    expect(planFor(settings, { previous: structuredClone(previous) })).toEqual(previous);
  });

  test('keeps the day after a planned hour is checked off, and counts it once', () => {
    const [task, hours] = Object.entries(previous.days[0].hours).find(([, amount]) => amount > 0);
    const days = [{ date: MONDAY, done: { [task]: Math.min(1, hours) } }];
    expect(planFor(settings, { days, previous }).days[0].hours).toEqual(previous.days[0].hours);
  });
});

test('today moves for a real gain', () => {
  const previous = planFor(withBudgets(paper(), { energy: 60 }));
  const again = planFor(paper(), { previous });
  expect(again.utility).toBeGreaterThan(0.998 * planFor(paper()).utility);
});

test("today stays when only a later day's hours change", () => {
  const previous = planFor(paper());
  const again = planFor(withBudgets(paper(), { hoursByDate: { [addDays(MONDAY, 9)]: 3 } }), { previous });
  expect(again.days[0].hours).toEqual(previous.days[0].hours);
  expect(again.days[9].budget.hours).toBe(3);
});

test('today stays when a fresh plan would move it for little, and the later days give way', () => {
  const { today, settings: month } = seededProblem('full days', 3);
  const settings = { ...month, horizon: 10 };
  const previous = planFor(settings, { today });
  const shorter = withBudgets(settings, { hoursByDate: { [addDays(today, 1)]: 3 } });
  expect(planFor(shorter, { today }).days[0].hours).not.toEqual(previous.days[0].hours);
  expect(planFor(shorter, { today, previous }).days[0].hours).toEqual(previous.days[0].hours);
});

test.each(['full days', 'short evenings', 'close heavy days', 'several deadlines'])(
  'warm starts on %s stay as good as planning afresh, day after day, with a day lost',
  (shape) => {
    const { today: first, ...problem } = seededProblem(shape, 1);
    const settings = { ...problem.settings, started: first };
    const days = [];
    let previous;
    for (let offset = 0; offset < 4; offset++) {
      const today = addDays(first, offset);
      previous = planFor(settings, { days, today, previous });
      const afresh = planFor(settings, { days, today });
      expect(refereeFor(factsOf(settings, days), today).judge(previous).faults).toEqual([]);
      expect(previous.shortfalls.length).toBeLessThanOrEqual(afresh.shortfalls.length);
      expect(previous.objective).toBeGreaterThan(0.99 * afresh.objective);
      days.push({ date: today, done: offset === 1 ? {} : previous.days[0].hours });
    }
  },
);

test("yesterday's plan spares solves", () => {
  const settings = paper({ horizon: 30, started: MONDAY });
  const yesterday = planFor(settings);
  const facts = factsOf(settings, [{ date: MONDAY, done: yesterday.days[0].hours }]);
  const solvesFrom = (previous) => {
    let count = 0;
    const counting = { solve: (model, options) => (count++, solver.solve(model, options)) };
    makePlan(facts, addDays(MONDAY, 1), counting, { previous });
    return count;
  };
  expect(solvesFrom(yesterday)).toBeLessThan(solvesFrom(undefined));
});

describe('when time runs out', () => {
  const facts = factsOf(withTask(paper(), 'GC', { deadline: addDays(MONDAY, 40) }));

  test.each([0, 1, 3, 6])('after %d solves, the best valid plan is used and marked', (solves) => {
    let count = 0;
    const hurried = {
      solve: (model, options) => (count++ < solves ? solver.solve(model, options) : 'out_of_time'),
    };
    const plan = makePlan(facts, MONDAY, hurried);
    expect(plan.status).toBe('time_limit');
    expect(refereeFor(facts, MONDAY).judge(plan).faults).toEqual([]);
    expect(hoursIn(plan.days, 'SCH')).toBeGreaterThan(39.999);
  });

  test('a marked plan is searched again when asked', () => {
    const previous = makePlan(facts, MONDAY, { solve: () => 'out_of_time' });
    const again = makePlan(facts, MONDAY, solver, { previous });
    expect(again.status).toBe('solved');
    expect(again.utility).toBeGreaterThan(previous.utility);
  });
});
