import type { Load } from './capacity';
import type { ClockTime } from './clock';
import type { Day } from './day';
import type { HoursByTask } from './hours';
import type { TaskId } from './task';

export type ShortfallKind = 'daily_min' | 'deadline' | 'weekly_min' | 'overdue';

/** Something asked for that does not fit: which task, by when, by how many hours. */
export interface Shortfall {
  task: TaskId;
  kind: ShortfallKind;
  by: Day;
  hours: number;
  /** The search found no way to avoid it, but did not prove that there is none. */
  unproven?: true;
}

/** One length of recovery after a heavy day, and what it would push out. */
export interface RecoveryOutcome {
  hours: number;
  probability: number;
  dropped: HoursByTask;
}

/** The whole day's hours if the afternoon turns out this way. */
export interface AfternoonOutcome {
  energyFactor: number;
  probability: number;
  hours: HoursByTask;
}

export interface PlanDay {
  date: Day;
  /** Unrounded, with what is already logged; a normal afternoon, before any drop. */
  hours: HoursByTask;
  busyHours: number;
  budget: Load;
  /** Present on a heavy day. */
  recovery?: RecoveryOutcome[];
  /** Present on today while it has two stages. */
  morning?: HoursByTask;
  afternoons?: AfternoonOutcome[];
}

export interface ProjectOutlook {
  task: TaskId;
  /** Hours done before the plan's first day. */
  doneBefore: number;
  /** The day on which the plan ends it, if that is inside the horizon. */
  finish?: Day;
}

/** A task's weekly minimum in the plan's first week. */
export interface WeeklyMinimum {
  task: TaskId;
  need: number;
  /** Hours done this week before the plan's first day. */
  doneBefore: number;
}

export interface Plan {
  days: PlanDay[];
  /** With pacing: the hours of the days past the horizon that complete its last week. */
  beyond?: HoursByTask[];
  /** The exact value of `hours`. */
  utility: number;
  /** The value after risk. */
  objective: number;
  shortfalls: Shortfall[];
  /** With pacing: the hours of this week's minimums and of deadlines that lost days are expected to cost. */
  behindPace: number;
  projects: ProjectOutlook[];
  thisWeek: WeeklyMinimum[];
  /** `time_limit`: valid, but the search was cut short. */
  status: 'solved' | 'time_limit';
  /** The time from which its first day was planned, unless that was the whole day. */
  plannedFrom?: ClockTime;
  /** Digests of what it was planned from; the next solve reads them to tell what has changed. */
  basis: { settings: string; problem: string };
}

/** Told the share of a long job that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;
