import { addDays, daysBetween, type Day } from '../../domain/day';
import { HOURS_EPSILON, sum } from '../../domain/hours';
import { activeTasks } from '../../domain/settings';
import { isProject, type Project } from '../../domain/task';
import { pastWeeks } from '../history/past-weeks';
import { projectHoursLeft } from '../history/done-so-far';
import type { Life } from './live';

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
}

export type Measure = keyof Score;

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
  };
}

function shareOf(part: number, whole: number): number | undefined {
  return whole > 0 ? part / whole : undefined;
}
