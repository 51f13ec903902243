import type { Facts } from '../../domain/facts';
import type { Plan } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import type { Solver } from '../../solver/linear-model';
import { applyChanges, type Change } from '../fixes/adjustments';
import { comparePlans, type Planned, type WhatIf } from './comparison';
import { replan, type OnProgress } from './replan';

export function whatIf(
  facts: Facts,
  plan: Plan,
  changes: readonly Change[],
  solver: Solver,
  onProgress?: OnProgress,
): WhatIf {
  const solve = (settings: Settings, half: number): Planned => ({
    settings,
    plan: replan(facts, plan, settings, solver, (share) => onProgress?.((half + share) / 2)),
  });
  // `plan` may be out of date, and only the changes should set the two sides apart.
  const before = solve(facts.settings, 0);
  const after = solve(applyChanges(facts.settings, changes), 1);
  return { before, after, comparison: comparePlans(before, after) };
}
