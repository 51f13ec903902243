import { availabilityOn, planningHoursOn, usualHoursOn } from '../../domain/calendar';
import { loadOf } from '../../domain/capacity';
import { minutesOf, rangeLength } from '../../domain/clock';
import {
  addDays,
  daysBetween,
  weekdayOf,
  weekStartOf,
  WEEKDAYS,
  type Day,
  type Weekday,
} from '../../domain/day';
import type { Calendar } from '../../domain/events';
import { lengthOf } from '../../domain/gaps';
import { HOURS_EPSILON, hoursOf, totalHours } from '../../domain/hours';
import type { PlanDay, Shortfall } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { isAllowedOn, isPausedOn, type Task } from '../../domain/task';
import type { Change, HoursField } from './adjustments';
import { freeWeekdays } from '../../domain/free-days';
import { nextWeekStart } from './shortfalls';
import { FURTHEST_DAYS } from '../forecast/expected-finish';
import { plannedHours } from '../what-if/plan-differences';

/** One way to make room, in `count` sizes from the smallest, 1. `guess` is the size likeliest to work. */
export interface Lever {
  count: number;
  guess: number;
  changeAt(size: number): Change;
}

/** A shortfall in its setting. */
export interface Trouble {
  settings: Settings;
  calendars: readonly Calendar[];
  today: Day;
  task: Task;
  shortfall: Shortfall;
  /** The largest of the task's shortfalls of this kind. */
  hours: number;
  /** The days on which more work would help, and those of them that allow the task and are not kept free. */
  days: PlanDay[];
  openDays: PlanDay[];
}

const QUARTER = 0.25;
const MOST_ADDED_HOURS = 6;
/** More than this on the end of a day would come out of the night. */
const MOST_HOURS_LATER = 2;

function single(change: Change): Lever {
  return { count: 1, guess: 1, changeAt: () => change };
}

function inQuarters(most: number, guess: number, changeAt: (hours: number) => Change): Lever {
  return {
    count: Math.ceil(most / QUARTER - HOURS_EPSILON),
    guess: Math.ceil(guess / QUARTER - HOURS_EPSILON),
    changeAt: (size) => changeAt(Math.min(most, size * QUARTER)),
  };
}

/** The task's own overrides are lifted first, then the largest of other tasks'. */
export function liftedOverrides({ settings, task, days }: Trouble): Lever[] {
  const inPlay = settings.overrides.filter(({ date }) => days.some((day) => day.date === date));
  const own = inPlay.filter((each) => each.task === task.id).sort((a, b) => a.hours - b.hours);
  const others = inPlay
    .filter((each) => each.task !== task.id && each.hours > 0)
    .sort((a, b) => b.hours - a.hours);
  const overrides = [...own, ...others];
  return [
    {
      count: overrides.length,
      guess: 1,
      changeAt: (size) => ({ kind: 'lift_overrides', overrides: overrides.slice(0, size) }),
    },
  ];
}

export function laterDeadline(trouble: Trouble, task: Task): Lever[] {
  const { id, deadline } = task;
  if (!deadline) return [];
  const from = deadline < trouble.today ? addDays(trouble.today, -1) : deadline;
  return [
    {
      count: FURTHEST_DAYS,
      guess: daysToCatchUp(trouble, task, from),
      changeAt: (size) => ({ kind: 'deadline', task: id, deadline: addDays(from, size) }),
    },
  ];
}

/** How many days after `from` the missing hours take at full speed. A good guess saves most of the solves. */
function daysToCatchUp({ settings, days, hours }: Trouble, task: Task, from: Day): number {
  const { id, max, weeklyMax = Infinity } = task;
  const weekStart = weekStartOf(from, settings.weekStarts);
  let inWeek = plannedHours(
    days.filter(({ date }) => date >= weekStart && date <= from),
    id,
  );
  let missing = hours;
  for (let ahead = 1; ahead < FURTHEST_DAYS; ahead++) {
    const date = addDays(from, ahead);
    if (weekdayOf(date) === settings.weekStarts) inWeek = 0;
    if (!isAllowedOn(task, date, settings.daysOff)) continue;
    const done = Math.max(0, Math.min(max, usualHoursOn(settings, date), weeklyMax - inWeek));
    inWeek += done;
    missing -= done;
    if (missing < HOURS_EPSILON) return ahead;
  }
  return FURTHEST_DAYS;
}

export function skippedWeek({ settings, today, task, shortfall, days }: Trouble): Lever[] {
  const resumes = nextWeekStart(settings, today);
  const isOnlyThisWeek = shortfall.kind === 'weekly_min' && days.every(({ date }) => date < resumes);
  return isOnlyThisWeek ? [single({ kind: 'skip_week', task: task.id, resumes })] : [];
}

/** More hours help only on days that have no time left for a block, or that must keep some for recovery. */
export function isFull({ settings, task }: Trouble, day: PlanDay): boolean {
  const free = day.budget.hours - loadOf(settings.tasks, day.hours).hours;
  return free < Math.max(task.min, QUARTER) + HOURS_EPSILON || day.recovery !== undefined;
}

/** Whether the clock, and not the budget, is what keeps the task from more of the day. */
function isOutOfClock({ settings, calendars, task }: Trouble, day: PlanDay): boolean {
  const { clock, booked } = availabilityOn(settings, calendars, day.date);
  if (!clock || !planningHoursOn(settings, weekdayOf(day.date))) return false;
  const block = Math.max(task.min, QUARTER);
  const spare = lengthOf(clock.gaps) + totalHours(booked) - totalHours(day.hours);
  return spare < block + HOURS_EPSILON || clock.gaps.every(([from, to]) => to - from < block);
}

/** How much later the planning hours can end without running into the next day's. */
function hoursToSpare(settings: Settings, weekday: Weekday): number {
  const range = planningHoursOn(settings, weekday);
  if (!range) return 0;
  const untilNextDay = ((minutesOf(settings.dayStarts) - minutesOf(range.to) + 1440) % 1440) / 60;
  return Math.min(MOST_HOURS_LATER, untilNextDay, 24 - rangeLength(range));
}

export function moreTime(trouble: Trouble): Lever[] {
  const { settings, shortfall, hours, openDays } = trouble;
  const datesWhere = (binds: (trouble: Trouble, day: PlanDay) => boolean): Day[] =>
    openDays.filter((day) => binds(trouble, day)).map(({ date }) => date);
  const outOfClock = datesWhere(isOutOfClock);
  const full = datesWhere(isFull).filter((date) => !outOfClock.includes(date));
  const most = (dates: Day[]): number =>
    Math.min(MOST_ADDED_HOURS, ...dates.map((date) => 24 - usualHoursOn(settings, date)));

  const free = freeWeekdays(settings);
  const [weekdays, weekend] = [WEEKDAYS.slice(0, 5), WEEKDAYS.slice(5)].map((group) =>
    group.filter((weekday) => !free.includes(weekday)),
  );
  const groups = [
    weekdays,
    weekend,
    ...(weekdays.length && weekend.length ? [[...weekdays, ...weekend]] : []),
  ];
  const byGroup = (kind: 'add_hours' | 'end_later', binding: Day[]): Lever[] =>
    (openDays.length === 1 ? [binding.map((date) => weekdayOf(date))] : groups).flatMap((group) => {
      const dates = binding.filter((date) => group.includes(weekdayOf(date)));
      if (dates.length === 0) return [];
      const sharing = Math.min(dates.length, shortfall.kind === 'deadline' ? Infinity : group.length);
      const reach = kind === 'add_hours' ? [most(dates)] : group.map((day) => hoursToSpare(settings, day));
      return inQuarters(Math.min(...reach), hours / sharing, (added) => ({
        kind,
        weekdays: group,
        hours: added,
      }));
    });
  const added =
    openDays.length === 1 && full.length === 1
      ? [inQuarters(most(full), hours, (more) => ({ kind: 'add_hours_on', date: full[0], hours: more }))]
      : byGroup('add_hours', full);
  return [...added, ...byGroup('end_later', outOfClock)];
}

export function looserRules({ settings, today, task, shortfall, hours, days, openDays }: Trouble): Lever[] {
  const { id, min, max, weeklyMax } = task;
  const atMost = openDays.filter((day) => hoursOf(day.hours, id) >= max - QUARTER);
  const raise = (kind: HoursField, from: number, most: number, guess: number): Lever =>
    inQuarters(most, guess, (added) => ({ kind, task: id, hours: from + added }));
  const levers: Lever[] = [];
  if (atMost.length > 0)
    levers.push(raise('longest_block', max, Math.min(MOST_ADDED_HOURS, 24 - max), hours / atMost.length));
  if (weeklyMax !== undefined && shortfall.kind !== 'weekly_min')
    levers.push(raise('weekly_max', weeklyMax, 7 * max - weeklyMax, hours / Math.ceil(days.length / 7)));
  if (openDays.some((day) => hoursOf(day.hours, id) === 0)) {
    levers.push(
      inQuarters(min - QUARTER, QUARTER, (less) => ({ kind: 'shortest_block', task: id, hours: min - less })),
    );
  }
  if (days.some(({ date }) => isPausedOn(task, date)))
    levers.push(single({ kind: 'end_pauses', task: id, from: today }));
  if (task.times?.length) levers.push(single({ kind: 'any_time', task: id }));
  const taken = [...task.days, ...freeWeekdays(settings)];
  const others = WEEKDAYS.filter(
    (weekday) => !taken.includes(weekday) && days.some(({ date }) => weekdayOf(date) === weekday),
  );
  levers.push({
    count: others.length,
    guess: 1,
    changeAt: (size) => ({ kind: 'more_days', task: id, weekdays: others.slice(0, size) }),
  });
  return levers;
}

export function earlierStart({ today, hours }: Trouble, { id, notBefore, after, max }: Task): Lever[] {
  const sooner = (from: Day): Lever => ({
    count: daysBetween(today, from),
    guess: Math.ceil(hours / max),
    changeAt: (size) => ({ kind: 'start_sooner', task: id, notBefore: addDays(from, -size) }),
  });
  return [
    ...(notBefore ? [sooner(notBefore)] : []),
    ...(after === undefined ? [] : [single({ kind: 'any_order', task: id })]),
  ];
}

export function lowerMinimum({ hours }: Trouble, task: Task, kind: 'daily_min' | 'weekly_min'): Lever[] {
  const minimum = kind === 'daily_min' ? task.dailyMin : task.weeklyMin;
  return [inQuarters(minimum, hours, (less) => ({ kind, task: task.id, hours: minimum - less }))];
}
