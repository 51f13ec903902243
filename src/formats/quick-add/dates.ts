import { casual, GB } from 'chrono-node/en';
import {
  addDays,
  dayFromNumber,
  daysBetween,
  daysFrom,
  weekdayOf,
  weekStartOf,
  type Day,
  type Weekday,
} from '../../domain/day';
import type { DayRange } from '../../domain/day-ranges';
import { isDayInRange } from '../rules';
import { AT_THE_END, CLOCK_TIME, type Line } from './line';

/** What a date in words depends on. */
export interface Reckoning {
  today: Day;
  weekStarts: Weekday;
  /** Whether 3/4 is in March. */
  isMonthFirst: boolean;
}

const MOST_WORDS = 6;
const SHORTHAND = new Map([
  ['eod', 'today'],
  ['eow', 'end of week'],
  ['eom', 'end of month'],
  ['eoy', 'end of year'],
  ['in a fortnight', 'in 2 weeks'],
]);
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const PART_OF_DAY = /morning|noon|evening|night/;
/** Words that chrono takes for a date, and people more often for something else. */
const AMBIGUOUS = /^(?:sun|now|\d+[/.-]\d+|(?:the )?(?:week|month|year|\d+\w\w))$/i;
const PAST = /^(?:last|yesterday)|ago$/i;

function dayOf(year: number, month: number, day: number): Day {
  return dayFromNumber(Date.UTC(year, month - 1, day) / 86_400_000);
}

function monthOf(day: Day, later = 0): DayRange {
  const [year, month] = day.split('-').map(Number);
  return { from: dayOf(year, month + later, 1), to: dayOf(year, month + later + 1, 0) };
}

const only = (day: Day | undefined): DayRange | undefined => (day ? { from: day, to: day } : undefined);

/** From 1, or 0 if `word` is no month. */
function monthNumber(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
}

/** Weeks, months and days of the month, which chrono reads as one day or not at all. */
function periodOf(text: string, { today, weekStarts }: Reckoning): DayRange | undefined {
  const [, which, unit] = /^(?:(this|the|next) )?(weekend|week|month|year)$/.exec(text) ?? [];
  const later = which === 'next' ? 1 : 0;
  if (unit === 'month') return monthOf(today, later);
  if (unit === 'year') {
    const year = Number(today.slice(0, 4)) + later;
    return { from: dayOf(year, 1, 1), to: dayOf(year, 12, 31) };
  }
  if (unit) {
    const start = addDays(weekStartOf(today, unit === 'week' ? weekStarts : 'mon'), 7 * later);
    return { from: addDays(start, unit === 'week' ? 0 : 5), to: addDays(start, 6) };
  }
  const month = monthNumber(text);
  if (month) return monthOf(today, (month - Number(today.slice(5, 7)) + 12) % 12);
  const [, weekday] = /^(?:this )?(mon|tue|wed|thu|fri|sat|sun)(?:s|nes|rs?|ur)?(?:day)?$/.exec(text) ?? [];
  if (weekday) return only(daysFrom(today, 7).find((day) => weekdayOf(day) === weekday));
  const [, ordinal] = /^(?:the )?(\d{1,2})(?:st|nd|rd|th)$/.exec(text) ?? [];
  if (ordinal) return only(daysFrom(today, 62).find((day) => Number(day.slice(8)) === Number(ordinal)));
}

/** The days that the whole of `text` names. A time of day is no part of that. */
function daysNamed(text: string, reckoning: Reckoning): DayRange | undefined {
  const { today, isMonthFirst } = reckoning;
  const spelt = SHORTHAND.get(text.toLowerCase()) ?? text.toLowerCase();
  const [, ending] = /^(?:the )?end of (.+)$/.exec(spelt) ?? [];
  if (ending) return only(/^(?:the )?day$/.test(ending) ? today : daysNamed(ending, reckoning)?.to);
  const [, middle] = /^mid[ -](.+)$/.exec(spelt) ?? [];
  const whole = middle && daysNamed(middle, reckoning);
  if (whole) return only(addDays(whole.from, Math.floor(daysBetween(whole.from, whole.to) / 2)));
  if (/^(?:tonight|this (?:morning|afternoon|evening))$/.test(spelt)) return only(today);
  const period = periodOf(spelt, reckoning);
  if (period) return period;

  const bare = spelt.replace(/^the (?=\d)/, '');
  // The British reader takes "Feb 12" for a month in 2012, so it gets only the dates that are all digits.
  const reader = isMonthFirst || /[a-z]/.test(bare) ? casual : GB;
  const [found] = reader.parse(bare, new Date(`${today}T12:00`), { forwardDate: true });
  if (found?.text !== bare || found.end || found.start.isCertain('hour') || PART_OF_DAY.test(bare))
    return undefined;
  const [year, month, date] = (['year', 'month', 'day'] as const).map((part) => found.start.get(part) ?? 1);
  const day = dayOf(year, month, date);
  if (!isDayInRange(day)) return undefined;
  const isWholeMonth = !found.start.isCertain('day') && !found.start.isCertain('weekday') && date === 1;
  return isWholeMonth ? monthOf(day) : only(day);
}

/** Takes out `lead` and the longest date that follows it, if `suits` agrees. */
function takeDate(
  line: Line,
  lead: string,
  reckoning: Reckoning,
  suits: (words: string, rest: string) => boolean = () => true,
): DayRange | undefined {
  return line.takeWithRest(lead, (_, rest) => {
    const words = rest.split('\n')[0].split(' ', MOST_WORDS);
    for (let count = words.length; count > 0; count--) {
      const text = words
        .slice(0, count)
        .join(' ')
        .replace(/[\s,;.!?)]+$/, '');
      // "By Jan Smith" names a person.
      if (monthNumber(text) && /^ \p{Lu}/u.test(rest.slice(text.length))) continue;
      const value = suits(text, rest.slice(text.length)) ? daysNamed(text, reckoning) : undefined;
      if (value) return { value, length: text.length };
    }
  });
}

const isLast = (_: string, rest: string): boolean => new RegExp(`^${AT_THE_END}`).test(rest);
/** "Delay it by a week" gives a length, not a date. */
const isNoSpan = (words: string): boolean =>
  !/^(?:an?|\d+|one|two|three) ?(?:d|w|days?|weeks?|months?|years?)$/i.test(words);

/** "By Friday", "due 3 March", "before the 15th", "in two weeks". */
export function takeDeadline(line: Line, reckoning: Reckoning): Day | undefined {
  const by =
    takeDate(
      line,
      '(?:due(?: by| on| in(?= [a-z]{3,}$))?:?|by|deadline:?|no later than) ',
      reckoning,
      isNoSpan,
    ) ?? takeDate(line, `(?<=(?:by|due) (?:${CLOCK_TIME}|noon) )`, reckoning);
  // "By March" means before it is far along, and "by next week" some time in it.
  if (by)
    return by.from.endsWith('-01') && by.to === monthOf(by.from).to && by.from > reckoning.today
      ? by.from
      : by.to;
  const before = takeDate(line, '(?<!not )before ', reckoning, isNoSpan);
  if (before) return before.from > reckoning.today ? addDays(before.from, -1) : reckoning.today;
  return takeDate(line, '(?=(?:in|within) (?:\\d|an? |one|two|three|four|five|six|eight|ten))', reckoning)
    ?.to;
}

/** "From Monday", "starting 1 March", "after the 15th". */
export function takeStart(line: Line, reckoning: Reckoning): Day | undefined {
  const isDate = (words: string): boolean => isNoSpan(words) && !/^(?:may|april|june|jan|sun)$/i.test(words);
  const from = takeDate(
    line,
    '(?:start(?:ing|s)?(?: on| from| in)?|not before|not until) ',
    reckoning,
    isNoSpan,
  );
  // "Notes from Monday" are about the past, so this counts only straight after another phrase.
  const start = from ?? takeDate(line, '(?<=\\n[ ,]*)from ', reckoning, isDate);
  if (start) return start.from;
  const after = takeDate(line, 'after ', reckoning, isDate);
  return after && addDays(after.to, 1);
}

/** A date with no word to say what it is: "tomorrow", "on Friday", "next week". `isOnly` if it is then or never. */
export function takeWhen(line: Line, reckoning: Reckoning): (DayRange & { isOnly: boolean }) | undefined {
  const isPlain = (words: string): boolean =>
    isNoSpan(words) && !monthNumber(words) && !AMBIGUOUS.test(words) && !PAST.test(words) && words !== 'SAT';
  const until = takeDate(
    line,
    '(?:for|until|till) ',
    reckoning,
    (words, rest) => isPlain(words) && isLast(words, rest),
  );
  if (until) return { ...until, isOnly: false };
  const when =
    takeDate(line, '(?:on|in|at) ', reckoning, (words, rest) => isNoSpan(words) && isLast(words, rest)) ??
    takeDate(line, '(?=(?:today|tonight|tomorrow)\\b)', reckoning) ??
    takeDate(
      line,
      '(?<=[\\s,;(])(?<!\\b(?:from|since|last|of|about|every) )(?=\\w)',
      reckoning,
      (words, rest) => isPlain(words) && isLast(words, rest),
    );
  return when && { ...when, isOnly: true };
}
