import type { Span } from '../../domain/events';
import { sum } from '../../domain/hours';
import type { Effort } from './effort';
import { instantOfMoment, midnightOf, type CalendarEvent, type Length, type Moment } from './event';
import { repeatsOf, stepsToRepeat } from './repeats';
import type { RepeatRule } from './rule';
import { DAY, modulo, roundDown, type WallTime } from './wall-time';
import { instantIn, type Zone } from './zone';

/** A run of a series' occurrences that "this and all later events" has changed in the same way. */
interface Stretch {
  from: WallTime;
  shift: number;
  like: CalendarEvent;
}

/** What the clocks of the series' own zone show at `moment`. A bare date takes the series' time of day. */
export function onClockOf({ start }: CalendarEvent, moment: Moment): WallTime {
  if (start.isDate) return midnightOf(moment);
  if (moment.isDate) return moment.wall + modulo(start.wall, DAY);
  if (moment.zone === start.zone) return moment.wall;
  const instant = instantOfMoment(moment);
  return instant + start.zone(instant);
}

function spanOf(zone: Zone, wall: WallTime, { days, elapsed }: Length): Span {
  const start = instantIn(zone, wall);
  return [start, (days === 0 ? start : instantIn(zone, wall + days)) + elapsed];
}

function lastOf(series: CalendarEvent, { until }: RepeatRule): WallTime {
  if (!until) return Infinity;
  return until.kind === 'utc' ? until.wall + series.start.zone(until.wall) : until.wall;
}

function stretchesOf(series: CalendarEvent, changes: readonly CalendarEvent[]): Stretch[] {
  const later = changes.flatMap((change) => {
    if (!change.replaces?.andFuture) return [];
    const from = onClockOf(series, change.replaces.start);
    return { from, shift: onClockOf(series, change.start) - from, like: change };
  });
  return [{ from: -Infinity, shift: 0, like: series }, ...later.sort((a, b) => a.from - b.from)];
}

function removalTest(series: CalendarEvent, changes: readonly CalendarEvent[]): (wall: WallTime) => boolean {
  const removed = [...series.deleted, ...changes.flatMap(({ replaces }) => replaces?.start ?? [])];
  const times = new Set(removed.map((moment) => onClockOf(series, moment)));
  const dates = new Set(removed.filter(({ isDate }) => isDate).map(({ wall }) => wall));
  return (wall) => removed.length > 0 && (times.has(wall) || dates.has(roundDown(wall, DAY)));
}

/** Whether the series, as it stands, has an occurrence that `moment` names. */
export function occursAt(series: CalendarEvent, moment: Moment, effort: Effort): boolean {
  const wall = onClockOf(series, moment);
  effort.spend((series.deleted.length + series.added.length) / 10);
  if (removalTest(series, [])(wall)) return false;
  return (
    [series, ...series.added].some(({ start }) => onClockOf(series, start) === wall) ||
    series.rules.some(
      (rule) => repeatsOf(rule, wall, Math.min(wall, lastOf(series, rule)), effort).length > 0,
    )
  );
}

/** About how many steps `occurrencesOf` takes. */
export function stepsToWriteOut(series: CalendarEvent, [from, to]: Span): number {
  if (series.status === 'cancelled') return 0;
  const earliest = from - series.length.days - series.length.elapsed - DAY;
  return sum(series.rules, (rule) => stepsToRepeat(rule, earliest, Math.min(to + DAY, lastOf(series, rule))));
}

/**
 * The time that an event covers in `range`, less the occurrences that `changes` stand in for.
 * Each run of spans comes with the event that it is like: the series, or a change to all its later events.
 */
export function occurrencesOf(
  series: CalendarEvent,
  changes: readonly CalendarEvent[],
  range: Span,
  effort: Effort,
): { like: CalendarEvent; spans: Span[] }[] {
  const { start, rules, added } = series;
  const isRemoved = removalTest(series, changes);
  const stretches = stretchesOf(series, changes);

  return stretches.map(({ from, shift, like }, index) => {
    effort.spend(1 + rules.length + added.length + changes.length);
    const spans: Span[] = [];
    if (like.status === 'cancelled') return { like, spans };
    // A day either way covers any zone's offset.
    const earliest = (length: Length): WallTime =>
      Math.max(from, range[0] - shift - length.days - length.elapsed - DAY);
    const latest = Math.min((stretches[index + 1]?.from ?? Infinity) - 1, range[1] - shift + DAY);
    const add = (wall: WallTime, length: Length): void => {
      if (wall < earliest(length) || wall > latest || isRemoved(wall)) return;
      const span = spanOf(start.zone, wall + shift, length);
      if (span[1] > span[0] && span[1] > range[0] && span[0] < range[1]) spans.push(span);
    };

    // "Delete this and all later events" on the first leaves a rule that ends before it starts.
    if (rules.length === 0 || rules.some((rule) => lastOf(series, rule) >= start.wall))
      add(start.wall, like.length);
    for (const extra of added) add(onClockOf(series, extra.start), extra.length ?? like.length);
    for (const rule of rules) {
      const last = Math.min(latest, lastOf(series, rule));
      for (const wall of repeatsOf(rule, earliest(like.length), last, effort)) add(wall, like.length);
    }
    return { like, spans };
  });
}
