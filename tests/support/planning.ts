import { daysFrom } from '../../src/domain/day';
import { DEFAULT_SETTINGS, makeTask } from '../../src/domain/defaults';
import { hoursOf } from '../../src/domain/hours';
import { PAPER_SETTINGS } from '../../src/domain/paper';
import { makePlan } from '../../src/planner/make-plan';
import { loadSolver } from '../../src/solver/glpk';
import { MONDAY } from './odd-problems';
import { factsOf, withBudgets } from './seeded-problems';

export const solver = await loadSolver();

/** The paper's instance over two weeks, which is quick and has all that a month has. */
export const paper = (change = {}) => ({ ...PAPER_SETTINGS, horizon: 14, pacing: false, ...change });

export { withBudgets };

export function planFor(settings, { days = [], today = MONDAY, previous } = {}) {
  return makePlan(factsOf(settings, days), today, solver, { previous });
}

export const hoursIn = (days, task) => days.reduce((total, { hours }) => total + hoursOf(hours, task), 0);

export const seeds = (count) => Array.from({ length: count }, (_, offset) => offset + 1);

/** A cheap, harmless task, changed by `fields`. */
export const taskOf = (id, fields) =>
  makeTask({
    id,
    name: id,
    energy: 8,
    emotion: 3,
    min: 1,
    max: 3,
    returns: { I: 0, Y: 0, K: 0, O: 0 },
    ...fields,
  });

export const worthDoing = (K = 1) => ({ I: 0, Y: 0, K, O: 0 });

/** Eight free hours a day, with pacing on. */
export const lifeOf = (tasks, change = {}, budgets = {}) =>
  withBudgets({ ...DEFAULT_SETTINGS, started: MONDAY, tasks, ...change }, { hours: 8, ...budgets });

/** Does each day as planned that morning, but for the `lost` ones. Gives every plan, with the log that it ends with. */
export function follow(settings, count, { from = MONDAY, before = [], lost = [] } = {}) {
  const log = [...before];
  const plans = daysFrom(from, count).map((today, day) => {
    const plan = planFor(settings, { days: log, today });
    if (!lost.includes(day)) log.push({ date: today, done: plan.days[0].hours });
    return plan;
  });
  const hoursOn = (task) =>
    plans.map((plan, day) => (lost.includes(day) ? 0 : hoursOf(plan.days[0].hours, task)));
  return { plans, log, hoursOn, total: (task) => hoursOn(task).reduce((a, b) => a + b) };
}
