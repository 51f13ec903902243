import { availabilityOn } from '../../domain/calendar';
import { addDays, daysBetween, weekdayOf, type Day } from '../../domain/day';
import type { DayRecord, Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, totalHours } from '../../domain/hours';
import { activeTasks } from '../../domain/settings';
import { isAllowedOn, isProject, type Project } from '../../domain/task';
import { pastWeeks } from '../history/past-weeks';
import { projectHoursLeft } from '../history/done-so-far';
import type { Life } from './live';
import { meanOf } from './statistics';

/** How one run went. A measure is absent when the run had nothing to judge it by. */
export interface Score {
  /** The mean of a day's undiscounted value. */
  utility: number;
  /** The share of weekly minimums met in full, over the weeks that ended. */
  minimumsMet?: number;
  /** The share of their hours that was done. */
  minimumHoursMet?: number;
  /** The day on which the followed project ended; the first day is 1. */
  finishDay?: number;
  /** The share of deadlines met, of those that were met or fell due. */
  deadlinesMet?: number;
  heavyDays: number;
  overloadedDays: number;
  /** A week's fullest day less its emptiest, each as the share of its free hours that was planned. */
  swing?: number;
  /** The largest share of an everyday task's week that was done on two days running. */
  bunching?: number;
}

export type Measure = keyof Score;

/** One block fills a day shorter than this, so how full it is says nothing. */
const SHORT_DAY_HOURS = 2;
const EVERYDAY = 5;

/** The day of the run on which a project's last hour was done. */
export function finishOf({ facts, days }: Life, project: Project): Day | undefined {
  const dates = days.map(({ record }) => record.date);
  return dates.find((date) => projectHoursLeft(facts, project, addDays(date, 1)) <= HOURS_EPSILON);
}

export function scoreOf(life: Life, followed: Project | undefined): Score {
  const { facts, days } = life;
  const [first, last] = [days[0].record.date, days[days.length - 1].record.date];
  const minimums = pastWeeks(facts, addDays(last, 1), Infinity)
    .filter(({ start }) => addDays(start, 6) >= first)
    .flatMap((week) => week.minimums);
  const deadlines = activeTasks(facts.settings)
    .filter(isProject)
    .flatMap((project) => {
      const [{ deadline }, finish] = [project, finishOf(life, project)];
      if (!deadline || deadline < first || (!finish && deadline > last)) return [];
      return [finish !== undefined && finish <= deadline];
    });
  const finish = followed && finishOf(life, followed);
  const weeks = wholeWeeks(life);
  return {
    utility: sum(days, (day) => day.utility) / days.length,
    minimumsMet: shareOf(
      sum(minimums, ({ met }) => Number(met)),
      minimums.length,
    ),
    minimumHoursMet: shareOf(
      sum(minimums, ({ need, done }) => Math.min(need, done)),
      sum(minimums, ({ need }) => need),
    ),
    finishDay: finish ? daysBetween(first, finish) + 1 : undefined,
    deadlinesMet: shareOf(sum(deadlines, Number), deadlines.length),
    heavyDays: days.filter((day) => day.isHeavy).length,
    overloadedDays: days.filter((day) => day.isOverloaded).length,
    swing: meanIfAny(weeks.flatMap((week) => swingOf(facts, week) ?? [])),
    bunching: meanIfAny(weeks.flatMap((week) => bunchingOf(facts, week))),
  };
}

function wholeWeeks({ facts, days }: Life): DayRecord[][] {
  const records = days.map(({ record }) => record);
  return records.flatMap(({ date }, index) =>
    weekdayOf(date) === facts.settings.weekStarts && index + 7 <= records.length
      ? [records.slice(index, index + 7)]
      : [],
  );
}

/** Rest is left out, and so are days that were lost, or are short or free of duties by the user's choice. */
function swingOf({ settings, calendars }: Facts, week: DayRecord[]): number | undefined {
  const tiring = settings.tasks.filter(({ energy }) => energy > 0);
  const duties = tiring.filter(({ emotion }) => emotion >= 0);
  const fullness = week.flatMap(({ date, planned, done }) => {
    const free = availabilityOn(settings, calendars, date).hours;
    const isLost = totalHours(done) === 0 && totalHours(planned) > 0;
    const isOpen = duties.some((task) => isAllowedOn(task, date, settings.daysOff));
    return isOpen && !isLost && free >= SHORT_DAY_HOURS
      ? sum(tiring, ({ id }) => hoursOf(planned, id)) / free
      : [];
  });
  return fullness.length > 1 ? Math.max(...fullness) - Math.min(...fullness) : undefined;
}

/** For each task that had at least two blocks to spread. Projects and daily habits are left out. */
function bunchingOf({ settings }: Facts, week: DayRecord[]): number[] {
  return settings.tasks
    .filter((task) => !isProject(task) && task.dailyMin === 0 && task.days.length >= EVERYDAY)
    .flatMap(({ id, min }) => {
      const hours = week.map(({ done }) => hoursOf(done, id));
      const total = sum(hours, (each) => each);
      if (total === 0 || total < 2 * min) return [];
      return Math.max(...hours.map((each, day) => each + (hours[day + 1] ?? 0))) / total;
    });
}

function meanIfAny(values: number[]): number | undefined {
  return values.length > 0 ? meanOf(values) : undefined;
}

function shareOf(part: number, whole: number): number | undefined {
  return whole > 0 ? part / whole : undefined;
}
