import { availabilityOn, type Calendar, type DayAvailability } from '../../domain/calendar';
import { budgetOf, loadOf, type Load } from '../../domain/capacity';
import { daysBetween, daysFrom, type Day } from '../../domain/day';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { activeTasks, type Settings } from '../../domain/settings';
import { isAllowedOn, isProject, type Project } from '../../domain/task';
import { Rooms } from '../../planner/problem/room';

/** No finish is looked for further ahead than this. */
export const FURTHEST_DAYS = 1095;
/** The plan's last whole weeks, whose pace is taken to go on. */
const CLOSING_DAYS = 14;
/** The share of its room that a project is taken to use, if it can begin only after the plan ends. */
const UNKNOWN_PACE = 0.5;

/** What lies ahead of one project. Each array starts today. */
export interface Course {
  project: Project;
  doneBefore: number;
  doneThisWeek: number;
  /** The most that each day can hold. */
  room: number[];
  /** The plan's hours, carried on at their closing pace once the plan or the project ends. */
  planned: number[];
  outlastsPlan: boolean;
  /** Days to the deadline. */
  due?: number;
  /** The room from each day to its week's end, and in the weeks after that. Both stop at the deadline. */
  restOfWeek: number[];
  laterWeeks: number[];
}

/** The days to come, as the unfinished projects will find them. */
export interface Road {
  /** The days that the plan covers. */
  horizon: number;
  /** How many days of its week lie before today. */
  intoWeek: number;
  /** What each day has for projects. */
  spare: Load[];
  /** Soonest due first, but never before the project that it comes after. */
  courses: Course[];
}

export function hoursIn({ energy, emotion }: Project, spare: Load): number {
  return Math.min(
    spare.hours,
    energy > 0 ? spare.energy / energy : Infinity,
    emotion > 0 ? spare.emotion / emotion : Infinity,
  );
}

/** `isFollowed` picks the projects that get a course. The others simply take their planned hours. */
export function roadOf(
  settings: Settings,
  calendars: readonly Calendar[],
  plan: Plan,
  isFollowed: (project: Project) => boolean,
  dayCount = FURTHEST_DAYS,
): Road {
  const today = plan.days[0].date;
  const dates = daysFrom(today, dayCount);
  const plannedDays = [...plan.days.map(({ hours }) => hours), ...(plan.beyond ?? [])];
  const tasks = activeTasks(settings);
  const unfinished = tasks.filter(isProject).filter((project) => {
    const outlook = plan.projects.find(({ task }) => task === project.id);
    return outlook && outlook.doneBefore < project.totalHours - HOURS_EPSILON;
  });
  const followed = inTurn(unfinished.filter(isFollowed), unfinished);
  const others = tasks.filter((task) => !followed.some(({ id }) => id === task.id));
  const available = availabilities(settings, calendars, dates);

  // Only daily minimums and booked hours come before a deadline, so the rest of a day can go to projects.
  const spare = dates.map((date, t): Load => {
    const { hours, booked } = available[t];
    const kept = others.flatMap((task): [string, number][] => {
      const daily = task.dailyMin > 0 && isAllowedOn(task, date, settings.daysOff) ? task.dailyMin : 0;
      const most = Math.max(
        daily,
        hoursOf(booked, task.id),
        isProject(task) ? hoursOf(plannedDays[t], task.id) : 0,
      );
      return most > 0 ? [[task.id, most]] : [];
    });
    const load = loadOf(others, Object.fromEntries(kept));
    const budget = plan.days[t]?.budget ?? budgetOf(settings, hours, 0);
    return {
      hours: budget.hours - load.hours,
      energy: budget.energy - load.energy,
      emotion: budget.emotion - load.emotion,
    };
  });

  const rooms = new Rooms({ settings, days: [], calendars: [] }, today, available);
  const intoWeek = -rooms.first;
  const courses = followed.map((project) => {
    const inPlan = plannedDays.map((hours) => hoursOf(hours, project.id));
    const room = rooms.between(project, 0, dayCount - 1).map((most, t) => Math.max(most, inPlan[t] ?? 0));
    return courseOf(project, plan, inPlan, room, intoWeek);
  });
  return { horizon: plannedDays.length, intoWeek, spare, courses };
}

function inTurn(wanted: Project[], unfinished: Project[]): Project[] {
  const ordered = new Set<Project>();
  const add = (project?: Project): void => {
    if (!project || ordered.has(project)) return;
    add(unfinished.find(({ id }) => id === project.after));
    ordered.add(project);
  };
  const dueOf = ({ deadline }: Project): Day => deadline ?? '9999';
  wanted.toSorted((a, b) => dueOf(a).localeCompare(dueOf(b))).forEach(add);
  return [...ordered];
}

/** Three years of days are mostly the same seven, so each usual weekday is worked out once. */
function availabilities(settings: Settings, calendars: readonly Calendar[], dates: Day[]): DayAvailability[] {
  const dated = new Set([
    ...Object.keys(settings.budgets.hoursByDate),
    ...(settings.commitments ?? []).map(({ date }) => date),
  ]);
  const usual: DayAvailability[] = [];
  return dates.map((date, t) => {
    const known = calendars.filter(({ coversUntil }) => coversUntil >= date);
    if (known.length > 0 || dated.has(date)) return availabilityOn(settings, known, date);
    return (usual[t % 7] ??= availabilityOn(settings, [], date));
  });
}

function courseOf(project: Project, plan: Plan, inPlan: number[], room: number[], intoWeek: number): Course {
  const today = plan.days[0].date;
  const doneBefore = plan.projects.find(({ task }) => task === project.id)?.doneBefore ?? 0;
  let left = project.totalHours - doneBefore;
  const finish = inPlan.findIndex((hours) => (left -= hours) < HOURS_EPSILON);
  const outlastsPlan = finish < 0;

  // The piece that ends a project is short, and a week that the horizon cuts is not a usual one.
  const last = outlastsPlan ? inPlan.length : finish;
  const end = outlastsPlan && last >= 7 ? last - ((intoWeek + last) % 7) : Math.max(1, last);
  const first = project.after ? inPlan.findIndex((hours) => hours > 0) : 0;
  const closing = [...inPlan.keys()].slice(first < 0 ? end : Math.max(first, end - CLOSING_DAYS), end);
  const closingRoom = sum(closing, (t) => room[t]);
  const pace = closingRoom > 0 ? sum(closing, (t) => inPlan[t]) / closingRoom : UNKNOWN_PACE;
  const planned = room.map((most, t) => (t <= last && t < inPlan.length ? inPlan[t] : pace * most));

  const due = project.deadline ? daysBetween(today, project.deadline) : undefined;
  const [restOfWeek, laterWeeks] = [room.map(() => 0), room.map(() => 0)];
  for (let t = Math.min(due ?? -1, room.length - 1); t >= 0; t--) {
    const [rest, later] = [restOfWeek[t + 1] ?? 0, laterWeeks[t + 1] ?? 0];
    const endsWeek = (intoWeek + t) % 7 === 6;
    restOfWeek[t] = room[t] + (endsWeek ? 0 : rest);
    laterWeeks[t] = later + (endsWeek ? Math.min(rest, project.weeklyMax ?? Infinity) : 0);
  }
  const doneThisWeek = plan.thisWeek.find(({ task }) => task === project.id)?.doneBefore ?? 0;
  return {
    project,
    doneBefore,
    doneThisWeek,
    room,
    planned,
    outlastsPlan,
    due,
    restOfWeek,
    laterWeeks,
  };
}
