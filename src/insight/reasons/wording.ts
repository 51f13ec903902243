import type { Load } from '../../domain/capacity';
import { daysBetween, weekdayOf, WEEKDAYS, type Day, type Weekday } from '../../domain/day';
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

const WEEKDAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const SMALL_COUNTS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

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

/** "one day", "five days", "12 days". */
export function countOfDays(count: number): string {
  return `${SMALL_COUNTS[count] ?? count}\u00a0${count === 1 ? 'day' : 'days'}`;
}

export function weekdayName(weekday: Weekday): string {
  return WEEKDAY_NAMES[WEEKDAYS.indexOf(weekday)];
}

/** "today", "tomorrow", "Friday" while that can only mean one day, or else the date. */
export function dayName(day: Day, today: Day, formatDay: FormatDay): string {
  const ahead = daysBetween(today, day);
  const near = ['yesterday', 'today', 'tomorrow'][ahead + 1];
  return near ?? (ahead > 0 && ahead < 7 ? weekdayName(weekdayOf(day)) : formatDay(day));
}

/** "today", "on Friday", "on 12 March". */
export function onDay(day: Day, today: Day, formatDay: FormatDay): string {
  return `${Math.abs(daysBetween(today, day)) > 1 ? 'on ' : ''}${dayName(day, today, formatDay)}`;
}

/** "every day", "on weekdays", "on Mondays and Fridays", "every day but Sunday". */
export function onWeekdays(weekdays: readonly Weekday[]): string {
  const chosen = WEEKDAYS.filter((weekday) => weekdays.includes(weekday));
  const others = WEEKDAYS.filter((weekday) => !weekdays.includes(weekday));
  if (others.length === 0) return 'every day';
  if (others.join() === 'sat,sun') return 'on weekdays';
  if (chosen.join() === 'sat,sun') return 'at weekends';
  if (others.length <= 2) return `every day but ${listOf(others.map(weekdayName))}`;
  return `on ${listOf(chosen.map((weekday) => `${weekdayName(weekday)}s`))}`;
}
