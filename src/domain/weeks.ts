import { usualHoursOn } from './calendar';
import { energyShareOn, illnessesIn, isIllOn } from './capacity';
import { addDays, weekdayOf, type Day } from './day';
import { startedOn, type DayRecord, type Facts } from './facts';
import { HOURS_EPSILON, hoursOf, sum } from './hours';
import { findTask, type Settings } from './settings';
import { isAllowedOn, type Task } from './task';

/** A paced deadline aims at least this many days early, so that one lost day does not break it. */
export const DEADLINE_MARGIN_DAYS = 2;

/** Those of a week's `dates` on which the task's weekly minimum counts. */
function countedDays(task: Task, dates: readonly Day[], settings: Settings, started: Day): Day[] {
  const first = task.started && task.started > started ? task.started : started;
  return dates.filter((date) => date >= first && isAllowedOn(task, date, settings.daysOff));
}

/** The weekly minimum pro rata, so that days off leave no debt. A project needs no more than it has left. */
export function weeklyNeed(task: Task, countedDayCount: number, projectHoursLeft = Infinity): number {
  if (countedDayCount === 0) return 0;
  return Math.max(0, Math.min((task.weeklyMin * countedDayCount) / task.days.length, projectHoursLeft));
}

/** How much of each day can be asked for: none when unwell or begun late, and less while energy returns. */
export function dayShares(days: readonly DayRecord[]): (date: Day) => number {
  const illnesses = illnessesIn(days);
  const late = days.flatMap(({ date, shareLeft = 1 }) => (shareLeft < 1 ? date : []));
  return (date) => (late.includes(date) || isIllOn(illnesses, date) ? 0 : energyShareOn(illnesses, date));
}

/** The day after the project that a task comes after has ended. Null while it has not; undefined if nothing holds it. */
export function releasedOn({ settings, days }: Facts, task: Task): Day | null | undefined {
  const earlier = findTask(settings, task.after);
  if (earlier?.totalHours === undefined) return undefined;
  let left = earlier.totalHours - earlier.doneHours;
  if (left < HOURS_EPSILON) return undefined;
  const last = days.find(({ done }) => (left -= hoursOf(done, earlier.id)) < HOURS_EPSILON)?.date;
  const ended = last ?? earlier.finished;
  if (ended) return addDays(ended, 1);
  return earlier.archived ? undefined : null;
}

/**
 * Gives how many of some dates count toward a task's weekly minimum, for `weeklyNeed`. With pacing, its days that are
 * too short for a block pass their share on to the others.
 */
export function dayCounter(facts: Facts, today: Day): (task: Task, dates: readonly Day[]) => number {
  const { settings } = facts;
  const started = startedOn(facts, today);
  const shareOf = dayShares(facts.days);
  return (task, dates) => {
    const released = releasedOn(facts, task);
    if (released === null) return 0;
    const counted = countedDays(task, dates, settings, released && released > started ? released : started);
    const count = sum(counted, shareOf);
    const own = dates.filter((date) => task.days.includes(weekdayOf(date)));
    if (!settings.pacing || count === own.length) return count;
    const hasRoom = (date: Day): boolean =>
      usualHoursOn(settings, date) > Math.max(0, task.min - HOURS_EPSILON);
    const roomy = own.filter(hasRoom).length;
    return roomy === 0 ? count : (sum(counted.filter(hasRoom), shareOf) * own.length) / roomy;
  };
}
