import { daysBetween, type Day } from '../../domain/day';
import type { Task } from '../../domain/task';
import { formatDay } from '../kit/format';

/** "today", "Friday" within a week either way, or else the date. */
export function nearDay(day: Day, today: Day): string {
  const away = daysBetween(today, day);
  return (
    ['yesterday', 'today', 'tomorrow'][away + 1] ??
    formatDay(day, Math.abs(away) < 7 ? 'weekday' : 'short', today)
  );
}

export function isDue({ deadline }: Task, today: Day): boolean {
  return deadline !== undefined && deadline <= today;
}

export function describeDue({ deadline }: Task, today: Day): string | undefined {
  return deadline && `${deadline < today ? 'Overdue since' : 'Due'} ${nearDay(deadline, today)}`;
}
