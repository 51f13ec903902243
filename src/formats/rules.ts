import * as v from 'valibot';
import { isClockTime } from '../domain/clock';
import { isDay, WEEKDAYS } from '../domain/day';
import { LIMITS } from '../domain/limits';
import type { Path } from './json/parse';

export type Rule<Value> = v.GenericSchema<Value>;
/** A rule for every field, so that one added to the domain cannot be left out of the files. */
export type RulesFor<Shape> = { [Name in keyof Required<Shape>]: Rule<Shape[Name]> };

export interface FieldProblem {
  /** The field in the domain's names, with a task's id for its place: `['tasks', 'GC', 'weeklyMin']`. */
  path: Path;
  /** A sentence to show beside the field. */
  cause: string;
}

export function numberWhere(holds: (value: number) => boolean, cause: string): Rule<number> {
  return v.pipe(v.number(cause), v.check(holds, cause));
}

export function textWhere(holds: (value: string) => boolean, cause: string): Rule<string> {
  return v.pipe(v.string(cause), v.check(holds, cause));
}

export function between(least: number, most: number): Rule<number> {
  return numberWhere(
    (value) => value >= least && value <= most,
    `Must be a number from ${least} to ${most}.`,
  );
}

export function wholeBetween(least: number, most: number): Rule<number> {
  return numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    `Must be a whole number from ${least} to ${most}.`,
  );
}

export function positive(most: number): Rule<number> {
  return numberWhere((value) => value > 0 && value <= most, `Must be a number above 0, up to ${most}.`);
}

/** In a file, a value that is written another way is first put as the rule knows it. */
function respelt<Value>(rule: Rule<Value>, respell: (text: string) => string): Rule<Value> {
  return Object.assign(rule, { respell: (text: string) => respell(text.normalize('NFKC').trim()) });
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Rule<Choice> {
  return respelt(v.picklist(choices, `Must be one of ${choices.join(', ')}.`), (text) => text.toLowerCase());
}

export function listOf<Item>(item: Rule<Item>): Rule<Item[]> {
  return v.array(item, 'Must be a list.');
}

export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.ObjectSchema<Entries, string> {
  return v.object(entries, 'It needs a value.');
}

/** Like `v.record`, which would skip a key such as `__proto__`. */
export function keyedBy<Value>(key: Rule<string>, value: Rule<Value>): Rule<Record<string, Value>> {
  return v.pipe(
    v.custom<Record<string, Value>>(
      (input) => typeof input === 'object' && input !== null,
      'It needs a value.',
    ),
    v.transform((input) => new Map(Object.entries(input))),
    v.map(key, value),
    v.transform((entries) => Object.fromEntries(entries)),
  );
}

export function isDayInRange(text: string): boolean {
  const year = Number(text.slice(0, 4));
  return isDay(text) && year >= LIMITS.firstYear && year <= LIMITS.lastYear;
}

export const FLAG = v.boolean('Must be true or false.');
export const DAY = respelt(
  textWhere(
    isDayInRange,
    `Must be a date such as 2027-01-18, between the years ${LIMITS.firstYear} and ${LIMITS.lastYear}.`,
  ),
  // With the year first there is only one way to read a date.
  (text) =>
    /^\d{4}([-/.]\d\d?){2}$/.test(text)
      ? text
          .split(/\D/)
          .map((part) => part.padStart(2, '0'))
          .join('-')
      : text,
);
export const WEEKDAY = respelt(oneOf(WEEKDAYS), (text) =>
  text.toLowerCase().replace(/^(mon|tue|wed|thu|fri|sat|sun)(s|rs?|(s|nes|rs|ur)?day)?\.?$/, '$1'),
);
export const SOME_WEEKDAYS = v.pipe(
  listOf(WEEKDAY),
  v.minLength(1, 'Must have at least one day.'),
  v.check((days) => new Set(days).size === days.length, 'Must name each day only once.'),
);
export const NAME = v.pipe(
  v.string('Must be text.'),
  v.check((text) => text.trim() !== '', 'Must not be empty.'),
  v.maxLength(LIMITS.nameLength, `Must be at most ${LIMITS.nameLength} characters long.`),
);

/** `9:00`, `09:00:00` and `9 am` are all `09:00`. Anything else stays as it is, for the rule to refuse. */
function respellTime(text: string): string {
  const [, hour, minutes, half] = /^(\d\d?)(?::(\d\d)(?::00)?)?\s*(?:([ap])\.?m\.?)?$/i.exec(text) ?? [];
  if (!half) return minutes ? `${hour.padStart(2, '0')}:${minutes}` : text;
  if (Number(hour) < 1 || Number(hour) > 12) return text;
  const hours = (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return `${String(hours).padStart(2, '0')}:${minutes ?? '00'}`;
}

function clockTime(respell: (text: string) => string): Rule<string> {
  return respelt(textWhere(isClockTime, 'Must be a time from 00:00 to 23:59.'), respell);
}

export const CLOCK_TIME = clockTime(respellTime);
const END_OF_RANGE = clockTime((text) => respellTime(text).replace(/^24:00$/, '00:00'));
export const TIME_RANGE = fields({ from: END_OF_RANGE, to: END_OF_RANGE });

export function problemsWith(rule: Rule<unknown>, value: unknown, firstOnly = false): FieldProblem[] {
  const { issues = [] } = v.safeParse(rule, value, { abortEarly: firstOnly, abortPipeEarly: true });
  return issues.map(({ path = [], message }) => ({
    path: path.map(({ key }) => key as string | number),
    cause: message,
  }));
}
