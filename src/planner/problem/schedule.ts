import { securityAt } from '../../domain/capacity';
import { dayOf, progressAt, type Problem } from './problem';

/** A candidate answer. */
export interface Schedule {
  /** By slot and task. */
  hours: number[][];
  /** By task; empty when today has one stage. */
  morning: number[];
}

/** Nothing but the fixed hours, which is always valid. */
export function fixedSchedule(problem: Problem): Schedule {
  return {
    hours: problem.slotDays.map((_, slot) => [...dayOf(problem, slot).fixed]),
    morning: [...(problem.twoStages?.fixedMorning ?? [])],
  };
}

export function hoursBetween({ hours }: Schedule, task: number, from: number, to: number): number {
  let total = 0;
  for (let t = from; t <= to; t++) total += hours[t][task];
  return total;
}

/** A task's hours from today to the end of a slot. */
export function hoursBy(problem: Problem, schedule: Schedule, task: number, slot: number): number {
  return slot >= problem.days.length ? schedule.hours[slot][task] : hoursBetween(schedule, task, 0, slot);
}

export function progressBy(problem: Problem, schedule: Schedule, slot: number): number {
  return problem.key === undefined ? 1 : progressAt(problem, hoursBy(problem, schedule, problem.key, slot));
}

export function securityBy(problem: Problem, schedule: Schedule, slot: number): number {
  return problem.key === undefined ? 0 : securityAt(progressBy(problem, schedule, slot));
}

export function timeOf(hours: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < hours.length; i++) total += hours[i];
  return total;
}

export function usageOf(
  { perHour }: Problem,
  resource: 'energy' | 'emotion',
  hours: readonly number[],
): number {
  const costs = resource === 'energy' ? perHour.energy : perHour.emotion;
  let total = 0;
  for (let i = 0; i < hours.length; i++) total += costs[i] * hours[i];
  return total;
}
