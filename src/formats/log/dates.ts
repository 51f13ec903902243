import { addDays, dayFromNumber, type Day } from '../../domain/day';
import { InputError } from '../../domain/input-error';
import { memo } from '../memo';
import { isDayInRange } from '../rules';
import { quote } from '../text';
import { plain } from './column-names';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a cell means if the day comes first, and if the month does. Most spellings mean the same both ways. */
export interface DateReadings extends Partial<Record<DateOrder, Day>> {
  /** Minutes past midnight, if the cell has a time. */
  minutes?: number;
  /** Minutes ahead of UTC, if the cell says. */
  offset?: number;
  /** What had to be taken on trust. */
  assumption?: string;
}

export type DateReader = (cell: string) => DateReadings;

export interface DateCell {
  line: number;
  text: string;
  readings: DateReadings;
}

/** A date that reads two ways, in a file where no other date settles it. */
export interface DateQuestion extends Record<DateOrder, Day> {
  line: number;
  text: string;
}

const MONTHS = [
  'january januar janner janvier enero',
  'february februar fevrier febrero',
  'march marz maerz mrz mars marzo',
  'april avril abril',
  'may mai mayo',
  'june juni juin junio',
  'july juli juillet julio',
  'august aout agosto',
  'september septembre septiembre setiembre',
  'october oktober octobre octubre',
  'november novembre noviembre',
  'december dezember decembre diciembre',
].map((names) => names.split(' '));
const WEEKDAY =
  '(?:mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son|lun|mar|mer|jeu|ven|dim|mie|jue|vie|sab|dom)[a-z]*|mo|di|mi|do|fr|sa|so|tu|we|th|su';
const WEEKDAY_AT_AN_END = new RegExp(String.raw`^(?:${WEEKDAY})\.?,? |,? (?:${WEEKDAY})\.?$`);

const LONGEST_SPELLING = 80;
const SPREADSHEET_DAY_ZERO = '1899-12-30';
export const MINUTES_PER_DAY = 1440;
export const DAY_NUMBERS_NOTE = 'Dates such as 46405 were read as a spreadsheet counts days, from 1900.';
/** A date with no year may be this far ahead, as in a sheet for the present week or month. */
const DAYS_AHEAD = 31;

const TIME = new RegExp(
  String.raw`(?:^|[ t,_])(?<hour>[01]?\d|2[0-4])[:h](?<minute>[0-5]\d)(?::(?<second>[0-5]\d(?:[.,]\d+)?))?` +
    String.raw` ?(?:(?<half>[ap])\.? ?m\.?|uhr|h)? ?(?<utc>z|utc|gmt)? ?` +
    String.raw`(?:(?<sign>[+-])(?<hoursAhead>\d\d?)(?::?(?<minutesAhead>\d\d))?|(?<zone>[a-z]{1,3}[tz]))?$`,
);
/** Hours ahead of UTC. Names with several meanings, such as IST and CST, are taken for the device's zone. */
const ZONES = new Map(
  Object.entries({
    pst: -8,
    pdt: -7,
    mst: -7,
    mdt: -6,
    cdt: -5,
    est: -5,
    edt: -4,
    cet: 1,
    mez: 1,
    cest: 2,
    mesz: 2,
    eet: 2,
    eest: 3,
    jst: 9,
    aest: 10,
    aedt: 11,
  }).map(([name, hours]) => [name, hours * 60]),
);
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ][\d:.Z+-]+$/;
const YEAR_FIRST = /^(\d{4})(?:[-/. 年] ?(\d{1,2})[-/. 月] ?(\d{1,2})[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})[-/. ] ?(\d{1,2})[-/. ] ?(\d{4}|\d\d)\.?$/;
const NO_YEAR = /^(\d{1,2})(?:\/(\d{1,2})|\.(\d{1,2})\.)$/;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|er|o)?`;
const MONTH = '(?<month>[a-z]{3,})';
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const WITH_MONTH_NAME = [
  `^${DAY}(?: of| de)?[-/. ]*${MONTH}\\.?(?:(?: del?)?[-/., ]*${YEAR})?$`,
  `^${MONTH}[-/. ]*${DAY}(?:[-/., ]+${YEAR})?$`,
  `^(?<year>\\d{4})[-/. ]+${MONTH}[-/. ]+${DAY}$`,
].map((pattern) => new RegExp(pattern));

export function hasDate({ dmy, mdy }: DateReadings): boolean {
  return dmy !== undefined || mdy !== undefined;
}

function dayOf(year: string, month: string, day: string): Day | undefined {
  const text = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDayInRange(text) ? text : undefined;
}

function latestDay(month: string, day: string, today: Day | undefined): Day | undefined {
  if (!today) return undefined;
  return [1, 0, -1]
    .map((ahead) => dayOf(String(Number(today.slice(0, 4)) + ahead), month, day))
    .find((date) => date && date <= addDays(today, DAYS_AHEAD));
}

function certain(day: Day | undefined, assumption?: string): DateReadings {
  return { dmy: day, mdy: day, assumption };
}

function yearAssumption(year: string | undefined): string | undefined {
  if (!year) return 'Dates with no year were read as the most recent such days.';
  return year.length === 2 ? 'The last two digits of each date were read as a year from 2000 on.' : undefined;
}

function monthNumber(start: string): string {
  const fits = MONTHS.filter((names) => names.some((name) => name.startsWith(start)));
  return String(fits.length === 1 ? MONTHS.indexOf(fits[0]) + 1 : 0);
}

function readDay(text: string, today: Day | undefined): DateReadings {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return certain(dayOf(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]));

  const inYear = (year: string | undefined, month: string, day: string): Day | undefined =>
    year ? dayOf(year, month, day) : latestDay(month, day, today);
  const [first, second, year] = (YEAR_LAST.exec(text) ?? NO_YEAR.exec(text))?.slice(1).filter(Boolean) ?? [];
  if (first) {
    const assumption = yearAssumption(year);
    return { dmy: inYear(year, second, first), mdy: inYear(year, first, second), assumption };
  }

  const named = WITH_MONTH_NAME.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!named) return {};
  return certain(inYear(named.year, monthNumber(named.month), named.day), yearAssumption(named.year));
}

/** A spreadsheet's count of days, or seconds or milliseconds since 1970. */
function readCount(text: string): DateReadings | undefined {
  const [, days, fraction] = /^([3-6]\d{4})(?:[.,](\d+))?$/.exec(text) ?? [];
  if (days) {
    const minutes = fraction ? minutesOfFraction(`.${fraction}`) : undefined;
    return { ...certain(addDays(SPREADSHEET_DAY_ZERO, Number(days)), DAY_NUMBERS_NOTE), minutes };
  }
  if (!/^1\d{9}(?:\d{3}|\.\d+)?$/.test(text)) return undefined;
  const minutes = Number(text) / (Number(text) > 1e11 ? 60_000 : 60);
  const day = dayFromNumber(Math.floor(minutes / MINUTES_PER_DAY));
  return { ...certain(day), minutes: minutes % MINUTES_PER_DAY, offset: 0 };
}

function minutesOfFraction(fraction: string): number {
  return Math.round(Number(fraction.replace(',', '.')) * MINUTES_PER_DAY * 60) / 60;
}

function minutesOnClock(hour: string, minute = '0', half?: string): number {
  return (half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour)) * 60 + Number(minute);
}

/** Puts the time last, and spells it out. */
function inUsualOrder(cell: string): string {
  return (/^[ -~]*$/.test(cell) ? cell.toLowerCase() : plain(cell).replace(/\p{Pd}/gu, '-'))
    .replace(/\s+/g, ' ')
    .replace(/ ?[([][^)\]]*[)\]]$/, '')
    .replace(/^(\d{8}t\d\d)(\d\d)(\d\d)/, '$1:$2:$3')
    .replace(/^([a-z]{3} [a-z]{3} \d\d?) (\d\d:.*) (\d{4})$/, '$1 $3 $2')
    .replace(/^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (.*\d[-/.]\d+[-/.]\d+)$/, '$2 $1');
}

/** Reads a date, a time of day, or both. Without `today`, a date needs its year. */
export function dateReader(today?: Day): DateReader {
  const readDayOnce = memo((text: string) => {
    // In French and Spanish, "mar. 19/01" is a Tuesday.
    const readings = readDay(text.replace(/^mar\.?,? (?=\d\d?\/(?:0?\d|1[0-2])$)/, ''), today);
    return hasDate(readings) ? readings : readDay(text.replace(WEEKDAY_AT_AN_END, ''), today);
  });
  return (cell) => {
    if (cell === '' || cell.length > LONGEST_SPELLING) return {};
    if (/^\d{4}-\d\d-\d\d$/.test(cell)) return readDayOnce(cell);
    const text = ISO_TIME.test(cell) ? cell.toLowerCase() : inUsualOrder(cell);
    const time = TIME.exec(text);
    if (!time) return readCount(text) ?? readDayOnce(text);

    const { hour, minute, second, half, utc, sign, hoursAhead, minutesAhead, zone } = time.groups!;
    const minutes = minutesOnClock(hour, minute, half) + Number(second?.replace(',', '.') ?? 0) / 60;
    const ahead = sign ? minutesOnClock(hoursAhead, minutesAhead) : undefined;
    // "09:00-10:30" is from nine to half past ten.
    const isRange = sign === '-' && !second && !utc && !time[0].startsWith('t') && ahead! > minutes;
    const offset =
      ahead === undefined || isRange ? (utc ? 0 : ZONES.get(zone)) : sign === '-' ? -ahead : ahead;
    const date = text.slice(0, time.index).replace(/,$|,? (?:at|um|a|a las?|-)$/, '');
    if (date === '') return { minutes, offset };
    const { dmy, mdy, assumption } = readDayOnce(date);
    return (dmy ?? mdy) ? { dmy, mdy, minutes, offset, assumption } : {};
  };
}

/**
 * The spellings that are a time of day only in a column of times: `9`, `9pm`, `9.30`, `0930`, and a spreadsheet's
 * `0.375`. In a file that writes `9.30`, `0.30` is half past midnight.
 */
export function readBareTime(cell: string, hasDottedTimes: boolean): DateReadings {
  const text = cell
    .toLowerCase()
    .replace(/^(?:12 )?(?:noon|midi)$/, '12')
    .replace(/^(?:12 )?(?:midnight|minuit)$/, '0');
  if (!hasDottedTimes && /^0?[.,]\d+$/.test(text)) return { minutes: minutesOfFraction(text) };
  const [, hour, dot, minute, half] =
    /^([01]?\d|2[0-4])(?:(\.)?([0-5]\d))?\s?(?:([ap])\.?(?:m\.?)?|h|uhr)?$/.exec(text) ?? [];
  if (!hour) return {};
  const assumption = dot && 'Times such as 9.30 were read as 9:30.';
  return { minutes: minutesOnClock(hour, minute, half), assumption };
}

const CLOCK = String.raw`(\d\d?)((?:[:h.]\d\d|h)?)( ?[ap]\.?m\.?)?`;
const TIME_RANGE = new RegExp(String.raw`^${CLOCK} ?(?:\p{Pd}|to|bis|[aà]) ?${CLOCK}(?: uhr)?$`, 'iu');

/** The two ends of `9:00-10:30` or `2–3pm`. */
export function splitRange(cell: string): [string, string] | undefined {
  const [, hour, minute, half, endHour, endMinute, endHalf = ''] = TIME_RANGE.exec(cell) ?? [];
  if (!hour) return undefined;
  const sharesHalf = Number(hour) % 12 <= Number(endHour) % 12;
  return [hour + minute + (half ?? (sharesHalf ? endHalf : '')), endHour + endMinute + endHalf];
}

const FIRST: Record<DateOrder, string> = { dmy: 'the day first', mdy: 'the month first' };

/** One order holds for the whole file: the one given, else the only one in which all its dates exist. */
export function settleDateOrder(cells: readonly DateCell[], given?: DateOrder): DateOrder | DateQuestion {
  const telling = cells.filter(({ readings }) => readings.dmy !== readings.mdy);
  if (telling.length === 0) return 'dmy';

  const witness = telling.find(({ readings }) => !readings.dmy || !readings.mdy);
  if (!given && !witness) {
    const [{ line, text, readings }] = telling;
    return { line, text, dmy: readings.dmy!, mdy: readings.mdy! };
  }

  const order = given ?? (witness?.readings.dmy ? 'dmy' : 'mdy');
  const misfit = telling.find(({ readings }) => !readings[order]);
  if (!misfit) return order;
  const reason = !given && witness ? `, as in ${quote(witness.text)} on line ${witness.line}` : '';
  throw new InputError(
    `Line ${misfit.line}: ${quote(misfit.text)} is not a date with ${FIRST[order]}${reason}.`,
  );
}
