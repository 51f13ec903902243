import { addDays, type Day } from '../../domain/day';
import type { DayRecord } from '../../domain/facts';
import { hoursOf, sum, type HoursByTask } from '../../domain/hours';
import type { Settings } from '../../domain/settings';

export const DAYS_JUDGED = 14;
/** In each of the two weeks, so that one bad week is not taken for a habit. */
const LEAST_DAYS_A_WEEK = 4;
const LARGEST_SHARE = 0.8;

/** Rest is left out, since many people take it and never check it off. */
export function effortOf({ tasks }: Settings, hours: HoursByTask | undefined): number {
  return sum(tasks, ({ id, energy }) => (energy > 0 ? hoursOf(hours, id) : 0));
}

/** The last two weeks' days that had a plan and some work. A lost day says nothing of how long a day can be. */
export function workedDays(settings: Settings, days: readonly DayRecord[], today: Day): DayRecord[] {
  const first = addDays(today, -DAYS_JUDGED);
  return days.filter(
    ({ date, planned, done }) =>
      date >= first && date < today && effortOf(settings, planned) > 0 && effortOf(settings, done) > 0,
  );
}

/** Hours done over hours planned. Work on another task than the one planned counts too. */
export function shareKept(settings: Settings, days: readonly DayRecord[]): number {
  return (
    sum(days, ({ done }) => effortOf(settings, done)) /
    sum(days, ({ planned }) => effortOf(settings, planned))
  );
}

/** Whether plans have asked for clearly more than got done, two weeks running, and not for being unwell. */
export function plansAskTooMuch(settings: Settings, days: readonly DayRecord[], today: Day): boolean {
  if (days.some(({ date, unwellDays }) => unwellDays && date >= addDays(today, -DAYS_JUDGED))) return false;
  const worked = workedDays(settings, days, today);
  const weekAgo = addDays(today, -7);
  return [worked.filter(({ date }) => date < weekAgo), worked.filter(({ date }) => date >= weekAgo)].every(
    (week) => week.length >= LEAST_DAYS_A_WEEK && shareKept(settings, week) < LARGEST_SHARE,
  );
}
