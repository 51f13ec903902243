import type { Load } from '../../domain/capacity';
import { HOURS_EPSILON, sum } from '../../domain/hours';
import { hoursIn, type Course, type Road } from './course';

/** How one future departs from the plan. */
export interface Fortune {
  /** Multiplies the plan's hours after today, since later plans do not keep to today's outlook exactly. */
  pace: number;
  /** Multiplies the even pace that would just meet a deadline. */
  push: number;
  /** A project's hours on day `t`, when so many are asked for. */
  hoursDone(course: Course, t: number, asked: number): number;
}

export const AS_PLANNED: Fortune = { pace: 1, push: 1.1, hoursDone: (_course, _t, asked) => asked };

/** The share of a week's missed hours that its later days ask for again, when there is a deadline. */
const CATCH_UP = 0.7;
/** Nobody stops this close to the end. Without it, always doing a share of what is asked would never finish. */
const LAST_HOURS = 0.25;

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
  // With no deadline a project lives on idle time, which varies more and is not made up.
  const [pace, catchUp] = course.due === undefined ? [fortune.pace ** 2, 0] : [fortune.pace, CATCH_UP];
  const path: number[] = [];
  let [done, doneThisWeek] = [course.doneBefore, course.doneThisWeek];
  let [behind, behindThisWeek] = [0, 0];

  const plannedAgain = (t: number, inPlan: number, spare: Load): number => {
    const left = project.totalHours - done;
    const allowed = Math.max(0, (project.weeklyMax ?? Infinity) - doneThisWeek);
    const daysLeftInWeek = 7 - ((road.intoWeek + t) % 7);
    const restOfWeek = (hours: number[]): number => sum(hours.slice(t, t + daysLeftInWeek), (each) => each);
    const shareOfWeek = room[t] / restOfWeek(room);
    const inherited = sum(shared.handedOn, ({ course, from }) => (t >= from ? course.planned[t] : 0));
    const wanted = Math.max(
      inPlan + inherited + catchUp * shareOfWeek * Math.max(0, behindThisWeek),
      shareOfWeek * Math.min(project.weeklyMin - doneThisWeek, behindThisWeek + restOfWeek(planned)),
      fortune.push * neededForDeadline(course, t, left, allowed),
    );
    const most = Math.min(room[t], allowed, left);
    const asked = Math.max(0, Math.min(wanted, most, hoursIn(project, spare)));
    // No plan leaves less than a block for another day.
    return asked > 0 && left - asked < project.min && most === left ? left : asked;
  };

  for (let t = 0; t < room.length && done < project.totalHours - HOURS_EPSILON; t++) {
    if (t > 0 && (road.intoWeek + t) % 7 === 0) [doneThisWeek, behindThisWeek] = [0, 0];
    const left = project.totalHours - done;
    const inPlan = (t > 0 ? pace : 1) * planned[t];
    const spare = (shared.spare[t] ??= { ...road.spare[t] });
    const keepsToPlan = t === 0 || (t < road.horizon && behind < HOURS_EPSILON && pace === 1);
    const isOpen = t >= start && room[t] > 0;
    const asked = !isOpen ? 0 : keepsToPlan ? Math.min(inPlan, left) : plannedAgain(t, inPlan, spare);
    const tried = fortune.hoursDone(course, t, asked);
    const hours = tried > 0 && asked === left && left - tried < LAST_HOURS ? left : Math.min(left, tried);
    spare.hours -= asked;
    spare.energy -= asked * project.energy;
    spare.emotion -= asked * project.emotion;
    [done, doneThisWeek] = [done + hours, doneThisWeek + hours];
    [behind, behindThisWeek] = [behind + inPlan - hours, behindThisWeek + inPlan - hours];
    path.push(done);
  }
  if (course.outlastsPlan) shared.handedOn.push({ course, from: path.length });
  return path;
}

/** Day `t`'s share of what is left, by its share of the room before the deadline. */
function neededForDeadline(course: Course, t: number, left: number, allowedThisWeek: number): number {
  const { due, room, restOfWeek, laterWeeks } = course;
  if (due === undefined || due < 0) return 0;
  if (t >= due) return Infinity;
  const thisWeek = Math.min(restOfWeek[t], allowedThisWeek);
  if (thisWeek <= 0) return 0;
  return left * (thisWeek / (thisWeek + laterWeeks[t])) * (room[t] / restOfWeek[t]);
}
