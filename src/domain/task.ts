import type { TimeRange } from './clock';
import { weekdayOf, type Day, type Weekday } from './day';

export type TaskId = string;

/** What an hour gives: progress on the big thing (I), income (Y), long-term capital (K) and options (O). */
export interface Returns {
  I: number;
  Y: number;
  K: number;
  O: number;
}

/** Both ends are included. Without `to`, the pause lasts until it is ended. */
export interface Pause {
  from: Day;
  to?: Day;
}

export interface Task {
  id: TaskId;
  name: string;
  /** Energy used per hour; never negative. */
  energy: number;
  /** Emotional load per hour; negative when the task restores. */
  emotion: number;
  /** The shortest and longest block in a day. */
  min: number;
  max: number;
  returns: Returns;
  /** Multiplies the returns: how much the user says that it matters. */
  priority: number;
  dailyMin: number;
  weeklyMin: number;
  weeklyMax?: number;
  days: Weekday[];
  /** The only parts of a day in which it may be planned. */
  times?: TimeRange[];
  /** The first date on which it may be planned. */
  notBefore?: Day;
  /** It is planned only from the day after this project ends. */
  after?: TaskId;
  pauses: Pause[];
  /** For a task added later than the rest: its weekly minimum counts from here. */
  started?: Day;
  /** Never planned again, but its history stays. */
  archived: boolean;
  /** Index into the palette. */
  color: number;
  /** Makes the task a project. */
  totalHours?: number;
  /** Project hours done before the log begins. */
  doneHours: number;
  deadline?: Day;
  /** A project that is ticked off whole. */
  todo?: boolean;
  /** The day on which the user marked it finished. A finished task is also archived. */
  finished?: Day;
}

export type Project = Task & { totalHours: number };

export function isProject(task: Task): task is Project {
  return task.totalHours !== undefined;
}

export function isPausedOn(task: Task, day: Day): boolean {
  return task.pauses.some(({ from, to }) => from <= day && (to === undefined || day <= to));
}

export function isAllowedOn(task: Task, day: Day, daysOff: readonly Day[]): boolean {
  return (
    !task.archived &&
    (task.notBefore === undefined || day >= task.notBefore) &&
    (task.days.length === 7 || task.days.includes(weekdayOf(day))) &&
    !daysOff.includes(day) &&
    !isPausedOn(task, day)
  );
}

/** Whether recovery may take this task's hours. The others are must-dos. */
export function isDroppable(task: Task): boolean {
  return !isProject(task) && task.weeklyMin === 0;
}
