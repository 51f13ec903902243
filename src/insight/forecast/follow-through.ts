import { availabilityOn } from '../../domain/calendar';
import { addDays, daysFrom, type Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { hoursOf, sum } from '../../domain/hours';
import { isAllowedOn, type Project } from '../../domain/task';
import { meanOf } from '../simulation/statistics';

/** The share of a project's planned hours that a day delivers, as a weighted sample. */
export interface FollowThrough {
  shares: number[];
  weights: number[];
  /** How many of the sample's days are the user's own. */
  daysSeen: number;
  /** Hours done over hours planned on those days. */
  shareDone?: number;
}

const REMEMBERED_DAYS = 56;
/** Imagined days that join the real ones, so that a short history cannot look certain. */
const ASSUMED_SHARES = [1, 1, 1, 0.75, 0];
/** One marathon on a day with a short plan should not read as a habit. */
const LARGEST_SHARE = 2;

export function followThroughOf(
  { settings, days, calendars }: Facts,
  project: Project,
  today: Day,
): FollowThrough {
  const dates = daysFrom(addDays(today, -REMEMBERED_DAYS), REMEMBERED_DAYS);
  const records = new Map(days.filter(({ date }) => date >= dates[0]).map((record) => [record.date, record]));
  const plannedOn = (date: Day): number => hoursOf(records.get(date)?.planned, project.id);
  const doneOn = (date: Day): number => hoursOf(records.get(date)?.done, project.id);
  const plannedDates = dates.filter((date) => plannedOn(date) > 0);
  const usual = meanOf(plannedDates.map(plannedOn));

  // A working day on which no plan was made moved the project only by what was logged.
  const unplannedDates = dates.filter(
    (date) =>
      date > (plannedDates[0] ?? today) &&
      !records.get(date)?.planned &&
      isAllowedOn(project, date, settings.daysOff) &&
      availabilityOn(settings, calendars, date).hours > 0,
  );
  const seen = [...plannedDates, ...unplannedDates].map((date) => ({
    planned: plannedOn(date) || usual,
    done: doneOn(date),
  }));
  return {
    shares: [...ASSUMED_SHARES, ...seen.map(({ planned, done }) => Math.min(LARGEST_SHARE, done / planned))],
    weights: [...ASSUMED_SHARES.map(() => 1), ...seen.map(({ planned }) => planned / usual)],
    daysSeen: plannedDates.length,
    shareDone:
      seen.length > 0 ? sum(seen, ({ done }) => done) / sum(seen, ({ planned }) => planned) : undefined,
  };
}
