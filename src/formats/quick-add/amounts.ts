import { timeFromMinutes, type TimeRange } from '../../domain/clock';
import { WEEKDAYS, type Weekday } from '../../domain/day';
import { AT_THE_END, CLOCK_TIME, COUNT, countOf, type Line } from './line';

/** How often a line says that something happens. */
export interface Frequency {
  times?: number;
  days?: Weekday[];
  /** The length of each time, where it came in the same phrase. */
  hours?: number;
}

const NUMBER = String.raw`\d{1,5}(?:[.,]\d{1,2})?|\.\d{1,2}`;
const HOUR = 'h(?:ours?|rs?)?';
const MINUTE = 'min(?:ute)?s?';
const PER = String.raw`(?: (?:an?|per|each|every) | ?/ ?)`;
const A_WEEK = `(?:${PER}(?:week|wk|w)| weekly| pw)`;
const ROUGHLY = '(?:for )?(?:(?:about|around|roughly|approx\\.?|at least|maybe) |~ ?)?';
/** A longer "400m" is a distance, and a shorter "2m" a length. */
const BARE_MINUTES = { least: 5, most: 90 };

const decimal = (text = '0'): number => Number(text.replace(',', '.'));
const orUndefined = (holds: boolean, value: number): number | undefined => (holds ? value : undefined);

/** The ways to write a length of time, longest first. A range counts as its upper end. */
const LENGTHS: [pattern: string, read: (groups: string[]) => number | undefined][] = [
  [`(${NUMBER}) ?${HOUR},? ?(?:and )?([0-5]?\\d) ?(?:${MINUTE}|m)`, ([h, m]) => decimal(h) + decimal(m) / 60],
  [`(\\d{1,2})(?:h|:(?=\\d\\d ?h))([0-5]\\d)(?: ?${HOUR})?`, ([h, m]) => decimal(h) + decimal(m) / 60],
  [`(an?|${COUNT}) (?:and a half hours?|hours? and a half)`, ([count]) => (countOf(count) || 1) + 0.5],
  [`(\\d*) ?(?:½|1/2) ?(?:an )?${HOUR}`, ([whole]) => Number(whole) + 0.5],
  ['(?:a )?half[ -](?:an[ -])?hour', () => 0.5],
  ['(?:a )?quarter (?:of an )?hour', () => 0.25],
  ['a couple (?:of )?hours', () => 2],
  ['a few hours', () => 3],
  ['half a day', () => 4],
  [`(?:\\d{1,3} ?(?:-|–|to) ?)?(${NUMBER})[ -]?${HOUR}`, ([hours]) => decimal(hours)],
  [`(?:\\d{1,3} ?(?:-|–|to) ?)?(${NUMBER})[ -]?${MINUTE}`, ([minutes]) => decimal(minutes) / 60],
  [`(an|${COUNT}) hours?`, ([count]) => countOf(count) || 1],
  [`(${COUNT}) ${MINUTE}`, ([count]) => countOf(count) / 60],
  ['(\\d{1,2}) ?m', ([m]) => orUndefined(+m >= BARE_MINUTES.least && +m <= BARE_MINUTES.most, +m / 60)],
];

function takeLength(line: Line, ending: string): number | undefined {
  for (const [pattern, read] of LENGTHS) {
    // "In 2 hours" says when, and "every 4 hours" how often.
    const hours = line.take(
      `(?<!\\b(?:in|within|every) )(?:takes )?${ROUGHLY}${pattern}${ending}`,
      (groups) => read(groups) || undefined,
    );
    if (hours) return hours;
  }
}

/** "45m", "an hour and a half". */
export function takeHours(line: Line): number | undefined {
  return takeLength(line, '(?: (?:each(?: time)?|a time|in all|in total|total|long)(?! \\w))?');
}

/** "30 min a day". */
export function takeDailyHours(line: Line): number | undefined {
  return takeLength(line, `${PER}day`);
}

/** "About 6 h a week". */
export function takeWeeklyHours(line: Line): number | undefined {
  return takeLength(line, A_WEEK);
}

const WEEKDAY = '(?:mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?s?\\b';
const AND = '(?:,? and | ?[,/&+] ?| )';

function weekdaysIn(text: string): Weekday[] {
  const named = text.toLowerCase().match(/mon|tue|wed|thu|fri|sat|sun/g) as Weekday[];
  if (!/-|–| to /i.test(text)) return WEEKDAYS.filter((day) => named.includes(day));
  const [first, last] = named.map((day) => WEEKDAYS.indexOf(day));
  return WEEKDAYS.filter((_, day) => (day - first + 7) % 7 <= (last - first + 7) % 7);
}

/** "Every Monday", "Tuesdays", "mon/wed/fri", "weekdays". One day named alone is a date, not a habit. */
function takeDays(line: Line): Frequency | undefined {
  const ON = '(?:on |every |each )?';
  const named = ([days]: string[]): Frequency => ({ days: weekdaysIn(days) });
  return (
    line.take(`${ON}(${WEEKDAY}(?: ?[-–] ?| to )${WEEKDAY})`, named) ??
    line.take(`${ON}(${WEEKDAY}(?:${AND}${WEEKDAY})+)`, named) ??
    line.take(`(?:every|each) (${WEEKDAY})`, named) ??
    line.take(`(?:on )?(${WEEKDAY})(?<=days)`, named) ??
    line.take('(?:on )?weekdays|(?:every|each) (?:weekday|workday)', () => ({
      days: WEEKDAYS.slice(0, 5),
    })) ??
    line.take('(?:on |at )?weekends|(?:every|each) weekend', () => ({ days: WEEKDAYS.slice(5), times: 1 }))
  );
}

function takeTimes(line: Line, hasDeadline: boolean): Frequency | undefined {
  const times = (count: number): Frequency | undefined =>
    count >= 1 && count <= 7 ? { times: count } : undefined;
  const counted = ([count]: string[]): Frequency | undefined => times(countOf(count));
  // Of "2-3 times", the least is what the user is sure of.
  const SO_MANY = `${ROUGHLY}(${COUNT})(?: ?(?:-|–|to|or) ?(?:${COUNT}))?`;
  return (
    line.take(`${SO_MANY} ?(?:[x×]|times?|days?|sessions?)?(?:${A_WEEK}|(?<=[x×s]) week)`, counted) ??
    line.take(`[x×](\\d)${A_WEEK}`, counted) ??
    line.take(`(once|twice)${A_WEEK}`, ([word]) => times(/once/i.test(word) ? 1 : 2)) ??
    line.take(`(\\d) ?[x×] ?(\\d{1,3}) ?(h|m|mins?)(?:${A_WEEK})?`, ([count, length, unit]) => {
      const frequency = counted([count]);
      return frequency && +length > 0
        ? { ...frequency, hours: /h/i.test(unit) ? +length : +length / 60 }
        : undefined;
    }) ??
    line.take('every (?:other|second) day', () => times(3)) ??
    line.take('(?:every|each) week', () => times(1)) ??
    line.take('every ?day|each day|once a day|(?<=\\d (?!times)\\w+ )(?:a|per) day', () => times(7)) ??
    // "Weekly report by Friday" is one report.
    (hasDeadline
      ? undefined
      : (line.take('(?<!twice )(?:daily|nightly)', () => times(7)) ??
        line.take('weekly', () => times(1)) ??
        line.take(`(\\d)[x×]${AT_THE_END}`, counted)))
  );
}

export function takeFrequency(line: Line, hasDeadline: boolean): Frequency | undefined {
  const [counted, named] = [takeTimes(line, hasDeadline), takeDays(line)];
  return (counted || named) && { ...named, ...counted };
}

const EVENING = { from: '17:00', to: '23:00' };
export const PARTS_OF_DAY: Record<string, TimeRange> = {
  morning: { from: '05:00', to: '12:00' },
  afternoon: { from: '12:00', to: '17:00' },
  evening: EVENING,
  night: EVENING,
};

/** "In the evening", "mornings". With "every" or in the plural, it also says that the thing is repeated. */
export function takePartOfDay(line: Line): { range: TimeRange; isDaily: boolean } | undefined {
  const PART = '(morning|afternoon|evening|night)';
  const read = (isDaily: boolean) => (groups: string[]) => ({
    range: PARTS_OF_DAY[groups.join('').toLowerCase()],
    isDaily,
  });
  return (
    line.take(`(?:every|each) ${PART}|(?:in the )?(morning|afternoon|evening)s`, read(true)) ??
    line.take(`in the ${PART}|at (night)|(?<=(?:tomorrow|${WEEKDAY}) )${PART}${AT_THE_END}`, read(false))
  );
}

/** "At 15:00" or "3pm", as minutes after midnight. */
export function takeClockTime(line: Line): number | undefined {
  return line.take(
    `(?:at |@ ?|(?<!(?:by|due|before|after|until|till|from|to|-) )(?=[\\d:.]+ ?[ap]m))(${CLOCK_TIME})`,
    ([time]) => readingsOf(time).at(time.startsWith('12') ? -1 : 0),
  );
}

const LOOSE_TIME = String.raw`\d{1,2}(?:[:.][0-5]\d)?(?: ?[ap]m)?`;
const HALF_A_DAY = 720;
/** Few things begin before seven in the morning, so a bare "3" is in the afternoon. */
const EARLIEST_BARE_START = 7 * 60;

/** The minutes after midnight that a time may mean: two for "9" or "9:30", and one for "9pm" or "09:30". */
function readingsOf(time: string): number[] {
  const [hour, minute = 0] = time.match(/\d+/g)?.map(Number) ?? [];
  const early = 60 * (hour % 12) + minute;
  if (/m$/i.test(time)) return hour > 12 ? [] : [early + (/pm/i.test(time) ? HALF_A_DAY : 0)];
  if (hour > 12 || time.startsWith('0')) return hour > 24 ? [] : [60 * (hour % 24) + minute];
  return [early, early + HALF_A_DAY];
}

/** "10:00-12:00", "6 to 7pm". Bare numbers, as in "9-5", are times only after the days or after "from". */
export function takeClockRange(line: Line, isEvening: boolean): TimeRange | undefined {
  const RANGE = `(${LOOSE_TIME})(?: ?[-–] ?| (?:to|until|till) )(${LOOSE_TIME})`;
  const read = (times: string[]): TimeRange | undefined => {
    const [starts, ends] = times.map(readingsOf);
    const isLikely = (start: number): boolean => start >= (isEvening ? HALF_A_DAY : EARLIEST_BARE_START);
    const guessed = starts.length > 1 && !/m$/i.test(times[1]) ? [starts.find(isLikely) as number] : starts;
    const [shortest] = guessed
      .flatMap((from) =>
        ends.map((to) => ({ from, length: (to - from + 2 * HALF_A_DAY) % (2 * HALF_A_DAY) })),
      )
      .filter(({ length }) => length > 0)
      .sort((a, b) => a.length - b.length);
    return (
      shortest && {
        from: timeFromMinutes(shortest.from),
        to: timeFromMinutes(shortest.from + shortest.length),
      }
    );
  };
  return (
    line.take(`(?:from |at )?${RANGE}`, (times) =>
      /[:m]/i.test(times.join('')) ? read(times) : undefined,
    ) ??
    line.take(
      `(?:from |(?<=(?:\\n|\\b(?:${WEEKDAY}|today|tonight|tomorrow))[ ,]*))${RANGE}(?=[ ,.]*(?:\\n|$))`,
      read,
    )
  );
}
