import { instantOf, type ClockTime } from './clock';
import { addDays, type Day } from './day';
import { recordOn, type DayRecord, type Facts } from './facts';
import { withHoursAdded } from './logging';
import type { TaskId } from './task';

/** It holds when it began rather than counting, so a sleeping or killed phone loses nothing. */
export interface Timer {
  task: TaskId;
  /** The day that was today when it began. After a flight west, the clock alone would name the day before. */
  date: Day;
  /** Milliseconds since 1970. */
  startedAt: number;
  /** What was left of its block. */
  plannedHours: number;
}

export interface TimedDay {
  date: Day;
  hours: number;
}

const MS_PER_MINUTE = 60_000;
/** Running over by less than half an hour, or than half the block, is just work going well. */
const USUAL_OVERRUN = { hours: 0.5, share: 0.5 };

/** In whole minutes. A clock that was set back gives zero. */
export function hoursTimed({ startedAt }: Timer, now: number): number {
  return Math.max(0, Math.round((now - startedAt) / MS_PER_MINUTE)) / 60;
}

export function seemsForgotten(timer: Timer, now: number): boolean {
  const overrun = hoursTimed(timer, now) - timer.plannedHours;
  return overrun > Math.max(USUAL_OVERRUN.hours, USUAL_OVERRUN.share * timer.plannedHours);
}

/** Shares the timer's first `hours` among the days that they fell on. */
export function splitByDay(timer: Timer, hours: number, dayStarts: ClockTime): TimedDay[] {
  const parts: TimedDay[] = [];
  for (let shared = 0, date = timer.date; shared < hours; date = addDays(date, 1)) {
    const untilItEnds = hoursTimed(timer, instantOf(addDays(date, 1), dayStarts));
    const reached = Math.min(hours, untilItEnds);
    if (reached > shared) parts.push({ date, hours: reached - shared });
    shared = reached;
  }
  return parts;
}

/** A day's record as it would be if the timer logged `hours`. */
export function withTimedHours(
  record: DayRecord,
  timer: Timer,
  hours: number,
  dayStarts: ClockTime,
): DayRecord {
  const part = splitByDay(timer, hours, dayStarts).find(({ date }) => date === record.date);
  return part ? withHoursAdded(record, timer.task, part.hours) : record;
}

/** A plan made while the timer runs counts its time so far as done, so that it is not planned a second time. */
export function withTimerCounted(facts: Facts, timer: Timer, today: Day, now: number): Facts {
  const hours = seemsForgotten(timer, now) ? timer.plannedHours : hoursTimed(timer, now);
  const record = withTimedHours(recordOn(facts.days, today), timer, hours, facts.settings.dayStarts);
  const { days } = facts;
  return {
    ...facts,
    days: [...days.filter(({ date }) => date < today), record, ...days.filter(({ date }) => date > today)],
  };
}
