import { availabilityOn, type Calendar } from '../../../domain/calendar';
import { daysFrom, type Day } from '../../../domain/day';
import { formatHours, sum, totalHours } from '../../../domain/hours';
import { findTask, type Settings } from '../../../domain/settings';
import { formatDay } from '../../kit/format';

export function describeUse({ task: id }: Calendar, settings: Settings): string {
  if (id === undefined) return 'Busy time';
  const task = findTask(settings, id);
  return task && !task.archived ? `Counts as ${task.name}` : 'Not counted while its task is archived';
}

export function describeReach({ coversUntil }: Calendar, today: Day): string {
  return `${coversUntil < today ? 'Ended on' : 'Reaches to'} ${formatDay(coversUntil, 'short', today)}`;
}

export function describeLoad(calendar: Calendar, settings: Settings, today: Day): string {
  const hours = sum(daysFrom(today, 7), (date) => {
    const { busyHours, booked } = availabilityOn({ ...settings, commitments: [] }, [calendar], date);
    return busyHours + totalHours(booked);
  });
  return `${formatHours(hours)} in the next 7 days. ${describeReach(calendar, today)}.`;
}
