import type { Facts } from '../../domain/facts';
import type { Plan } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { makePlan } from '../../planner/make-plan';
import type { Solver } from '../../solver/linear-model';
import { applyChanges, type Change } from '../fixes/adjustments';
import { comparePlans, type WhatIf } from './comparison';

/** The plan that the user would get by planning again with other settings, from the same time of day. */
export function replan(facts: Facts, plan: Plan, settings: Settings, solver: Solver): Plan {
  const { date } = plan.days[0];
  const now = facts.now ?? (plan.plannedFrom === undefined ? undefined : { date, time: plan.plannedFrom });
  return makePlan({ ...facts, settings, now }, date, solver, { previous: plan });
}

/**
 * `plan` may be out of date, and only the changes should set the two sides apart, so the side without them
 * is planned again too. Pass it back as `unchanged`, and each further question takes one solve.
 */
export function whatIf(
  facts: Facts,
  plan: Plan,
  changes: readonly Change[],
  solver: Solver,
  unchanged = replan(facts, plan, facts.settings, solver),
): WhatIf {
  const settings = applyChanges(facts.settings, changes);
  const before = { settings: facts.settings, plan: unchanged };
  const after = changes.length === 0 ? before : { settings, plan: replan(facts, plan, settings, solver) };
  return { before, after, comparison: comparePlans(before, after) };
}
