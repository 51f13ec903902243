// What Today asks about the days before it.
import { isHeavy, loadOf } from './capacity';
import { addDays, daysBetween, daysFrom, type Day } from './day';
import { recordOn, type DayRecord } from './facts';
import { totalHours, type HoursByTask } from './hours';
import type { Plan } from './plan';
import type { Settings } from './settings';

export interface UnloggedDay {
  date: Day;
  /** Empty when no plan ever covered the day. */
  planned: HoursByTask;
}

const DAYS_LOOKED_BACK = 14;
/** After this many days nobody remembers how long they took to recover. */
const DAYS_REMEMBERED = 2;
/** One lost day is ordinary life. */
const FEWEST_DAYS_AWAY = 2;

/** The hours of the day's own plan, or else of the latest plan's outlook. Undefined when neither covers it. */
export function plannedOn({ date, planned }: DayRecord, plan: Plan | undefined): HoursByTask | undefined {
  const hours = planned ?? plan?.days.find((day) => day.date === date)?.hours;
  if (!hours) return undefined;
  // Nobody follows an outlook to the second.
  const amounts = Object.entries(hours).map(
    ([task, amount]) => [task, planned ? amount : Math.round(amount * 60) / 60] as const,
  );
  return Object.fromEntries(amounts.filter(([, amount]) => amount > 0));
}

function daysSinceLastLog(
  settings: Settings,
  days: readonly DayRecord[],
  plan: Plan | undefined,
  today: Day,
): Day[] {
  const earlier = days.filter(({ date }) => date < today);
  const lastLogged = earlier.findLast(({ done }) => totalHours(done) > 0)?.date ?? '';
  const started = settings.started ?? earlier[0]?.date ?? plan?.days[0].date ?? today;
  return daysFrom(addDays(today, -DAYS_LOOKED_BACK), DAYS_LOOKED_BACK).filter(
    (date) => date >= started && date > lastLogged,
  );
}

/** The days since the last logged or skipped one, oldest first. Days on which nothing was due are left out. */
export function unloggedDays(
  settings: Settings,
  days: readonly DayRecord[],
  plan: Plan | undefined,
  today: Day,
  skippedThrough: Day = '',
): UnloggedDay[] {
  return daysSinceLastLog(settings, days, plan, today)
    .filter((date) => date > skippedThrough && !settings.daysOff.includes(date))
    .flatMap((date) => {
      const planned = plannedOn(recordOn(days, date), plan);
      return planned && totalHours(planned) === 0 ? [] : { date, planned: planned ?? {} };
    });
}

/**
 * For how many days the user has been away, if that is long enough to ask whether they were unwell; else zero.
 * Days with nothing due are part of the run, but alone they raise no question.
 */
export function daysAwayToAskAbout(
  settings: Settings,
  days: readonly DayRecord[],
  plan: Plan | undefined,
  today: Day,
): number {
  if (settings.daysOff.includes(today)) return 0;
  const lastAnswered = days.findLast(({ unwellDays }) => unwellDays !== undefined)?.date ?? '';
  const lost = unloggedDays(settings, days, plan, today).map(({ date }) => date);
  const away = daysSinceLastLog(settings, days, plan, today).filter(
    (date) => date >= lastAnswered && (lost.includes(date) || settings.daysOff.includes(date)),
  );
  return away.length >= FEWEST_DAYS_AWAY ? daysBetween(away[0], today) : 0;
}

/** The latest day that was really heavy and has no report of its recovery. */
export function heavyDayToAskAbout(
  settings: Settings,
  days: readonly DayRecord[],
  today: Day,
  skippedThrough: Day = '',
): Day | undefined {
  const latest = days.findLast(
    ({ date, done }) => date < today && isHeavy(settings, loadOf(settings.tasks, done).emotion),
  );
  if (!latest || latest.recoveryHours !== undefined) return undefined;
  return latest.date >= addDays(today, -DAYS_REMEMBERED) && latest.date > skippedThrough
    ? latest.date
    : undefined;
}
