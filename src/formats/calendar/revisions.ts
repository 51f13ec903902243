// A file may hold several revisions of one event, in one VCALENDAR or spread over many.
import { textOf, type Component } from './components';
import type { Effort } from './effort';
import { instantOfMoment, type CalendarEvent, type Source } from './event';
import { occursAt, onClockOf } from './occurrences';
import { DAY, MINUTE, modulo, parseTime } from './wall-time';

/** An event or a series, with the changes to its occurrences that still hold. */
export interface Series {
  /** Several only where a program has given one UID to different events. */
  originals: CalendarEvent[];
  changes: CalendarEvent[];
}

function sequenceOf({ event }: Source): number {
  return Number(textOf(event, 'SEQUENCE')) || 0;
}

/** When it was last written, or NaN. Some programs fill the stamp with the event's own start. */
function stampOf(event: Component): number {
  const stamp = textOf(event, 'LAST-MODIFIED') || textOf(event, 'DTSTAMP');
  try {
    return stamp.slice(0, 15) === textOf(event, 'DTSTART').slice(0, 15) ? NaN : parseTime(stamp).wall;
  } catch {
    return NaN;
  }
}

function highest<Item>(items: Item[], measure: (item: Item) => number, slack = 0): Item[] {
  const values = items.map(measure);
  const top = values.reduce((a, b) => Math.max(a, b));
  return items.filter((_, index) => !(values[index] < top - slack));
}

/** As RFC 5546 has it: the highest `SEQUENCE`, then the latest stamp. One export's stamps may be seconds apart. */
function newest(sources: Source[]): Source[] {
  if (sources.length < 2) return sources;
  const latest = highest(highest(sources, sequenceOf), ({ event }) => stampOf(event), MINUTE);
  return highest(latest, ({ isWithdrawn }) => Number(isWithdrawn));
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function groupedByUid(sources: readonly Source[]): Source[][] {
  return grouped(sources, ({ event }) => textOf(event, 'UID') || event).map((group) =>
    group.every(({ isAnswer }) => isAnswer) ? group : group.filter(({ isAnswer }) => !isAnswer),
  );
}

/** Exchange names the occurrence of a timed series by the midnight of its day. */
function withPlainId(change: CalendarEvent, original: CalendarEvent, effort: Effort): CalendarEvent {
  const { start, andFuture } = change.replaces!;
  if (start.isDate || modulo(start.wall, DAY) !== 0 || occursAt(original, start, effort)) return change;
  return { ...change, replaces: { start: { ...start, isDate: true }, andFuture } };
}

/** A later revision of the series has been cancelled, or no longer has the occurrence that was changed. */
function isOvertaken(change: CalendarEvent, original: CalendarEvent, effort: Effort): boolean {
  const lead = sequenceOf(original.source) - sequenceOf(change.source);
  if (original.status === 'cancelled' && lead >= 0) return true;
  const isLater =
    lead > 0 || (lead === 0 && stampOf(original.source.event) > stampOf(change.source.event) + MINUTE);
  return isLater && !occursAt(original, change.replaces!.start, effort);
}

/** What the `VEVENT`s of one UID come to. `read` gives nothing for one that cannot be read. */
export function seriesOf(
  sources: Source[],
  read: (source: Source) => CalendarEvent[],
  effort: Effort,
): Series {
  const isChange = ({ event }: Source): boolean => event.lines.has('RECURRENCE-ID');
  const current = newest(sources.filter((source) => !isChange(source)));
  // A cancellation of the whole event need not say when that was.
  const isBare = ({ event, isWithdrawn }: Source): boolean =>
    !event.lines.has('DTSTART') && (isWithdrawn || /^cancelled$/i.test(textOf(event, 'STATUS')));
  if (current.some(isBare)) return { originals: [], changes: [] };

  const originals = current.flatMap(read);
  const original = originals.find(({ rules, added }) => rules.length + added.length > 0) ?? originals.at(0);
  const all = sources.filter(isChange).flatMap(read);
  effort.startEvent();
  const named = original ? all.map((change) => withPlainId(change, original, effort)) : all;
  const changes = grouped(named, ({ replaces }) =>
    original ? onClockOf(original, replaces!.start) : instantOfMoment(replaces!.start),
  ).map((revisions) => {
    const last = newest(revisions.map(({ source }) => source)).at(-1);
    return revisions.find(({ source }) => source === last)!;
  });
  return {
    originals,
    changes: changes.filter((change) => !original || !isOvertaken(change, original, effort)),
  };
}
