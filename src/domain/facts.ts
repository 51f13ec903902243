import type { Calendar } from './calendar';
import type { ClockTime } from './clock';
import type { Day } from './day';
import { hoursOf, sum, totalHours, type HoursByTask } from './hours';
import type { Settings } from './settings';
import type { Project, TaskId } from './task';

export interface MiddayCheckIn {
  /** The energy factor of the afternoon that the user reported. */
  energyFactor: number;
  /** What had been done by then. */
  morning: HoursByTask;
}

/** All that is known about one day. */
export interface DayRecord {
  date: Day;
  done: HoursByTask;
  /** The day's hours in the last plan made on it. */
  planned?: HoursByTask;
  roughMorning?: boolean;
  midday?: MiddayCheckIn;
  /** How long recovery took, as reported after a heavy day. */
  recoveryHours?: number;
  /** For how many days just before this one the user was unwell. Zero is the answer "no". */
  unwellDays?: number;
  /** On a first day begun late: the share of the day that was left. Weekly minimums count only that much of it. */
  shareLeft?: number;
  /** The order that the user gave the day's blocks. */
  order?: TaskId[];
}

/** A wall-clock time within a planning day, which may run past midnight. */
export interface Moment {
  date: Day;
  time: ClockTime;
}

/** What the user has told Allot. Everything else is computed from it. */
export interface Facts {
  settings: Settings;
  /** One record per date, oldest first. */
  days: DayRecord[];
  calendars: Calendar[];
  /** When set, only what is left of that day is planned. It is never stored. */
  now?: Moment;
}

export function recordOn(days: readonly DayRecord[], date: Day): DayRecord {
  return days.findLast((record) => record.date === date) ?? { date, done: {} };
}

export function projectHoursBefore(project: Project, days: readonly DayRecord[], date: Day): number {
  return (
    project.doneHours + sum(days, (record) => (record.date < date ? hoursOf(record.done, project.id) : 0))
  );
}

/** The date from which weekly minimums count. */
export function startedOn({ settings, days }: Facts, today: Day): Day {
  const firstLogged = days.find((record) => totalHours(record.done) > 0)?.date ?? today;
  return settings.started ?? (firstLogged < today ? firstLogged : today);
}
