import { minutesOf, timeAt, type ClockTime } from '../../domain/clock';
import { LOCALE } from './format';

let format: Intl.DateTimeFormat | undefined;

/** A time on the wall clock, or an instant in the device's zone, as the locale writes it: "14:30" or "2:30 PM". */
export function formatTime(time: ClockTime | number): string {
  // A formatter keeps the zone that it was made in, and the device may travel.
  format ??= new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short', timeZone: 'UTC' });
  return format.format(60_000 * minutesOf(typeof time === 'number' ? timeAt(time) : time));
}
