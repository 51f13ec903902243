import { addDays, daysBetween, type Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { findTask } from '../../domain/settings';
import { isProject, type Project, type TaskId } from '../../domain/task';
import { drawExponential, drawIndex, drawNormal, seededRandom } from '../simulation/random';
import { quantileOf } from '../simulation/statistics';
import type { FormatDay } from '../reasons/wording';
import { courseOf } from './course';
import { followThroughOf } from './follow-through';
import { futureOf } from './future';
import { likelyRange } from './likely-range';

/** Project hours done by the end of a day, in slow, middling and fast futures (10%, 50% and 90%). */
export interface FanPoint {
  date: Day;
  low: number;
  middle: number;
  high: number;
}

export interface Forecast {
  /** `thin_history`: it rests mostly on an assumed follow-through. */
  kind: 'from_history' | 'thin_history';
  task: TaskId;
  /** `earliest` to `latest` is the 80% range. A date is absent when it is more than three years away. */
  earliest?: Day;
  likely?: Day;
  latest?: Day;
  /** Of ending by the deadline, if there is one. */
  deadlineChance?: number;
  /** Past days with this project planned, and the share of their hours that was done. */
  daysSeen: number;
  shareDone?: number;
  /** From today to the later of `latest` and the deadline, a year at most. */
  fan: FanPoint[];
}

const FUTURES = 400;
const ENOUGH_DAYS = 10;
const LONGEST_FAN = 366;
/** Later plans do not keep to today's outlook exactly. This is the spread of their pace around it. */
const PACE_SPREAD = 0.1;
/** Futures only imitate the planner, so a range must hold this many of them to hold 80% of true finishes. */
const FUTURES_HELD = 0.85;

/** A forecast for each unfinished project. The same facts and plan always give the same answer. */
export function forecastProjects(facts: Facts, plan: Plan): Forecast[] {
  return plan.projects.flatMap(({ task, doneBefore }) => {
    const project = findTask(facts.settings, task);
    if (!project || !isProject(project) || doneBefore >= project.totalHours - HOURS_EPSILON) return [];
    return [forecastOf(facts, plan, project, doneBefore)];
  });
}

function forecastOf(facts: Facts, plan: Plan, project: Project, doneBefore: number): Forecast {
  const today = plan.days[0].date;
  const course = courseOf(facts, plan, project, doneBefore);
  const { shares, weights, daysSeen, shareDone } = followThroughOf(facts, project, today);
  const random = seededRandom(0);
  const futures = Array.from({ length: FUTURES }, () => {
    // Each future reweighs the past days (a Bayesian bootstrap), so a short history gives a wide range.
    const habit = weights.map((weight) => weight * drawExponential(random));
    return futureOf(
      course,
      Math.exp(PACE_SPREAD * drawNormal(random)),
      () => shares[drawIndex(habit, random)],
    );
  });

  const ends = Float64Array.from(futures, (path) =>
    path[path.length - 1] >= project.totalHours - HOURS_EPSILON ? path.length - 1 : Infinity,
  ).sort();
  const [earliest, latest] = likelyRange(ends, FUTURES_HELD);
  const likely = ends[FUTURES / 2];
  const dateOf = (offset: number): Day | undefined =>
    offset < Infinity ? addDays(today, offset) : undefined;
  const due = project.deadline ? daysBetween(today, project.deadline) : undefined;

  const fan = Array.from({ length: Math.min(LONGEST_FAN, Math.max(latest, due ?? 0) + 1) }, (_, t) => {
    const hours = Float64Array.from(futures, (path) => path[t] ?? project.totalHours).sort();
    const [low, middle, high] = [0.1, 0.5, 0.9].map((share) => quantileOf(hours, share));
    return { date: addDays(today, t), low, middle, high };
  });
  return {
    kind: daysSeen < ENOUGH_DAYS ? 'thin_history' : 'from_history',
    task: project.id,
    earliest: dateOf(earliest),
    likely: dateOf(likely),
    latest: dateOf(latest),
    deadlineChance: due === undefined ? undefined : ends.filter((end) => end <= due).length / FUTURES,
    daysSeen,
    shareDone,
    fan,
  };
}

/** The range, the chance of meeting the deadline if there is one, and what the forecast rests on. */
export function describeForecast(
  forecast: Forecast,
  formatDay: FormatDay,
): { range: string; chance?: string; basis: string } {
  const { kind, deadlineChance, daysSeen, shareDone = 0 } = forecast;
  return {
    range: describeRange(forecast, formatDay),
    chance: deadlineChance === undefined ? undefined : describeChance(deadlineChance),
    basis:
      kind === 'thin_history'
        ? 'There is little history yet, so this is a rough guess. It sharpens as you check off hours.'
        : `Based on ${daysSeen} planned days, in which you did about ${Math.round(shareDone * 100)}% of its hours.`,
  };
}

function describeRange({ earliest, latest }: Forecast, formatDay: FormatDay): string {
  if (!earliest)
    return 'At this pace there is no end in sight. A deadline or a weekly minimum would keep it moving.';
  if (!latest) return `Not likely to finish before ${formatDay(earliest)}, and it could take much longer.`;
  if (earliest === latest) return `Likely to finish on ${formatDay(latest)}.`;
  return `Likely to finish between ${formatDay(earliest)} and ${formatDay(latest)}.`;
}

/** To the nearest 5%, and never certain: the method is no more exact than that. */
function describeChance(chance: number): string {
  if (chance > 0.95) return 'The chance of meeting the deadline is over 95%.';
  if (chance < 0.05) return 'The chance of meeting the deadline is under 5%.';
  return `The chance of meeting the deadline is about ${Math.round(chance * 20) * 5}%.`;
}
