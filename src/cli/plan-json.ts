import { dateAt, timeAt } from '../domain/clock';
import type { Facts } from '../domain/facts';
import { hoursOf, type HoursByTask } from '../domain/hours';
import type { Plan, PlanDay } from '../domain/plan';
import { activeTasks } from '../domain/settings';
import type { TaskId } from '../domain/task';
import { sittingsOf, timelineOf } from '../domain/timeline';

function dayJson(day: PlanDay, tasks: readonly TaskId[]): object {
  const forEveryTask = (hours: HoursByTask): HoursByTask => ({
    ...Object.fromEntries(tasks.map((id) => [id, hoursOf(hours, id)])),
    ...hours,
  });
  return {
    date: day.date,
    hours: forEveryTask(day.hours),
    busy_hours: day.busyHours,
    budget: day.budget,
    heavy: day.recovery !== undefined,
    recovery: day.recovery,
    morning: day.morning && forEveryTask(day.morning),
    afternoons: day.afternoons?.map(({ energyFactor, probability, hours }) => ({
      energy_factor: energyFactor,
      probability,
      hours: forEveryTask(hours),
    })),
  };
}

function timelineJson(facts: Facts, today: PlanDay): object {
  const local = (instant: number): string => `${dateAt(instant)}T${timeAt(instant)}`;
  const { rows, unplaced } = timelineOf(facts, today);
  return {
    timeline: sittingsOf(rows).map(({ task, start, end }) => ({ task, from: local(start), to: local(end) })),
    unplaced: Object.keys(unplaced).length > 0 ? unplaced : undefined,
  };
}

/** What `allot plan --json` prints. Scripts rely on it: fields may be added, but never changed. */
export function planJson(plan: Plan, facts: Facts): string {
  const tasks = activeTasks(facts.settings).map(({ id }) => id);
  return JSON.stringify({
    days: plan.days.map((day, offset) => ({
      ...dayJson(day, tasks),
      ...(offset === 0 && timelineJson(facts, day)),
    })),
    utility: plan.utility,
    objective: plan.objective,
    shortfalls: plan.shortfalls.map(({ task, kind, by, hours, unproven }) => ({
      task,
      kind,
      by,
      hours,
      unproven,
    })),
    status: plan.status,
    projects: plan.projects.map(({ task, doneBefore, finish = null }) => ({
      task,
      done_before: doneBefore,
      finish,
    })),
    this_week: plan.thisWeek.map(({ task, need, doneBefore }) => ({ task, need, done_before: doneBefore })),
  });
}
