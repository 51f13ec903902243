import { MS_PER_HOUR, NEARBY_DATES, type DayFrame } from './clock';
import { addDays, weekdayAfter, type Day } from './day';
import { findTask, type Settings } from './settings';
import type { TaskId } from './task';

/** Start and end, in milliseconds since 1970. */
export type Span = [start: number, end: number];

export interface Calendar {
  /** Importing a calendar of the same name replaces this one. */
  name: string;
  /** When set, the events are hours of this task rather than busy time. */
  task?: TaskId;
  /** Repeating events are written out up to this day. */
  coversUntil: Day;
  /** They may overlap, and come in any order. */
  spans: Span[];
  /** By span: what the event is called. One with an empty name goes by the calendar's name. */
  names?: string[];
}

/** Time that is spoken for on one day, whether typed in or imported. It is cut to the day, in hours since its start. */
export interface DayEvent {
  name: string;
  from: number;
  to: number;
  /** The task whose hours it is. */
  task?: TaskId;
  /** Part of the usual week, which the hour budgets already allow for. */
  weekly: boolean;
  /** Its place in `settings.commitments`, if it was typed in. */
  commitment?: number;
}

interface SpanIndex {
  /** The spans' places, by start. */
  byStart: number[];
  /** The latest end up to each of those. It never falls, so it can be searched. */
  reach: number[];
}

const indexes = new WeakMap<readonly Span[], SpanIndex>();

function indexOf(spans: readonly Span[]): SpanIndex {
  let index = indexes.get(spans);
  if (!index) {
    const byStart = [...spans.keys()].sort((a, b) => spans[a][0] - spans[b][0]);
    let latest = -Infinity;
    index = { byStart, reach: byStart.map((place) => (latest = Math.max(latest, spans[place][1]))) };
    indexes.set(spans, index);
  }
  return index;
}

function importedOn({ name, task, spans, names }: Calendar, frame: DayFrame): DayEvent[] {
  const { byStart, reach } = indexOf(spans);
  let [first, last] = [0, reach.length];
  while (first < last) {
    const middle = (first + last) >> 1;
    if (reach[middle] > frame.start) last = middle;
    else first = middle + 1;
  }
  const end = frame.start + frame.length * MS_PER_HOUR;
  const events: DayEvent[] = [];
  for (let next = first; next < byStart.length && spans[byStart[next]][0] < end; next++) {
    const place = byStart[next];
    const [from, to] = spans[place].map((instant) => frame.hourAt(instant));
    events.push({ name: names?.[place] || name, from, to, task, weekly: false });
  }
  return events;
}

function committedOn({ commitments = [] }: Settings, frame: DayFrame): DayEvent[] {
  if (commitments.length === 0) return [];
  const events: DayEvent[] = [];
  for (const later of NEARBY_DATES) {
    const [opens, weekday] = [addDays(frame.date, later), weekdayAfter(frame.date, later)];
    commitments.forEach((commitment, place) => {
      const { name, date, days, task } = commitment;
      if (date === undefined ? !days?.includes(weekday) : date !== opens) return;
      const [from, to] = frame.stretchOf(commitment, later);
      events.push({ name, from, to, task, weekly: date === undefined, commitment: place });
    });
  }
  return events;
}

/** A day's commitments and calendar events, earliest first. */
export function eventsOn(settings: Settings, calendars: readonly Calendar[], frame: DayFrame): DayEvent[] {
  // Events still take the time when their task has been archived or deleted.
  const ownerOf = (id?: TaskId): TaskId | undefined => {
    const task = findTask(settings, id);
    return task && !task.archived ? id : undefined;
  };
  return [...committedOn(settings, frame), ...calendars.flatMap((calendar) => importedOn(calendar, frame))]
    .map((event) => ({
      ...event,
      from: Math.max(0, event.from),
      to: Math.min(frame.length, event.to),
      task: ownerOf(event.task),
    }))
    .filter(({ from, to }) => to > from)
    .sort((a, b) => a.from - b.from || a.to - b.to);
}
