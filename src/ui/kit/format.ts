import { minutesOf, timeAt, type ClockTime } from '../../domain/clock';
import { WEEKDAYS, addDays, dayFromNumber, daysBetween, type Day, type Weekday } from '../../domain/day';

/** Some systems report a language that is no valid tag, such as `C` or `en-US@posix`. `Intl` would throw on it. */
export function usableLocale(language = ''): string {
  try {
    return Intl.getCanonicalLocales(language.split(/[.@]/)[0].replace('_', '-'))[0];
  } catch {
    return 'en-GB';
  }
}

export const LOCALE = usableLocale(globalThis.navigator?.language);

const DAY_STYLES = {
  /** Monday 18 January */
  full: { weekday: 'long', day: 'numeric', month: 'long' },
  /** 18 January */
  long: { day: 'numeric', month: 'long' },
  /** Mon 18 Jan */
  medium: { weekday: 'short', day: 'numeric', month: 'short' },
  /** 18 Jan */
  short: { day: 'numeric', month: 'short' },
  /** Monday */
  weekday: { weekday: 'long' },
  /** Mon */
  shortWeekday: { weekday: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DayStyle = keyof typeof DAY_STYLES;

const A_MONDAY: Day = '2024-01-01';
const HALF_A_YEAR = 183;

// Making a formatter costs far more than using one.
const dayFormats = new Map<string, Intl.DateTimeFormat>();

/** In the device's locale. Given `today`, a date more than half a year away shows its year. */
export function formatDay(day: Day, style: DayStyle = 'long', today?: Day): string {
  const year = today && Math.abs(daysBetween(today, day)) > HALF_A_YEAR ? 'numeric' : undefined;
  const key = `${style} ${year}`;
  const format =
    dayFormats.get(key) ?? new Intl.DateTimeFormat(LOCALE, { ...DAY_STYLES[style], year, timeZone: 'UTC' });
  dayFormats.set(key, format);
  return format.format(Date.parse(day));
}

/** "Today", "Tomorrow", "Yesterday", or else the date. */
export function formatNearDay(day: Day, today: Day, style: DayStyle = 'medium'): string {
  return ['Yesterday', 'Today', 'Tomorrow'][daysBetween(today, day) + 1] ?? formatDay(day, style, today);
}

export function formatWeekday(weekday: Weekday, length: 'long' | 'short' = 'long'): string {
  const day = addDays(A_MONDAY, WEEKDAYS.indexOf(weekday));
  return formatDay(day, length === 'long' ? 'weekday' : 'shortWeekday');
}

export function formatNumber(value: number, maximumFractionDigits = 1): string {
  return value.toLocaleString(LOCALE, { maximumFractionDigits, useGrouping: false });
}

/** A share from 0 to 1, as a whole percentage. */
export function formatPercent(share: number): string {
  return share.toLocaleString(LOCALE, { style: 'percent' });
}

/** "Rest, Friends and Exercise", in English like the sentence around it. */
export function formatList(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** "1 day", "3 days", with a space that does not break. */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)}\u00a0${count === 1 ? one : many}`;
}

/** For sentences. A date more than half a year away shows its year. */
export function formatDate(day: Day): string {
  return formatDay(day, 'long', dayFromNumber(Math.floor(Date.now() / 86_400_000)));
}

let timeFormat: Intl.DateTimeFormat | undefined;

/** A time on the wall clock, or an instant in the device's zone, as the locale writes it: "14:30" or "2:30 PM". */
export function formatTime(time: ClockTime | number): string {
  // A formatter keeps the zone that it was made in, and the device may travel.
  timeFormat ??= new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short', timeZone: 'UTC' });
  return timeFormat.format(60_000 * minutesOf(typeof time === 'number' ? timeAt(time) : time));
}

export function describeRange({ from, to }: { from: Day; to?: Day }, today: Day): string {
  const first = formatDay(from, 'medium', today);
  if (to === undefined) return `From ${first}`;
  return from === to ? first : `${first} to ${formatDay(to, 'medium', today)}`;
}

/** A date and time in the device's locale. */
export function describeInstant(instant: number | Date): string {
  return new Date(instant).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
}
