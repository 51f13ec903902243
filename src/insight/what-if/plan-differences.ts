import type { Load } from '../../domain/capacity';
import { hoursOf, sum, type HoursByTask } from '../../domain/hours';
import type { Plan, PlanDay, Shortfall } from '../../domain/plan';
import type { TaskId } from '../../domain/task';

export interface TaskHours {
  task: TaskId;
  hours: number;
}

/** Two solves differ by less than this for no reason that a person would care about. */
export const NOTICEABLE_HOURS = 0.05;

/** The tasks that have fewer hours in `after`, largest loss first. Swap the arguments for gains. */
export function lostHours(before: HoursByTask, after: HoursByTask): TaskHours[] {
  return Object.entries(before)
    .map(([task, hours]) => ({ task, hours: hours - hoursOf(after, task) }))
    .filter(({ hours }) => hours > NOTICEABLE_HOURS)
    .sort((a, b) => b.hours - a.hours);
}

export function plannedHours(days: readonly PlanDay[], task: TaskId): number {
  return sum(days, (day) => hoursOf(day.hours, task));
}

export function isSameProblem(a: Shortfall, b: Shortfall): boolean {
  return a.task === b.task && a.kind === b.kind;
}

/** The hours that a task is short in one way, over the whole plan. */
export function hoursShort(plan: Plan, like: Shortfall): number {
  return sum(plan.shortfalls, (other) => (isSameProblem(other, like) ? other.hours : 0));
}

/** One shortfall for each task and kind that is worse in `after`. Its `hours` say by how much. */
export function grownShortfalls(before: Plan, after: Plan): Shortfall[] {
  const hoursBefore = (like: Shortfall): number =>
    before.shortfalls.find((old) => isSameProblem(old, like) && old.by === like.by)?.hours ?? 0;
  return after.shortfalls
    .filter((shortfall) => shortfall.hours > hoursBefore(shortfall))
    .filter((shortfall, index, all) => all.findIndex((other) => isSameProblem(other, shortfall)) === index)
    .map((shortfall) => ({
      ...shortfall,
      hours: hoursShort(after, shortfall) - hoursShort(before, shortfall),
    }))
    .filter(({ hours }) => hours > NOTICEABLE_HOURS);
}

/** The budget that `load` passes by the largest share, if it passes one. */
export function passedBudget(load: Load, budget: Load): keyof Load | undefined {
  const share = (key: keyof Load): number => load[key] / Math.max(budget[key], 1e-9);
  return (['hours', 'energy', 'emotion'] as const)
    .filter((key) => load[key] > budget[key] + 1e-3)
    .sort((a, b) => share(b) - share(a))[0];
}
