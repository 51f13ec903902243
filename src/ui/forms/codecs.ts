import { daysBetween, type Day } from '../../domain/day';
import type { DayRange } from '../../domain/day-ranges';
import { formatHours } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import { LIMITS } from '../../domain/limits';
import { parseHours } from '../../formats/duration';
import { isDayInRange } from '../../formats/rules';
import { formatNumber } from '../kit/format';

/** How a value is shown in a text field, and read back. `read` throws `InputError`. */
export interface Codec<Value = unknown> {
  show(value: Value): string;
  read(text: string): Value;
  type?: 'date' | 'time';
  inputmode?: 'decimal';
}

const SHOWN_DECIMALS = 10;

function showNumber(value: number): string {
  return formatNumber(value, SHOWN_DECIMALS);
}

function readNumber(text: string): number {
  const spelling = text.trim().replace('−', '-').replace(',', '.');
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(spelling)) return Number(spelling);
  throw new InputError(spelling === '' ? 'Enter a number.' : `"${text.trim()}" is not a number.`);
}

/** A lone comma between digits is a decimal one; any other comma separates. */
function readNumbers(text: string): number[] {
  return text
    .split(/,?[\s;]+|,$/)
    .flatMap((part) => (/^\d+,\d+$/.test(part) ? part : part.split(',')))
    .filter(Boolean)
    .map(readNumber);
}

export const TEXT: Codec<string> = { show: (text) => text, read: (text) => text.trim() };
export const DATE: Codec<string> = { ...TEXT, type: 'date' };
export const TIME: Codec<string> = { ...TEXT, type: 'time' };
export const HOURS: Codec<number> = { show: formatHours, read: parseHours, inputmode: 'decimal' };
export const SOME_HOURS: Codec<number> = {
  ...HOURS,
  read(text) {
    const hours = parseHours(text);
    if (hours > 0) return hours;
    throw new InputError('Must be more than 0.');
  },
};
/** Phones' decimal keypads have no minus sign. */
export const SIGNED_NUMBER: Codec<number> = { show: showNumber, read: readNumber };
export const NUMBER: Codec<number> = { ...SIGNED_NUMBER, inputmode: 'decimal' };
export const NUMBERS: Codec<number[]> = {
  show: (list) => list.map(showNumber).join('; '),
  read: readNumbers,
};

/** An empty field stands for `blank`. */
export function optional<Value>(codec: Codec<Value>, blank?: Value): Codec<Value | undefined> {
  return {
    ...codec,
    show: (value) => (value === blank || value === undefined ? '' : codec.show(value)),
    read: (text) => (text.trim() === '' ? blank : codec.read(text)),
  };
}

const LONGEST_RANGE_DAYS = 366;

export function readDay(label: string, text: string): Day {
  if (isDayInRange(text)) return text;
  throw new InputError(
    `${label}: Choose a date between the years ${LIMITS.firstYear} and ${LIMITS.lastYear}.`,
  );
}

/** The fields "First day" and "Last day". Without a last day, the range is one day long. */
export function readRange(first: string, last: string): DayRange {
  const [from, to] = [readDay('First day', first), readDay('Last day', last || first)];
  if (to < from) throw new InputError('Last day: Must not be before the first day.');
  if (daysBetween(from, to) >= LONGEST_RANGE_DAYS) {
    throw new InputError('Last day: Must be within a year of the first day.');
  }
  return { from, to };
}
