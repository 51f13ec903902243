import { usualHoursOn } from '../../domain/calendar';
import { loadOf } from '../../domain/capacity';
import { addDays, weekdayOf, weekStartOf, WEEKDAYS, type Day } from '../../domain/day';
import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
import type { PlanDay, Shortfall } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { isPausedOn, type Task } from '../../domain/task';
import type { Change, HoursField } from './adjustments';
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
  today: Day;
  task: Task;
  shortfall: Shortfall;
  /** The largest of the task's shortfalls of this kind. */
  hours: number;
  /** What all tasks are short by the same date. */
  hoursMissing: number;
  /** The days on which more work would help, and those of them on which the task is allowed. */
  days: PlanDay[];
  openDays: PlanDay[];
}

const QUARTER = 0.25;
const MOST_ADDED_HOURS = 6;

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

export function laterDeadline({ today, days, hoursMissing }: Trouble, { id, deadline, max }: Task): Lever[] {
  if (!deadline) return [];
  const from = deadline < today ? addDays(today, -1) : deadline;
  const hoursADay = plannedHours(days, id) / Math.max(1, days.length) || max;
  return [
    {
      count: FURTHEST_DAYS,
      guess: Math.ceil(hoursMissing / hoursADay),
      changeAt: (size) => ({ kind: 'deadline', task: id, deadline: addDays(from, size) }),
    },
  ];
}

export function skippedWeek({ settings, today, task, shortfall, days }: Trouble): Lever[] {
  const resumes = addDays(weekStartOf(today, settings.weekStarts), 7);
  const isOnlyThisWeek = shortfall.kind === 'weekly_min' && days.every(({ date }) => date < resumes);
  return isOnlyThisWeek ? [single({ kind: 'skip_week', task: task.id, resumes })] : [];
}

/** More hours help only on days that have no time left for a block, or that must keep some for recovery. */
export function isFull({ settings, task }: Trouble, day: PlanDay): boolean {
  const free = day.budget.hours - loadOf(settings.tasks, day.hours).hours;
  return free < Math.max(task.min, QUARTER) + HOURS_EPSILON || day.recovery !== undefined;
}

export function moreTime(trouble: Trouble): Lever[] {
  const { settings, shortfall, hours, openDays } = trouble;
  const full = openDays.filter((day) => isFull(trouble, day)).map(({ date }) => date);
  if (full.length === 0) return [];
  const most = (dates: Day[]): number =>
    Math.min(MOST_ADDED_HOURS, ...dates.map((date) => 24 - usualHoursOn(settings, date)));
  if (openDays.length === 1) {
    return [
      inQuarters(most(full), hours, (added) => ({ kind: 'add_hours_on', date: full[0], hours: added })),
    ];
  }
  const groups = [WEEKDAYS.slice(0, 5), WEEKDAYS.slice(5), [...WEEKDAYS]];
  return groups.flatMap((weekdays) => {
    const dates = full.filter((date) => weekdays.includes(weekdayOf(date)));
    if (dates.length === 0) return [];
    const sharing = Math.min(dates.length, shortfall.kind === 'deadline' ? Infinity : weekdays.length);
    return [
      inQuarters(most(dates), hours / sharing, (added) => ({ kind: 'add_hours', weekdays, hours: added })),
    ];
  });
}

export function looserRules({ today, task, hours, days, openDays }: Trouble): Lever[] {
  const { id, min, max, weeklyMax } = task;
  const atMost = openDays.filter((day) => hoursOf(day.hours, id) >= max - QUARTER);
  const raise = (kind: HoursField, from: number, most: number, guess: number): Lever =>
    inQuarters(most, guess, (added) => ({ kind, task: id, hours: from + added }));
  const levers: Lever[] = [];
  if (atMost.length > 0)
    levers.push(raise('longest_block', max, Math.min(MOST_ADDED_HOURS, 24 - max), hours / atMost.length));
  if (weeklyMax !== undefined)
    levers.push(raise('weekly_max', weeklyMax, 7 * max - weeklyMax, hours / Math.ceil(days.length / 7)));
  if (openDays.some((day) => hoursOf(day.hours, id) === 0)) {
    levers.push(
      inQuarters(min - QUARTER, QUARTER, (less) => ({ kind: 'shortest_block', task: id, hours: min - less })),
    );
  }
  if (days.some(({ date }) => isPausedOn(task, date)))
    levers.push(single({ kind: 'end_pauses', task: id, from: today }));
  if (task.days.length < 7) levers.push(single({ kind: 'every_day', task: id }));
  return levers;
}

export function lowerMinimum({ hours }: Trouble, task: Task, kind: 'daily_min' | 'weekly_min'): Lever[] {
  const minimum = kind === 'daily_min' ? task.dailyMin : task.weeklyMin;
  return [inQuarters(minimum, hours, (less) => ({ kind, task: task.id, hours: minimum - less }))];
}
