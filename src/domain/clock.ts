import { addDays, type Day } from './day';

/** A time of day on the wall clock, `00:00` to `23:59`. */
export type ClockTime = string;

/** A part of a day. It may run past midnight; equal ends mean the whole day. */
export interface TimeRange {
  from: ClockTime;
  to: ClockTime;
}

export function isClockTime(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(text);
}

export function minutesOf(time: ClockTime): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/** The instant, in milliseconds, at which the device's clock shows `time` on `day`. */
export function instantOf(day: Day, time: ClockTime): number {
  return new Date(`${day}T${time}`).getTime();
}

/**
 * The one place that decides what "today" is.
 * `latestSeen` keeps a day that has begun from being taken back by a flight west.
 */
export function todayAt(now: Date, dayStarts: ClockTime, latestSeen?: Day): Day {
  const date = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))
    .toISOString()
    .slice(0, 10);
  const today = now.getTime() < instantOf(date, dayStarts) ? addDays(date, -1) : date;
  return latestSeen === addDays(today, 1) ? latestSeen : today;
}
