import { usualHoursOn } from '../../domain/calendar';
import {
  addDays,
  daysBetween,
  daysFrom,
  weekdayOf,
  weekStartOf,
  type Day,
  type Weekday,
} from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, type HoursByTask } from '../../domain/hours';
import { isAllowedOn, isDroppable, type Task } from '../../domain/task';
import { dayCounter, weeklyNeed } from '../../domain/weeks';
import { FURTHEST_DAYS } from '../forecast/expected-finish';
import { hoursThisWeek, projectHoursLeft } from '../history/done-so-far';
import { DayBuilder } from './day-builder';
import type { Intention, Policy } from './policy';

/** A timetable cannot catch up, so it asks for this much more than is needed. */
const TIMETABLE_MARGIN = 1.2;

interface Duty {
  task: Task;
  due: Day;
  hoursToday: number;
}

/**
 * Earliest deadline first. Each deadline and weekly minimum gets today's share of what it still needs,
 * the soonest due first. What is left of the day goes to whatever gives most.
 */
export function earliestDeadlineFirst(facts: Facts, today: Day, energyFactor: number): Intention {
  const day = new DayBuilder(facts, today, energyFactor);
  const duties = day.tasks.flatMap((task) => dutiesOf(facts, task, today));
  duties.sort((a, b) => daysBetween(b.due, a.due) || b.hoursToday - a.hoursToday);
  for (const { task, hoursToday } of duties) day.raise(task, hoursToday);
  const worthwhile = day.byWorth().filter(({ worth }) => worth > 0);
  // Twice, because a task that restores may make room for one that drains.
  for (const { task } of [...worthwhile, ...worthwhile]) day.raise(task, task.max);
  return { hours: day.hours };
}

function dutiesOf(facts: Facts, task: Task, today: Day): Duty[] {
  const { settings } = facts;
  const left = projectHoursLeft(facts, task, today);
  const done = hoursThisWeek(facts, task, today);
  const week = daysFrom(weekStartOf(today, settings.weekStarts), 7);
  const need = weeklyNeed(task, dayCounter(facts, today)(task, week), left + done);

  /** In proportion to each day's length, with days to spare for one that gets lost. */
  const duty = (due: Day, hours: number, spareDays: number): Duty => {
    const ahead = daysFrom(today, Math.min(FURTHEST_DAYS, daysBetween(today, due) + 1));
    const open = ahead.filter((date) => isAllowedOn(task, date, settings.daysOff)).slice(0, -spareDays);
    const free = sum(open, (date) => usualHoursOn(settings, date));
    return { task, due, hoursToday: free > 0 ? (hours * usualHoursOn(settings, today)) / free : hours };
  };
  return [
    duty(week[6], need - done, 1),
    ...(task.deadline && left < Infinity ? [duty(task.deadline, left, 2)] : []),
  ];
}

/** Keeps to the given hours as far as the day allows: what restores first, then must-dos, then the rest. */
export function followRoutine(
  facts: Facts,
  today: Day,
  energyFactor: number,
  routine: HoursByTask,
): Intention {
  const day = new DayBuilder(facts, today, energyFactor);
  const rank = (task: Task): number =>
    (isDroppable(task) ? 2 : 1) - (task.energy === 0 && task.emotion < 0 ? 2 : 0);
  const tasks = day
    .byWorth()
    .map(({ task }) => task)
    .sort((a, b) => rank(a) - rank(b));
  for (const task of [...tasks, ...tasks]) day.raise(task, hoursOf(routine, task.id));
  return { hours: day.hours };
}

/** The same week again and again, drawn up afresh only for the week after a project ends. */
export function timetablePolicy(): Policy {
  let timetable = new Map<Weekday, HoursByTask>();
  let unfinished: number | undefined;
  return (facts, today, energyFactor) => {
    const count = facts.settings.tasks.filter(
      (task) => projectHoursLeft(facts, task, today) > HOURS_EPSILON,
    ).length;
    const isNewWeek = unfinished === undefined || weekdayOf(today) === facts.settings.weekStarts;
    if (isNewWeek && count !== unfinished) [timetable, unfinished] = [drawUpTimetable(facts, today), count];
    return followRoutine(facts, today, energyFactor, timetable.get(weekdayOf(today)) ?? {});
  };
}

/** A usual week lived by earliest deadline first, with a margin on every duty. */
function drawUpTimetable(facts: Facts, today: Day): Map<Weekday, HoursByTask> {
  const { settings } = facts;
  const started = weekStartOf(today, settings.weekStarts);
  const tasks = settings.tasks.map((task) => ({
    ...task,
    pauses: [],
    started: undefined,
    weeklyMin: task.weeklyMin * TIMETABLE_MARGIN,
    ...(task.totalHours !== undefined && {
      doneHours: task.totalHours - projectHoursLeft(facts, task, today),
    }),
    deadline:
      task.deadline && addDays(started, Math.floor(daysBetween(today, task.deadline) / TIMETABLE_MARGIN)),
  }));
  const budgets = { ...settings.budgets, hoursByDate: {} };
  const usual: Facts = {
    settings: { ...settings, tasks, budgets, started, daysOff: [], overrides: [] },
    days: [],
    calendars: [],
  };
  for (const date of daysFrom(started, 7))
    usual.days.push({ date, done: earliestDeadlineFirst(usual, date, 1).hours });
  return new Map(usual.days.map(({ date, done }) => [weekdayOf(date), done]));
}
