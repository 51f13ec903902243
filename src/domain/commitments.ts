import { DayFrame, minutesOf, rangeLength, timeFromMinutes, type ClockTime, type TimeRange } from './clock';
import { addDays, daysFrom, weekdayOf, type Day } from './day';
import { eventsOn } from './events';
import { InputError } from './input-error';
import type { Commitment, Settings } from './settings';

/** A range that runs past midnight for longer than this has most likely had its ends mixed up. */
const LONGEST_NIGHT_HOURS = 16;

/** What the first run offers to keep free. */
export const MEALS = [
  { name: 'Lunch', from: '13:00', to: '13:30' },
  { name: 'Dinner', from: '18:00', to: '18:45' },
];

export function isMeal({ name, date, task }: Commitment): boolean {
  return date === undefined && task === undefined && MEALS.some((meal) => meal.name === name);
}

function isSame(a: Commitment, b: Commitment): boolean {
  const essence = ({ name, from, to, date, days, task }: Commitment): string =>
    JSON.stringify([name, from, to, date, days, task]);
  return essence(a) === essence(b);
}

/** Adds, replaces or removes a commitment. The old one is found by value, as another tab may have moved it. */
export function withCommitment(
  settings: Settings,
  old: Commitment | undefined,
  next: Commitment | undefined,
): Settings {
  const commitments = [...(settings.commitments ?? [])];
  const place = old ? commitments.findIndex((each) => isSame(each, old)) : -1;
  commitments.splice(place < 0 ? commitments.length : place, 1, ...(next ? [next] : []));
  return { ...settings, commitments: commitments.length > 0 ? commitments : undefined };
}

/** The next whole hour, which is when most meetings begin. */
export function nextHour(now: Date): TimeRange {
  const start = (now.getHours() + 1) * 60;
  return { from: timeFromMinutes(start), to: timeFromMinutes(start + 60) };
}

/** The same length from another start. */
export function startingAt(range: TimeRange, from: ClockTime): TimeRange {
  return { from, to: timeFromMinutes(minutesOf(from) + rangeLength(range) * 60) };
}

/** The date that someone means by a bare time: tonight's small hours are on tomorrow's date. */
export function dateMeant(from: ClockTime, today: Day, dayStarts: ClockTime): Day {
  return from < dayStarts ? addDays(today, 1) : today;
}

export function runsPastMidnight({ from, to }: TimeRange): boolean {
  return to <= from && to !== '00:00';
}

/** Throws an `InputError` for a typed range that is more likely a slip than a night. */
export function refuseBackwards(range: TimeRange): void {
  if (!runsPastMidnight(range) || rangeLength(range) <= LONGEST_NIGHT_HOURS) return;
  const slip = range.from === range.to ? 'It ends when it starts.' : 'It ends before it starts.';
  throw new InputError(`${slip} Choose a later end. For a whole day, choose midnight at both ends.`);
}

/** The commitments that share time with this one, on its date or in the week from `today`. */
export function overlapping(settings: Settings, commitment: Commitment, today: Day): Commitment[] {
  const others = settings.commitments ?? [];
  const together = { ...settings, commitments: [...others, commitment] };
  const starts = commitment.date
    ? [commitment.date]
    : daysFrom(today, 7).filter((date) => commitment.days?.includes(weekdayOf(date)));
  const places = starts
    .flatMap((date) => [date, addDays(date, 1)])
    .flatMap((date) => {
      const events = eventsOn(together, [], new DayFrame(date, '00:00'));
      const own = events.filter((event) => event.commitment === others.length);
      return events
        .filter((event) => own.some(({ from, to }) => event.from < to && event.to > from))
        .map((event) => event.commitment);
    });
  return others.filter((_, place) => places.includes(place));
}
