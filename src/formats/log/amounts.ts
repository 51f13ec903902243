import { sum } from '../../domain/hours';
import { parseHours } from '../duration';
import { quote } from '../text';
import type { Unit } from './column-names';

/** A cell of time spent. `1h 30m` is exact; what `90` and `25:00` mean depends on the unit. */
export interface Amount {
  text: string;
  value: number;
  form: 'exact' | 'number' | 'clock';
  /** The unit that its column's name gives. */
  declared?: Unit;
  /** What it is in seconds or milliseconds, if that differs: nobody spends 5.4 seconds on a task. */
  thousands?: number;
}

/** An amount where it stands in the file. */
export interface Measure {
  line: number;
  amount: Amount;
  /** The hours from its row's start to its end, less any break. */
  span?: number;
}

/** How a file's bare numbers were read, and what else they could be. */
export interface UnitReading {
  line: number;
  text: string;
  unit: Unit;
  /** Nothing in the file settles it, and hours are not the obvious reading. */
  isGuess: boolean;
  /** The hours that `text` is in each unit. */
  choices: { unit: Unit; hours: number }[];
}

const HOURS_IN: Record<Unit, number> = {
  hours: 1,
  minutes: 1 / 60,
  seconds: 1 / 3600,
  milliseconds: 1 / 3_600_000,
  days: 24,
};
const SHRINKING: Unit[] = ['hours', 'minutes', 'seconds', 'milliseconds'];
const PLAIN_THOUSANDS = /^[1-9]\d{0,2}(?:(?:[ '’]\d{3}){1,3}|(?:[,.]\d{3}){2,3})$/;
/** `5,400` and `5.400` are thousands in some places, and decimals in others. */
const MAYBE_THOUSANDS = /^[1-9]\d{0,2}[,.]\d{3}$/;

/** Trackers write a dash where there is nothing. */
export function isBlank(cell: string): boolean {
  return cell === '' || (cell.length < 4 && /^(?:\p{Pd}+|n\/a)$/iu.test(cell));
}

function digitsOf(text: string): number {
  return Number(text.replace(/\D/g, ''));
}

/** Throws `InputError`. */
export function readAmount(text: string, declared?: Unit): Amount {
  if (/^\d{1,15}(?:\.\d{1,20})?$/.test(text)) return { text, value: Number(text), form: 'number', declared };
  const spelling = text.normalize('NFKC');
  // A spreadsheet turns a typed 25:00 into 25:00:00.
  if (declared === 'minutes' && /^[1-9]\d+:\d\d:00$/.test(spelling))
    return { text, value: parseHours(text), form: 'clock', declared };
  if (PLAIN_THOUSANDS.test(spelling)) return { text, value: digitsOf(text), form: 'number', declared };
  const isNumber = /^\+?[\d.,]+(?:e[+-]?\d+)?$/i.test(spelling);
  const form = isNumber ? 'number' : /^\d+:\d\d$/.test(spelling) ? 'clock' : 'exact';
  return { text, value: parseHours(text), form, declared };
}

/** A spreadsheet may show a length of time as a time of day, or as one on the day from which it counts. */
export function withoutTimeOfDay(text: string): string {
  const clock = text.replace(
    /^(?:1899-12-3[01]|12\/3[01]\/1899|3[01][./]12[./]1899)[ T](?=\d+:\d\d(?::\d\d)?(?: AM)?$)/,
    '',
  );
  const [, hour, rest] = /^(\d\d?)(:\d\d:\d\d)\sAM$/.exec(clock) ?? [];
  return hour ? `${Number(hour) % 12}${rest}` : clock;
}

export function isAmount(text: string): boolean {
  if (!/^[\d.,+½¼¾p]/i.test(text.normalize('NFKC'))) return false;
  try {
    return readAmount(text).value >= 0;
  } catch {
    return false;
  }
}

export function hoursIn({ value, form, thousands }: Amount, unit: Unit = 'hours'): number {
  if (form === 'exact' || unit === 'hours') return value;
  if (form === 'clock' || unit === 'minutes') return value / 60;
  return (unit === 'days' ? value : (thousands ?? value)) * HOURS_IN[unit];
}

function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

function unitsFor({ form }: Amount): Unit[] {
  return form === 'clock' ? ['hours', 'minutes'] : [...SHRINKING, 'days'];
}

/** One true decimal, such as `12.5`, shows that the marks in the others are decimal too. */
function markThousands(measures: Measure[]): void {
  const marked = measures.filter(
    ({ amount }) => /[,.]/.test(amount.text) && !PLAIN_THOUSANDS.test(amount.text),
  );
  if (!marked.every(({ amount }) => MAYBE_THOUSANDS.test(amount.text))) return;
  for (const { amount } of marked) amount.thousands = digitsOf(amount.text);
}

/** The unit in which the amounts are as long as their rows' start and end times say. */
function unitFromTimes(measures: Measure[]): Unit | undefined {
  const timed = measures.filter(({ span, amount }) => span && amount.value > 0);
  if (timed.length === 0) return undefined;
  const { amount: first } = timed[0];
  const ratios = unitsFor(first).map((unit) => ({
    unit,
    ratio: median(timed.map(({ amount, span }) => hoursIn(amount, unit) / span!)),
  }));
  // It takes a close fit to overrule a column's name. Otherwise, leave room for a break.
  const [least, most] = first.declared ? [0.98, 1.02] : [0.7, 1.3];
  const fit = ratios.find(({ ratio }) => ratio >= least && ratio <= most);
  // Some trackers round up, and some give the start and end of the whole working day.
  return (fit ?? (first.declared ? undefined : ratios.find(({ ratio }) => ratio <= 4)))?.unit;
}

/** `0.0625` is a round 90 minutes of a day, but an odd 3.75 minutes of an hour. */
function looksLikeDays(values: number[]): boolean {
  const areWhole = (parts: number, slack: number): boolean =>
    values.every((value) => Math.abs(value * parts - Math.round(value * parts)) < slack);
  const hasManyDigits = values.some((value) => Number(value.toFixed(2)) !== value);
  if (!hasManyDigits || values.some((value) => value >= 1)) return false;
  return (areWhole(1440, 0.08) && !areWhole(60, 0.04)) || (areWhole(86_400, 0.01) && !areWhole(3600, 0.2));
}

/** A guess from the sizes alone. Undefined when they are plainly hours. */
function unitFromSizes(measures: Measure[], fromSpreadsheet: boolean): Unit | undefined {
  const { form, declared } = measures[0].amount;
  const values = measures.map(({ amount }) => amount.value).filter((value) => value > 0);
  if (values.length === 0 || (declared && (declared !== 'hours' || !fromSpreadsheet))) return undefined;
  if (form === 'number' && looksLikeDays(values)) return 'days';
  const [usual, most] = [median(values), values.reduce((a, b) => Math.max(a, b))];
  if (form === 'number' && fromSpreadsheet && most < 0.5) return 'hours';
  if (declared) return undefined;
  // Few people count minutes in decimals, and one long day does not make the short ones minutes.
  const couldBeHours = form === 'clock' ? values.some((value) => value < 5) : !values.every(Number.isInteger);
  if (usual > 12 && most <= 24 && couldBeHours) return 'hours';
  if (usual > 12 || (most > 24 && usual >= 5 && values.every(Number.isInteger))) {
    if (form === 'clock' || (usual < 600 && most <= 1440)) return 'minutes';
    return usual < 86_400 ? 'seconds' : 'milliseconds';
  }
  return usual > 8 || most > 16 || values.every((value) => value % 5 === 0) ? 'hours' : undefined;
}

const UNIT_NAMES: Record<Unit, string> = {
  hours: 'hours, not minutes or a fraction of a day',
  minutes: 'minutes, not hours or seconds',
  seconds: 'seconds, not hours or minutes',
  milliseconds: 'milliseconds',
  days: "a spreadsheet's fraction of a day, not hours",
};

export function unitNote({ line, text, unit }: UnitReading): string {
  return `Line ${line}: ${quote(text)} and the amounts like it were read as ${UNIT_NAMES[unit]}.`;
}

interface Units {
  unitOf(amount: Amount): Unit | undefined;
  /** For the commonest kind of amount, which is the one that `given` is about. */
  main?: UnitReading;
  notes: string[];
}

/** Amounts of one form, under one kind of name, share a unit: the user's, the times', the name's or a guess. */
export function settleUnits(measures: Measure[], fromSpreadsheet: boolean, given?: Unit): Units {
  const kindOf = ({ form, declared }: Amount): string => form + declared;
  const groups = new Map<string, Measure[]>();
  for (const measure of measures) {
    const kind = kindOf(measure.amount);
    if (measure.amount.form !== 'exact' && !groups.get(kind)?.push(measure)) groups.set(kind, [measure]);
  }
  const notes: string[] = [];
  const readings = [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([kind, group], place) => {
      const { line, amount } = group.find((measure) => measure.amount.value > 0) ?? group[0];
      const { text, form, declared } = amount;
      markThousands(group);
      const answer = place === 0 ? given : undefined;
      const settled = answer ?? unitFromTimes(group);
      const guess = settled ? undefined : unitFromSizes(group, fromSpreadsheet);
      const unit = settled ?? guess ?? declared ?? 'hours';
      const choices = unitsFor(amount).map((each) => ({ unit: each, hours: hoursIn(amount, each) }));
      const reading = { line, text, unit, isGuess: Boolean(guess), choices };
      const isSurprise = settled
        ? !answer && declared && declared !== unit
        : form === 'clock' && declared && unit !== 'hours';
      if (isSurprise || (guess && place > 0)) notes.push(unitNote(reading));
      return [kind, reading] as const;
    });
  const byKind = new Map(readings);
  return { unitOf: (amount) => byKind.get(kindOf(amount))?.unit, main: readings[0]?.[1], notes };
}

/** Whether `unit` is a smaller one than `than`, as minutes are beside hours. */
export function isSmaller(unit: Unit | undefined, than: Unit | undefined): boolean {
  return unit !== undefined && than !== undefined && HOURS_IN[unit] < HOURS_IN[than];
}

/** Whether a column of minutes says again what the hours beside it say, as `1.5, 90` does and `1, 30` does not. */
export function saysTheSame(amount: Amount, smaller: Amount): boolean {
  const unit = HOURS_IN[amount.declared ?? 'hours'];
  const [own, other] = [amount, smaller].map((each) => hoursIn(each, each.declared) / unit);
  // The larger may be rounded to a tenth.
  return Math.abs(own - other) < (Number.isInteger(own) && other < 1 ? 1 / 61 : 0.051);
}

export function hoursOfParts(parts: readonly Amount[]): number {
  return sum(parts, (part) => hoursIn(part, part.declared));
}
