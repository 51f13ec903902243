import { daysBetween, type Day } from '../../domain/day';
import { hoursOf } from '../../domain/hours';
import type { Plan, Shortfall } from '../../domain/plan';
import { findTask, type Settings } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import { lastingTasks } from '../../domain/task-kinds';
import { expectedFinish, type ExpectedFinish } from '../forecast/expected-finish';
import { plannedHours } from './plan-differences';

/** A plan with the settings that it was made from. */
export interface Planned {
  settings: Settings;
  plan: Plan;
}

export interface Both<Value> {
  before: Value;
  after: Value;
}

export interface ProjectComparison {
  task: TaskId;
  finish: Both<ExpectedFinish>;
  deadline: Both<Day | undefined>;
  /** Negative when it ends sooner. Absent unless both plans give a date. */
  daysLater?: number;
}

export interface Comparison {
  /** `perWeek` is the mean over the horizon's whole weeks. */
  tasks: { task: TaskId; today: Both<number>; perWeek: Both<number> }[];
  projects: ProjectComparison[];
  shortfalls: Both<Shortfall[]>;
  heavyDays: Both<number>;
}

/** The answer to a "What if". To keep it, store `after.settings` and `after.plan`. */
export interface WhatIf extends Both<Planned> {
  comparison: Comparison;
}

export function comparePlans(before: Planned, after: Planned): Comparison {
  const both = <Value>(read: (side: Planned) => Value): Both<Value> => ({
    before: read(before),
    after: read(after),
  });
  // A to-do matters here only if it misses its date, and then it is among the shortfalls.
  const tasks = lastingTasks(after.settings);
  const projects = after.plan.projects.filter(({ task }) => tasks.some(({ id }) => id === task));
  return {
    tasks: tasks.map(({ id }) => ({
      task: id,
      today: both(({ plan }) => hoursOf(plan.days[0].hours, id)),
      perWeek: both(({ plan }) => hoursAWeek(plan, id)),
    })),
    projects: projects.map(({ task }) => {
      const finish = both(({ settings, plan }) => expectedFinish(settings, plan, task));
      return {
        task,
        finish,
        deadline: both(({ settings }) => findTask(settings, task)?.deadline),
        daysLater: daysLater(finish.before, finish.after),
      };
    }),
    shortfalls: both(({ plan }) => plan.shortfalls),
    heavyDays: both(({ plan }) => plan.days.filter((day) => day.recovery).length),
  };
}

/** A part week would count some weekdays more often than others. */
function hoursAWeek({ days }: Plan, task: TaskId): number {
  const counted = days.length < 7 ? days : days.slice(0, days.length - (days.length % 7));
  return (7 * plannedHours(counted, task)) / counted.length;
}

export function daysLater(before: ExpectedFinish, after: ExpectedFinish): number | undefined {
  return before.date && after.date ? daysBetween(before.date, after.date) : undefined;
}
