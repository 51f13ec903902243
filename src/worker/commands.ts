import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import type { Plan } from '../domain/plan';
import type { Settings } from '../domain/settings';
import { makePlan } from '../planner/make-plan';
import { loadSolver } from '../solver/glpk';
import type { OnProgress } from './messages';
import { QUESTIONS } from './questions';

interface Planning {
  facts: Facts;
  today: Day;
  previous?: Plan;
}

const WARM_UP = { horizon: 10, timeLimit: 0.3 };

/** All that needs the planner. Only planning is set up at the start; the rest waits for use. */
export const COMMANDS = {
  ...QUESTIONS,

  /** A short rehearsal, so that the first real plan runs compiled code. */
  async warmUp({ settings, today }: { settings: Settings; today: Day }) {
    const solver = { ...settings.solver, timeLimit: WARM_UP.timeLimit };
    const facts = { settings: { ...settings, horizon: WARM_UP.horizon, solver }, days: [], calendars: [] };
    makePlan(facts, today, await loadSolver());
  },

  async plan({ facts, today, previous }: Planning, onProgress: OnProgress) {
    return makePlan(facts, today, await loadSolver(), { previous, onProgress });
  },

  async exportLp({ facts, today, previous }: Planning, onProgress: OnProgress) {
    const { exportLp } = await import('../planner/export-lp');
    return exportLp(facts, makePlan(facts, today, await loadSolver(), { previous, onProgress }));
  },
};
