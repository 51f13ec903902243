import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import type { Plan, Shortfall } from '../domain/plan';
import type { Settings } from '../domain/settings';
import type { TaskId } from '../domain/task';
import type { CalendarOptions } from '../formats/calendar';
import type { Change } from '../insight/fixes/adjustments';
import { makePlan } from '../planner/make-plan';
import { loadSolver } from '../solver/glpk';

export type OnProgress = (share: number) => void;

interface Planning {
  facts: Facts;
  today: Day;
  previous?: Plan;
}

/** A question about the plan that is on the screen. */
interface Question {
  facts: Facts;
  plan: Plan;
}

const WARM_UP = { horizon: 10, timeLimit: 0.3 };

/** All that the interface can ask of the worker. Only the planner is set up at the start; the rest waits for use. */
export const COMMANDS = {
  /** A short rehearsal, so that the first real plan runs compiled code. */
  async warmUp({ settings, today }: { settings: Settings; today: Day }) {
    const solver = { ...settings.solver, timeLimit: WARM_UP.timeLimit };
    const facts = { settings: { ...settings, horizon: WARM_UP.horizon, solver }, days: [], calendars: [] };
    makePlan(facts, today, await loadSolver());
  },

  async plan({ facts, today, previous }: Planning, onProgress: OnProgress) {
    return makePlan(facts, today, await loadSolver(), { previous, onProgress });
  },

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

  async sensitivity({ facts, today }: Planning, onProgress: OnProgress) {
    const { sensitivity } = await import('../insight/sensitivity/sensitivity');
    return sensitivity(facts, today, await loadSolver(), onProgress);
  },

  async exportLp({ facts, today, previous }: Planning, onProgress: OnProgress) {
    const { exportLp } = await import('../planner/export-lp');
    return exportLp(facts, makePlan(facts, today, await loadSolver(), { previous, onProgress }));
  },

  async readCalendar({ text, ...options }: CalendarOptions & { text: string }) {
    const { readCalendar } = await import('../formats/calendar');
    return readCalendar(text, options);
  },
};
