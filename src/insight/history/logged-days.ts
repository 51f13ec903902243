import { addDays, daysBetween, type Day } from '../../domain/day';
import { recordOn, type DayRecord, type Facts } from '../../domain/facts';
import { formatHours, totalHours } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { plannedOn } from '../../domain/catch-up';

const WEEKS_LOOKED_BACK = 8;

/** A record for each of the ascending `dates`, with what was planned wherever that is known. */
export function loggedDays(
  days: readonly DayRecord[],
  plan: Plan | undefined,
  dates: readonly Day[],
): DayRecord[] {
  const near = days.filter(({ date }) => date >= dates[0] && date <= dates[dates.length - 1]);
  return dates.map((date) => {
    const record = recordOn(near, date);
    return { ...record, planned: plannedOn(record, plan) };
  });
}

/** The first day on which Allot was in use, or for which anything is stored. */
export function firstDayOf({ settings, days }: Facts, today: Day): Day {
  return [today, settings.started ?? today, days[0]?.date ?? today].sort()[0];
}

export function describeDone(done: number, planned: number): string {
  if (done === 0) return planned > 0 ? `${formatHours(planned)} planned` : 'Nothing logged';
  const [doneText, plannedText] = [formatHours(done), formatHours(planned)];
  return planned === 0 || doneText === plannedText
    ? `${doneText} done`
    : `${doneText} done, ${plannedText} planned`;
}

/** The same weekday in the latest week that has it logged: a start for a day that had no plan. */
export function likeDay(days: readonly DayRecord[], date: Day): DayRecord | undefined {
  const earliest = addDays(date, -7 * WEEKS_LOOKED_BACK);
  return days.findLast(
    (other) =>
      other.date < date &&
      other.date >= earliest &&
      daysBetween(other.date, date) % 7 === 0 &&
      totalHours(other.done) > 0,
  );
}
