import type { Load } from '../../domain/capacity';
import { WEEKDAYS, type Day, type Weekday } from '../../domain/day';
import { roughHours } from '../../domain/hours';
import { findTask, type Settings } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import type { TaskHours } from '../what-if/plan-differences';

/** Writes a date as the reader expects it, such as "12 March". */
export type FormatDay = (day: Day) => string;

export const BUDGET_NAMES: Record<keyof Load, string> = {
  hours: 'time',
  energy: 'energy',
  emotion: 'emotional room',
};

const WEEKDAY_NAMES = ['Mondays', 'Tuesdays', 'Wednesdays', 'Thursdays', 'Fridays', 'Saturdays', 'Sundays'];

export function nameOf(settings: Settings, task: TaskId): string {
  return findTask(settings, task)?.name ?? task;
}

export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "1 h of Research and 30 min of Exercise": the two largest, to keep a sentence short. */
export function hoursOfTasks(settings: Settings, amounts: readonly TaskHours[]): string {
  const named = amounts
    .slice(0, 2)
    .map(({ task, hours }) => `${roughHours(hours)} of ${nameOf(settings, task)}`);
  return listOf(amounts.length > 2 ? [...named, 'more'] : named);
}

/** "every day", "on weekdays", "on Mondays and Fridays". */
export function onWeekdays(weekdays: readonly Weekday[]): string {
  const indices = WEEKDAYS.flatMap((weekday, index) => (weekdays.includes(weekday) ? [index] : []));
  if (indices.length === 7) return 'every day';
  if (indices.join('') === '01234') return 'on weekdays';
  if (indices.join('') === '56') return 'at weekends';
  return `on ${listOf(indices.map((index) => WEEKDAY_NAMES[index]))}`;
}
