import type { Facts } from '../../domain/facts';
import type { Plan } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { makePlan } from '../../planner/make-plan';
import type { Solver } from '../../solver/linear-model';

export type OnProgress = (share: number) => void;

/** The plan that the user would get by planning again with other settings, from the same time of day. */
export function replan(facts: Facts, plan: Plan, settings: Settings, solver: Solver): Plan {
  const { date } = plan.days[0];
  const now = facts.now ?? (plan.plannedFrom === undefined ? undefined : { date, time: plan.plannedFrom });
  return makePlan({ ...facts, settings, now }, date, solver, { previous: plan });
}
