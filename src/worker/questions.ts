import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import type { Plan, Shortfall } from '../domain/plan';
import type { TaskId } from '../domain/task';
import type { Change } from '../insight/fixes/adjustments';
import { loadSolver } from '../solver/glpk';
import type { OnProgress } from './messages';

interface Question {
  facts: Facts;
  plan: Plan;
}

/** What can be asked about the plan that is on the screen. Each is set up on first use. */
export const QUESTIONS = {
  async explain({ facts, plan, task, date }: Question & { task: TaskId; date: Day }) {
    const { explain } = await import('../insight/reasons/explain');
    return explain(facts, plan, task, date, await loadSolver());
  },

  async findFixes({ facts, plan, shortfall }: Question & { shortfall: Shortfall }, onProgress: OnProgress) {
    const { findFixes } = await import('../insight/fixes/find-fixes');
    return findFixes(facts, plan, shortfall, await loadSolver(), onProgress);
  },

  async forecast({ facts, plan }: Question) {
    const { forecastProjects } = await import('../insight/forecast/forecast');
    return forecastProjects(facts, plan);
  },

  async whatIf({ facts, plan, changes }: Question & { changes: Change[] }, onProgress: OnProgress) {
    const { whatIf } = await import('../insight/what-if/what-if');
    return whatIf(facts, plan, changes, await loadSolver(), onProgress);
  },

  async sensitivity({ facts, today }: { facts: Facts; today: Day }, onProgress: OnProgress) {
    const { sensitivity } = await import('../insight/sensitivity/sensitivity');
    return sensitivity(facts, today, await loadSolver(), onProgress);
  },
};
