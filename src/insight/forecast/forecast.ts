import { addDays, type Day } from '../../domain/day';
import { recordOn, type Facts } from '../../domain/facts';
import { hoursOf, totalHours, type HoursByTask } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import type { TaskId } from '../../domain/task';
import { drawNormal, seededRandom, type Random } from '../simulation/random';
import { quantileOf } from '../simulation/statistics';
import type { FormatDay } from '../reasons/wording';
import { roadOf, type Course } from './course';
import { drawerFrom, followThroughOf, lostDaysOf, type FollowThrough, type LostDays } from './follow-through';
import { endOf, futureOf, type Fortune } from './future';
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
/** After lost days the weekly minimums are behind too, so a deadline gets a little less than an even pace. */
const PUSH_WHEN_BEHIND = 0.9;
/** Futures only imitate the planner, so a range must hold this many of them to hold 80% of true finishes. */
const FUTURES_HELD = 0.85;

/** A forecast for each unfinished project but the to-dos. The same facts and plan always give the same answer. */
export function forecastProjects(facts: Facts, plan: Plan): Forecast[] {
  const today = plan.days[0].date;
  const road = roadOf(facts.settings, facts.calendars, plan, ({ todo }) => !todo);
  const lostDays = lostDaysOf(facts, today);
  const habits = new Map(
    road.courses.map((course) => [course, followThroughOf(facts, course.project, today)]),
  );
  const random = seededRandom(0);
  const { done } = recordOn(facts.days, today);
  const futures = Array.from({ length: FUTURES }, () =>
    futureOf(road, drawFortune(lostDays, habits, done, random)),
  );
  return [...habits].flatMap(([course, habit], place) =>
    course.project.todo
      ? []
      : forecastOf(
          course,
          futures.map((paths) => paths[place]),
          habit,
          today,
        ),
  );
}

/** A day that is lost is lost to every project. */
function drawFortune(
  lostDays: LostDays,
  habits: Map<Course, FollowThrough>,
  doneToday: HoursByTask,
  random: Random,
): Fortune {
  const [afterWorked, afterLost] = [
    drawerFrom(lostDays.afterWorked, random),
    drawerFrom(lostDays.afterLost, random),
  ];
  const shares = new Map([...habits].map(([course, habit]) => [course, drawerFrom(habit, random)]));
  const lost = totalHours(doneToday) > 0 ? [false] : [];
  return {
    pace: Math.exp(PACE_SPREAD * drawNormal(random)),
    push: PUSH_WHEN_BEHIND,
    hoursDone(course, t, asked) {
      while (lost.length <= t)
        lost.push(((lost.at(-1) ?? lostDays.wasLastLost) ? afterLost() : afterWorked()) > 0);
      const hours = lost[t] || asked === 0 ? 0 : asked * (shares.get(course)?.() ?? 1);
      return t === 0 ? Math.max(hours, hoursOf(doneToday, course.project.id)) : hours;
    },
  };
}

function forecastOf(
  course: Course,
  paths: number[][],
  { daysSeen, shareDone }: FollowThrough,
  today: Day,
): Forecast {
  const { project, due } = course;
  const ends = Float64Array.from(paths, (path) => endOf(course, path)).sort();
  const [earliest, latest] = likelyRange(ends, FUTURES_HELD);
  const likely = ends[FUTURES / 2];
  const dateOf = (offset: number): Day | undefined =>
    offset < Infinity ? addDays(today, offset) : undefined;

  const fan = Array.from({ length: Math.min(LONGEST_FAN, Math.max(latest, due ?? 0) + 1) }, (_, t) => {
    const hours = Float64Array.from(paths, (path) => path[t] ?? project.totalHours).sort();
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
  return `Likely to finish between ${formatDay(earliest)} and ${formatDay(latest)}, allowing for lost days.`;
}

/** To the nearest 5%, and never certain: the method is no more exact than that. */
function describeChance(chance: number): string {
  if (chance > 0.95) return 'The chance of meeting the deadline is over 95%.';
  if (chance < 0.05) return 'The chance of meeting the deadline is under 5%.';
  return `The chance of meeting the deadline is about ${Math.round(chance * 20) * 5}%.`;
}
