import { availabilityOn, usualHoursOn } from '../../domain/calendar';
import {
  addDays,
  daysBetween,
  daysFrom,
  weekdayOf,
  WEEKDAYS,
  type Day,
  type Weekday,
} from '../../domain/day';
import type { DayRecord, Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, totalHours } from '../../domain/hours';
import { activeTasks, type Budgets, type Settings } from '../../domain/settings';
import { isProject, type Task } from '../../domain/task';
import { dayCounter } from '../../domain/weeks';
import { meanOf } from '../simulation/statistics';
import { projectHoursLeft } from './done-so-far';
import { DAYS_JUDGED, effortOf, shareKept, workedDays } from './share-kept';

/** Hours a day and weekly minimums that match what the user has really done. */
export interface LighterWeek {
  /** On the average day that was worked, without rest. */
  planned: number;
  done: number;
  budgets: Pick<Budgets, 'hours' | 'hoursByDay'>;
  /** Only those that change. */
  minimums: { task: Task; weeklyMin: number }[];
}

/** Blocks never pack a day exactly, so duties may claim only this share of the week. */
const USABLE_SHARE = 0.85;
const QUARTER = 0.25;

/** For someone of whom `plansAskTooMuch`. Nothing is raised, and no deadline is moved. */
export function lighterWeekFor(facts: Facts, today: Day): LighterWeek {
  const { settings } = facts;
  const worked = workedDays(settings, facts.days, today);
  const budgets = matchingHours(facts, worked);
  return {
    planned: meanOf(worked.map(({ planned }) => effortOf(settings, planned))),
    done: meanOf(worked.map(({ done }) => effortOf(settings, done))),
    budgets,
    minimums: matchingMinimums(facts, today, {
      ...settings,
      budgets: { ...settings.budgets, ...budgets, hoursByDate: {} },
    }),
  };
}

/** Weekly minimums count afresh from today, so that what this week has missed so far is not owed. */
export function withLighterWeek(
  settings: Settings,
  { budgets, minimums }: LighterWeek,
  today: Day,
): Settings {
  const isMidweek = weekdayOf(today) !== settings.weekStarts;
  const tasks = settings.tasks.map((task) => ({
    ...task,
    weeklyMin: Math.min(
      task.weeklyMin,
      minimums.find((each) => each.task.id === task.id)?.weeklyMin ?? Infinity,
    ),
    ...(isMidweek && task.weeklyMin > 0 && (task.started ?? '') < today && { started: today }),
  }));
  return { ...settings, budgets: { ...settings.budgets, ...budgets }, tasks };
}

/** The usual hours, and each weekday that has its own, shrink to the share of their plans that gets done. */
function matchingHours({ settings, calendars }: Facts, worked: DayRecord[]): LighterWeek['budgets'] {
  const { hours, hoursByDay, hoursByDate } = settings.budgets;
  const share = shareKept(settings, worked);
  const matching = (now: number, weekdays: Weekday[]): number => {
    const records = worked.filter(({ date }) => weekdays.includes(weekdayOf(date)) && !(date in hoursByDate));
    const needed = records.map(({ date, planned }) => {
      const effort = effortOf(settings, planned);
      const kept = share * effort + restOn(settings, weekdayOf(date));
      // A calendar's events come off the hours again, so they are left in.
      const { busyHours, booked } = availabilityOn(settings, calendars, date);
      return busyHours + Math.max(kept, totalHours(booked));
    });
    const wanted = Math.round((needed.length > 0 ? meanOf(needed) : share * now) / QUARTER) * QUARTER;
    return Math.min(now, Math.max(wanted, ...weekdays.map((weekday) => shortestDay(settings, weekday))));
  };
  const own = WEEKDAYS.filter((weekday) => hoursByDay[weekday] !== undefined);
  return {
    hours: matching(
      hours,
      WEEKDAYS.filter((weekday) => !own.includes(weekday)),
    ),
    hoursByDay: Object.fromEntries(
      own.map((weekday) => [weekday, matching(hoursByDay[weekday] ?? 0, [weekday])]),
    ),
  };
}

function dailyBlock({ dailyMin, min }: Task): number {
  return dailyMin > 0 ? Math.max(dailyMin, min) : 0;
}

function tasksOn(settings: Settings, weekday: Weekday): Task[] {
  return activeTasks(settings).filter(({ days }) => days.includes(weekday));
}

function restOn(settings: Settings, weekday: Weekday): number {
  return sum(tasksOn(settings, weekday), (task) => (task.energy > 0 ? 0 : dailyBlock(task)));
}

/** It holds the daily minimums and one block of any other task, so that no task is shut out. */
function shortestDay(settings: Settings, weekday: Weekday): number {
  const tasks = tasksOn(settings, weekday);
  const longest = Math.max(0, ...tasks.map((task) => (task.dailyMin > 0 ? 0 : task.min)));
  return Math.ceil((sum(tasks, dailyBlock) + longest) / QUARTER - HOURS_EPSILON) * QUARTER;
}

/** Each minimum comes down to what was done of it, and all go further if they would not fit beside the deadlines. */
function matchingMinimums(facts: Facts, today: Day, lighter: Settings): LighterWeek['minimums'] {
  const tasks = activeTasks(lighter);
  const asked = new Map(
    tasks.map((task) => [task, Math.min(task.weeklyMin, weeklyHoursDone(facts, task, today))]),
  );
  const week = daysFrom(today, 7);
  const freeOn = (date: Day): number =>
    usualHoursOn(lighter, date) - sum(tasksOn(lighter, weekdayOf(date)), dailyBlock);
  const paces = new Map(tasks.map((task) => [task, deadlinePace(facts, task, today)]));
  const claim = (task: Task, scale: number): number =>
    Math.max(scale * (asked.get(task) ?? 0), paces.get(task) ?? 0) - task.days.length * dailyBlock(task);
  // Tasks that are held to some weekdays compete for those days alone.
  const fitsOn = (weekdays: Weekday[], scale: number): boolean =>
    sum(tasks, (task) =>
      task.days.every((day) => weekdays.includes(day)) ? Math.max(0, claim(task, scale)) : 0,
    ) <=
    USABLE_SHARE * sum(week, (date) => (weekdays.includes(weekdayOf(date)) ? freeOn(date) : 0));
  const scaleFor = (task: Task): number => {
    const shared = [WEEKDAYS.slice(), ...tasks.map(({ days }) => days)].filter((weekdays) =>
      task.days.every((day) => weekdays.includes(day)),
    );
    const scales = Array.from({ length: 20 }, (_, step) => 1 - step / 20);
    return scales.find((scale) => shared.every((weekdays) => fitsOn(weekdays, scale))) ?? 0;
  };
  return tasks
    .filter(({ weeklyMin }) => weeklyMin > 0)
    .map((task) => ({ task, weeklyMin: inBlocks(task, scaleFor(task) * (asked.get(task) ?? 0)) }))
    .filter(({ task, weeklyMin }) => weeklyMin < task.weeklyMin);
}

/** At the rate of the days on which its minimum counted. A task too new to judge keeps its minimum. */
function weeklyHoursDone(facts: Facts, task: Task, today: Day): number {
  const dates = daysFrom(addDays(today, -DAYS_JUDGED), DAYS_JUDGED);
  const counted = dayCounter(facts, today)(task, dates);
  if (counted < task.days.length) return Infinity;
  const done = sum(facts.days, ({ date, done }) => (dates.includes(date) ? hoursOf(done, task.id) : 0));
  return (done * task.days.length) / counted;
}

/** Hours a week. A deadline that is near is spread over two weeks: it should not shape every week after it. */
function deadlinePace(facts: Facts, task: Task, today: Day): number {
  if (!isProject(task) || !task.deadline) return 0;
  const days = Math.max(DAYS_JUDGED, daysBetween(today, task.deadline));
  const most = Math.min(task.weeklyMax ?? Infinity, task.max * task.days.length);
  return Math.min(most, (7 * projectHoursLeft(facts, task, today)) / days);
}

/** Rounded down to whole sessions or half hours. One block stays: the user still wants the task. */
function inBlocks({ min, max }: Task, hours: number): number {
  const unit = min === max && min > 0 ? min : 2 * QUARTER;
  return Math.max(min || QUARTER, Number((Math.floor(hours / unit + HOURS_EPSILON) * unit).toFixed(6)));
}
