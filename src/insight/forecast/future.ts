import type { Load } from '../../domain/capacity';
import { HOURS_EPSILON } from '../../domain/hours';
import { hoursIn, type Course, type Road } from './course';

/** How one future departs from the plan. */
export interface Fortune {
  /** Multiplies the plan's hours after today, since later plans do not keep to today's outlook exactly. */
  pace: number;
  /** A project's hours on day `t`, when so many are asked for. */
  hoursDone(course: Course, t: number, asked: number): number;
}

export const AS_PLANNED: Fortune = { pace: 1, hoursDone: (_course, _t, asked) => asked };

export const TUNE = { catchUp: 0.7, safe: 0.75, carry: 1 };

/**
 * One possible future: for each course, its hours done by the end of each day, up to the day that ends it.
 * This stands in for planning again each morning. The projects take their turns at what each day has spare.
 */
export function futureOf(road: Road, fortune: Fortune): number[][] {
  const shared: Shared = { spare: [], handedOn: [] };
  const paths = new Map<string | undefined, number[]>();
  for (const course of road.courses) {
    const start = paths.get(course.project.after)?.length ?? 0;
    paths.set(course.project.id, pathOf(road, course, fortune, start, shared));
  }
  return [...paths.values()];
}

/** The day that ends the project, counted from today. */
export function endOf({ project }: Course, path: readonly number[]): number {
  return path[path.length - 1] >= project.totalHours - HOURS_EPSILON ? path.length - 1 : Infinity;
}

/** What the projects before this one have left of each day. */
interface Shared {
  spare: Load[];
  /** Projects that outlast the plan and have ended, whose hours go to the next. */
  handedOn: { course: Course; from: number }[];
}

function pathOf(road: Road, course: Course, fortune: Fortune, start: number, shared: Shared): number[] {
  const { project, room, planned } = course;
  const path: number[] = [];
  let [done, doneThisWeek] = [course.doneBefore, course.doneThisWeek];
  let [behind, behindThisWeek] = [0, 0];

  for (let t = 0; t < room.length && done < project.totalHours - HOURS_EPSILON; t++) {
    const daysLeftInWeek = 7 - ((road.intoWeek + t) % 7);
    if (daysLeftInWeek === 7 && t > 0) [doneThisWeek, behindThisWeek] = [0, 0];
    const left = project.totalHours - done;
    const inPlan = (t > 0 ? fortune.pace : 1) * planned[t];
    const spare = (shared.spare[t] ??= { ...road.spare[t] });
    const allowed = Math.max(0, (project.weeklyMax ?? Infinity) - doneThisWeek);

    let asked = t < start ? 0 : Math.min(inPlan, left);
    if (t > 0 && t >= start && room[t] > 0) {
      const keepsToPlan = t < road.horizon && behind < HOURS_EPSILON && fortune.pace === 1;
      const share = room[t] / roomWithin(room, t, daysLeftInWeek);
      const inherited = shared.handedOn.reduce(
        (hours, { course, from }) => hours + (t >= from ? course.planned[t] : 0),
        0,
      );
      const wanted = Math.max(
        inPlan + inherited + TUNE.catchUp * share * Math.max(0, behindThisWeek),
        share *
          Math.min(project.weeklyMin - doneThisWeek, behindThisWeek + roomWithin(planned, t, daysLeftInWeek)),
        keepsToPlan ? 0 : neededForDeadline(course, t, left, allowed),
      );
      asked = keepsToPlan
        ? asked
        : Math.max(0, Math.min(wanted, room[t], hoursIn(project, spare), allowed, left));
      // Nobody plans to leave less than a block for another day.
      if (!keepsToPlan && asked > 0 && left - asked < project.min && left <= Math.min(room[t], allowed))
        asked = left;
    }
    const hours = Math.min(left, fortune.hoursDone(course, t, asked));
    spare.hours -= asked;
    spare.energy -= asked * project.energy;
    spare.emotion -= asked * project.emotion;
    [done, doneThisWeek] = [done + hours, doneThisWeek + hours];
    [behind, behindThisWeek] = [behind + inPlan - hours, behindThisWeek + inPlan - hours];
    path.push(done);
  }
  if (path.length > road.horizon && course.outlastsPlan) shared.handedOn.push({ course, from: path.length });
  return path;
}

function roomWithin(room: readonly number[], first: number, count: number): number {
  let total = 0;
  for (let t = first; t < first + count; t++) total += room[t] ?? 0;
  return total;
}

/** Day `t`'s share of what is left, if only part of the room before the deadline can be counted on. */
function neededForDeadline(course: Course, t: number, left: number, allowedThisWeek: number): number {
  const { due, room, restOfWeek, laterWeeks } = course;
  if (due === undefined || due < 0) return 0;
  if (t >= due) return left;
  const thisWeek = Math.min(restOfWeek[t], allowedThisWeek);
  if (thisWeek <= 0) return 0;
  return (left * (thisWeek / (thisWeek + laterWeeks[t])) * (room[t] / restOfWeek[t])) / TUNE.safe;
}
