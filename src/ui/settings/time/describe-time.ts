import { planningHoursOn } from '../../../domain/calendar';
import { rangeLength, type TimeRange } from '../../../domain/clock';
import { WEEKDAYS, weekFrom, type Day, type Weekday } from '../../../domain/day';
import { formatHours } from '../../../domain/hours';
import { DRAINING, TIRING } from '../../../domain/human-terms';
import { findTask, type Budgets, type Commitment, type Settings } from '../../../domain/settings';
import { formatNearDay, formatTime, formatWeekday } from '../../kit/format';

export function describeDailyHours({ hours, hoursByDay }: Budgets): string {
  const week = WEEKDAYS.map((day) => hoursByDay[day] ?? hours);
  const [least, most] = [Math.min(...week), Math.max(...week)];
  return least === most ? formatHours(most) : `${formatHours(least)} to ${formatHours(most)}`;
}

export function describeTimes({ from, to }: TimeRange): string {
  return `${formatTime(from)} to ${formatTime(to)}`;
}

/** "Mon to Fri", or "Tue, Thu". */
function describeWeekdays(days: readonly Weekday[], weekStarts: Weekday): string {
  if (days.length === WEEKDAYS.length) return 'Every day';
  const week = weekFrom(weekStarts);
  const places = days.map((day) => week.indexOf(day)).sort();
  const names = places.map((place) => formatWeekday(week[place], 'short'));
  const isRun = days.length > 2 && places[places.length - 1] - places[0] === days.length - 1;
  return isRun ? `${names[0]} to ${names.at(-1)}` : names.join(', ');
}

/** A phrase for each group of weekdays that are alike. */
export function describePlanningHours(settings: Settings): string[] {
  const groups = new Map<string, Weekday[]>();
  for (const day of weekFrom(settings.weekStarts)) {
    const range = planningHoursOn(settings, day);
    const text = range ? `${describeTimes(range)} (${formatHours(rangeLength(range))})` : 'Any time';
    groups.set(text, [...(groups.get(text) ?? []), day]);
  }
  if (groups.size === 1) return [...groups.keys()];
  return [...groups].map(([text, days]) => `${describeWeekdays(days, settings.weekStarts)}: ${text}`);
}

export function describeCommitment(commitment: Commitment, settings: Settings, today: Day): string {
  const { date, days = [], task } = commitment;
  const when = date ? formatNearDay(date, today) : describeWeekdays(days, settings.weekStarts);
  const owner = findTask(settings, task);
  return `${when} · ${describeTimes(commitment)}${owner ? ` · counts as ${owner.name}` : ''}`;
}

export function describeBudgets({ energy, emotion }: Budgets): string {
  const hoursAt = (budget: number, perHour: number): string =>
    formatHours(Math.round((2 * Math.max(0, budget)) / perHour) / 2);
  const [tiring, draining] = [TIRING[3], DRAINING[4]];
  return `Enough for about ${hoursAt(energy, tiring.value)} of tiring work, or ${hoursAt(emotion, draining.value)} of draining work.`;
}
