import type { Day } from '../../domain/day';
import type { DayRecord, Facts } from '../../domain/facts';
import { HOURS_EPSILON, HOURS_IN_A_DAY, hoursOf, totalHours, withHours } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import type { Task, TaskId } from '../../domain/task';
import { taskFinder } from '../task-names';
import { quote } from '../text';
import type { LogEntry } from './read';

/** A name in the file that is no task's, or more than one's. It is empty for rows that have none. */
export interface UnknownTask {
  name: string;
  /** Where it first appears. */
  line: number;
  hours: number;
}

/** The user's answer for each unknown name: a task, or `null` to leave its rows out. */
export type TaskMatches = ReadonlyMap<string, TaskId | null>;

export interface HoursChange {
  date: Day;
  task: TaskId;
  before: number;
  after: number;
}

export interface LogMerge {
  /** The whole history after the import, oldest first. */
  days: DayRecord[];
  /** Empty when the file has been imported before. */
  changes: HoursChange[];
}

export function unknownTasks(entries: readonly LogEntry[], tasks: readonly Task[]): UnknownTask[] {
  const find = taskFinder(tasks);
  const unknown = new Map<string, UnknownTask>();
  for (const { task: name, line, hours } of entries) {
    if (find(name).length === 1) continue;
    const first = unknown.get(name) ?? { name, line, hours: 0 };
    unknown.set(name, { ...first, hours: first.hours + hours });
  }
  return [...unknown.values()];
}

function totalsByDay(
  entries: readonly LogEntry[],
  tasks: readonly Task[],
  matches: TaskMatches,
): Map<Day, Map<TaskId, number>> {
  const find = taskFinder(tasks);
  const totals = new Map<Day, Map<TaskId, number>>();
  for (const { line, date, task: name, hours } of entries) {
    const task = find(name).length === 1 ? find(name)[0] : matches.get(name);
    if (task === undefined)
      throw new InputError(`Line ${line}: ${quote(name)} has not been matched to a task.`);
    if (task === null) continue;
    const day = totals.get(date) ?? new Map<TaskId, number>();
    totals.set(date, day.set(task, (day.get(task) ?? 0) + hours));
  }
  return totals;
}

/**
 * The file's rows for a day and task add up, and their total takes the place of what was logged for the two.
 * So a repeated or overlapping import doubles nothing, and hours that the file does not mention stay.
 */
export function mergeLog(
  { settings, days }: Facts,
  entries: readonly LogEntry[],
  matches: TaskMatches = new Map(),
): LogMerge {
  const records = new Map(days.map((record) => [record.date, record]));
  const changes: HoursChange[] = [];
  for (const [date, totals] of totalsByDay(entries, settings.tasks, matches)) {
    for (const [task, after] of totals) {
      const record = records.get(date) ?? { date, done: {} };
      const before = hoursOf(record.done, task);
      if (Math.abs(after - before) < HOURS_EPSILON) continue;
      changes.push({ date, task, before, after });
      records.set(date, { ...record, done: withHours(record.done, task, after) });
    }
  }
  const byDate = (a: { date: Day }, b: { date: Day }): number =>
    Number(a.date > b.date) - Number(a.date < b.date);
  return { days: [...records.values()].sort(byDate), changes: changes.sort(byDate) };
}

/** The days that an import changes and leaves with more hours than a day has. */
export function overfullDays({ days, changes }: LogMerge): { date: Day; hours: number }[] {
  const changed = new Set(changes.map(({ date }) => date));
  return days
    .map(({ date, done }) => ({ date, hours: totalHours(done) }))
    .filter(({ date, hours }) => changed.has(date) && hours > HOURS_IN_A_DAY + HOURS_EPSILON);
}
