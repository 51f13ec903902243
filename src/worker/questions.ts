import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import type { Plan, Shortfall } from '../domain/plan';
import type { Change, Fix } from '../insight/fixes/adjustments';
import { loadSolver } from '../solver/glpk';
import type { OnPartial, OnProgress } from './messages';

interface Question {
  facts: Facts;
  plan: Plan;
}

/** What can be asked about the plan that is on the screen. Each is set up on first use. */
export const QUESTIONS = {
  async findFixes(
    { facts, plan, shortfall }: Question & { shortfall: Shortfall },
    onProgress: OnProgress,
    onFound: OnPartial<Fix[]>,
  ) {
    const { findFixes } = await import('../insight/fixes/find-fixes');
    return findFixes(facts, plan, shortfall, await loadSolver(), onProgress, onFound);
  },

  async forecast({ facts, plan }: Question) {
    const { forecastProjects } = await import('../insight/forecast/forecast');
    return forecastProjects(facts, plan);
  },

  async whatIf({ facts, plan, changes, unchanged }: Question & { changes: Change[]; unchanged?: Plan }) {
    const { whatIf } = await import('../insight/what-if/what-if');
    return whatIf(facts, plan, changes, await loadSolver(), unchanged);
  },

  async sensitivity({ facts, today }: { facts: Facts; today: Day }, onProgress: OnProgress) {
    const { sensitivity } = await import('../insight/sensitivity/sensitivity');
    return sensitivity(facts, today, await loadSolver(), onProgress);
  },
};
