// How far a day has come. `now` is in milliseconds since 1970.
import { DayFrame, MS_PER_HOUR, instantOf, timeAt, type ClockTime } from './clock';
import type { Day } from './day';
import { totalHours } from './hours';
import type { Plan } from './plan';

/** Times move in steps of five minutes. */
const STEP_MS = 300_000;
const MIDDAY: ClockTime = '12:00';

/** The time from which a day is planned and laid out. Undefined while the day has not begun, as after a flight west. */
export function timeInDay(date: Day, dayStarts: ClockTime, now: number): ClockTime | undefined {
  const { start, length } = new DayFrame(date, dayStarts);
  if (now < start) return undefined;
  const latest = start + length * MS_PER_HOUR - 60_000;
  return timeAt(Math.max(start, Math.min(latest, now - (now % STEP_MS))));
}

/** A day that starts late, as a night worker's does, reaches each of its parts late too. */
function hasReached(
  time: ClockTime,
  leastHours: number,
): (today: Day, dayStarts: ClockTime, now: number) => boolean {
  return (today, dayStarts, now) =>
    now >= Math.max(instantOf(today, time), instantOf(today, dayStarts) + leastHours * MS_PER_HOUR);
}

export const isMorningOver = hasReached('11:00', 5);
export const isEvening = hasReached('17:00', 11);

/** Only a plan that began with a morning has an afternoon left to guess at. */
export function isMiddayCheckInDue(
  { days: [day], plannedFrom = '' }: Plan,
  dayStarts: ClockTime,
  now: number,
): boolean {
  const hadMorning = totalHours(day.morning) > 0 && plannedFrom < MIDDAY;
  return hadMorning && isMorningOver(day.date, dayStarts, now) && !isEvening(day.date, dayStarts, now);
}
