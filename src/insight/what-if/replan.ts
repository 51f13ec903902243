import type { Facts } from '../../domain/facts';
import type { Plan } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { makePlan } from '../../planner/make-plan';
import type { Solver } from '../../solver/linear-model';

export type OnProgress = (share: number) => void;

/** The plan that the user would get by planning again with other settings. */
export function replan(
  facts: Facts,
  plan: Plan,
  settings: Settings,
  solver: Solver,
  onProgress?: OnProgress,
): Plan {
  return makePlan({ ...facts, settings }, plan.days[0].date, solver, { previous: plan, onProgress });
}
