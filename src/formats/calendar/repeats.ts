// ical.js's own iterator is not used: it starts from the first occurrence however long ago that was,
// and it never returns from a rule such as "daily, on 30 February".
import { Effort } from './effort';
import type { Frequency, RepeatRule } from './rule';
import { daysToTry, fallsOn, startOfWeek } from './rule-days';
import { DAY, HOUR, MINUTE, modulo, roundDown, SECOND, type WallTime } from './wall-time';

/** The seconds, days or months of a rule's frequency, numbered from the one that holds its start. */
interface Periods {
  startOf(index: number): WallTime;
  indexAt(wall: WallTime): number;
  /** How much of the clock a period fixes. The rule multiplies the smaller units, and filters the rest. */
  unit: number;
}

const LENGTHS: Partial<Record<Frequency, number>> = {
  SECONDLY: SECOND,
  MINUTELY: MINUTE,
  HOURLY: HOUR,
  DAILY: DAY,
  WEEKLY: 7 * DAY,
};

const STEPS_SAMPLED = 200;

const CLOCK_PARTS = [
  { name: 'hours', unit: HOUR, cycle: 24 },
  { name: 'minutes', unit: MINUTE, cycle: 60 },
  { name: 'seconds', unit: SECOND, cycle: 60 },
] as const;

function periodsOf({ start, frequency, weekStart }: RepeatRule): Periods {
  const length = LENGTHS[frequency];
  if (length) {
    const first = length > DAY ? startOfWeek(roundDown(start, DAY), weekStart) : roundDown(start, length);
    return {
      startOf: (index) => first + index * length,
      indexAt: (wall) => Math.floor((wall - first) / length),
      unit: Math.min(length, DAY),
    };
  }
  const months = frequency === 'YEARLY' ? 12 : 1;
  const numberAt = (wall: WallTime): number => {
    const date = new Date(wall);
    return Math.floor(((date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth()) / months);
  };
  const first = numberAt(start);
  return {
    startOf: (index) => Date.UTC(1970, (first + index) * months),
    indexAt: (wall) => numberAt(wall) - first,
    unit: DAY,
  };
}

/** The times of the occurrences within one `unit`, in order. */
function offsetsWithin(rule: RepeatRule, within: number): number[] {
  let offsets = [0];
  for (const { name, unit, cycle } of CLOCK_PARTS.filter((part) => part.unit < within)) {
    const values = rule[name] ?? [modulo(Math.floor(rule.start / unit), cycle)];
    offsets = offsets.flatMap((offset) => values.map((value) => offset + value * unit));
  }
  return offsets;
}

function clockAllows(rule: RepeatRule, wall: WallTime, fixed: number): boolean {
  return CLOCK_PARTS.every(
    ({ name, unit, cycle }) =>
      unit < fixed || (rule[name]?.includes(modulo(Math.floor(wall / unit), cycle)) ?? true),
  );
}

function atPositions(times: WallTime[], positions: number[]): WallTime[] {
  const picked = positions.flatMap(
    (position) => times[position > 0 ? position - 1 : times.length + position] ?? [],
  );
  return [...new Set(picked)].sort((a, b) => a - b);
}

function stepsPerPeriodOf({ positions, frequency }: RepeatRule): number {
  return 1 + (positions?.length ?? 0) + (frequency === 'YEARLY' ? 12 : 0);
}

function slotsOf(rule: RepeatRule, first: WallTime, end: WallTime): WallTime[] {
  return end - first > DAY ? daysToTry(rule, first, end) : [first];
}

/** About how many steps `repeatsOf` takes, reckoned from the rule's first periods. */
export function stepsToRepeat(rule: RepeatRule, from: WallTime, to: WallTime): number {
  if (rule.start > to || from > to) return 0;
  const { startOf, indexAt, unit } = periodsOf(rule);
  const perSlot = CLOCK_PARTS.reduce(
    (product, part) => product * (part.unit < unit ? (rule[part.name]?.length ?? 1) : 1),
    1,
  );
  const tried = slotsOf(rule, startOf(0), startOf(1)).length * perSlot;
  const first = rule.count === Infinity && from > rule.start ? indexAt(from) : 0;
  const periods = (indexAt(to) - first) / rule.interval;
  const steps = stepsPerPeriodOf(rule) + tried;
  const sampled = Math.floor(STEPS_SAMPLED / steps);
  let yielded = Math.min(tried, rule.positions?.length ?? Infinity) || 1;
  // A count ends a rule only as fast as its filters let occurrences through, which may be never.
  if (rule.count !== Infinity && sampled > 1 && periods > sampled) {
    const found = repeatsOf(rule, rule.start, startOf(sampled * rule.interval), new Effort()).length;
    if (found < rule.count - 1) yielded = found / sampled;
  }
  return perSlot + Math.min(periods, (rule.count - 1) / yielded) * steps;
}

/** The occurrences after a rule's start that lie in `from`…`to`, in order. The start itself counts as the first. */
export function repeatsOf(rule: RepeatRule, from: WallTime, to: WallTime, effort: Effort): WallTime[] {
  if (rule.start > to || from > to) return [];
  const { startOf, indexAt, unit } = periodsOf(rule);
  const offsets = offsetsWithin(rule, unit);
  effort.spend(offsets.length);
  const stepsPerPeriod = stepsPerPeriodOf(rule);
  const found: WallTime[] = [];
  let left = rule.count - 1;
  // Only a rule that counts its occurrences has to be followed from its start.
  let index = left === Infinity && from > rule.start ? roundDown(indexAt(from), rule.interval) : 0;

  for (; left > 0 && startOf(index) <= to; index += rule.interval) {
    const slots = slotsOf(rule, startOf(index), startOf(index + 1));
    effort.spend(stepsPerPeriod + slots.length * offsets.length);
    const times: WallTime[] = [];
    for (const slot of slots) {
      if (!fallsOn(rule, roundDown(slot, DAY)) || (unit < DAY && !clockAllows(rule, slot, unit))) continue;
      for (const offset of offsets) times.push(slot + offset);
    }
    for (const time of rule.positions ? atPositions(times, rule.positions) : times) {
      if (time > rule.start && left-- > 0 && time >= from && time <= to) found.push(time);
    }
  }
  return found;
}
