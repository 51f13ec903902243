import {
  arrange,
  breakBetween,
  reordered,
  sensibleOrder,
  trimmedToFit,
  type Block,
  type Stint,
  type TaskNeed,
} from './order-of-day';
import { layoutOn, type DayLayout } from './calendar';
import { DayFrame, minutesOf, MS_PER_HOUR, timeAt, timeFromMinutes, type ClockTime } from './clock';
import type { Day } from './day';
import type { Calendar, Span } from './events';
import { recordOn, type Facts } from './facts';
import { afterFirst, between, lengthOf, timeToFill, type Gap } from './gaps';
import { hoursOf, totalHours, type HoursByTask } from './hours';
import { needOf, place, PLACING_TOLERANCE } from './placement';
import type { PlanDay } from './plan';
import { findTask, type Settings } from './settings';
import type { TaskId } from './task';

/** A day's plan, and how far it has come. */
export interface TimelineInput {
  settings: Settings;
  calendars: readonly Calendar[];
  date: Day;
  /** With what is already logged. */
  planned: HoursByTask;
  /** The plan's morning stage, whose tasks go first. */
  morning?: HoursByTask;
  done: HoursByTask;
  /** The order that the user chose. */
  order?: readonly TaskId[];
  /** Blocks start no earlier than this. Without it, the whole day is used. */
  time?: ClockTime;
  /** A block that only fits if it began a few minutes ago is taken to be under way. */
  grace?: boolean;
  /** The next block waits for the break that this has earned, if there is room. */
  stint?: Stint;
}

interface Row {
  /** Instants, in milliseconds. */
  start: number;
  end: number;
  /** The planned hours in it that are not yet logged. */
  hours: number;
  /** Where those hours lie. A long block has a short break between its sittings. */
  sittings: Span[];
}

export interface BlockRow extends Row {
  kind: 'block';
  task: TaskId;
}

export interface EventRow extends Row {
  kind: 'event';
  name: string;
  task?: TaskId;
  /** Its place in `settings.commitments`, if it was typed in. */
  commitment?: number;
}

export type TimelineRow = BlockRow | EventRow;

export interface Timeline {
  /** Earliest first. All the day's events are here, past ones too. */
  rows: TimelineRow[];
  /** Planned hours that no longer fit. */
  unplaced: HoursByTask;
  /** The free time that is left. */
  freeHours: number;
}

const TIDY_MS = 5 * 60_000;
const GRACE_MINUTES = [5, 10, 15];

/** Rounded down, so that what fits still does. */
function inWholeMinutes(hours: number): number {
  return Math.floor((hours + PLACING_TOLERANCE) * 60) / 60;
}

function needsOf(
  { settings, planned, morning, done, order = [] }: TimelineInput,
  day: DayLayout,
): TaskNeed[] {
  return reordered(sensibleOrder(settings, planned, morning), order).flatMap((task) => {
    const [planHours, logged, booked] = [planned, done, day.booked].map((hours) => hoursOf(hours, task.id));
    const { hours, shortest, windows } = needOf(
      task,
      { planned: planHours, logged, booked },
      day.clock.windows(task),
    );
    const need = { task, hours: inWholeMinutes(hours), shortest: inWholeMinutes(shortest), windows };
    return need.hours > 0 ? need : [];
  });
}

/** Without planning hours, needs keep to waking hours. Failing that they run late, and failing that start early. */
function inWakingHours(needs: TaskNeed[], { waking }: DayLayout): TaskNeed[] {
  if (!waking) return needs;
  const limits: Gap[] = [waking];
  for (let from = waking[0]; from > 0; from -= 0.25) limits.push([from, Infinity]);
  for (const [from, to] of limits) {
    const limited = needs.map((need) => {
      const inside = { ...need, windows: between(need.windows, from, to) };
      // A task whose own times are at dawn does not wake the others.
      return need.task.times && !place([inside]) ? need : inside;
    });
    if (place(limited)) return limited;
  }
  return needs;
}

function blocksOf(needs: TaskNeed[], day: DayLayout, { settings, order = [], done }: TimelineInput): Block[] {
  const { frame, events } = day;
  const tidy = (hour: number): number =>
    frame.hourAt(Math.ceil(Math.round(frame.start + hour * MS_PER_HOUR) / TIDY_MS) * TIDY_MS);
  const fitting = inWakingHours(place(needs) ? needs : trimmedToFit(needs), day);
  const around = {
    events: events.map(({ from, to }): Gap => [from, to]),
    tidy,
    strict: order.length > 0,
    energy: settings.budgets.energy,
  };
  const blocks = arrange(fitting, around) ?? [];
  const [first] = [...blocks].sort((a, b) => a.sittings[0][0] - b.sittings[0][0]);
  const opensWithRest = fitting.length > 1 && first?.task === fitting.at(-1)?.task && first.task.energy === 0;
  if (!opensWithRest || around.strict || totalHours(done) > 0) return blocks;

  // Rest is what fills a short first gap most neatly, but it is worth splitting some work to save it for later.
  const restingLater = fitting.map((need) =>
    need.task === first.task ? { ...need, windows: between(need.windows, first.sittings[0][1]) } : need,
  );
  return arrange(restingLater, around) ?? blocks;
}

function spansOf(gaps: readonly Gap[], { frame }: DayLayout): Span[] {
  return gaps.map(([from, to]) => [frame.instantAt(from), frame.instantAt(to)]);
}

/** A task's logged hours are set against its earliest events. */
function eventRows({ planned, done }: TimelineInput, day: DayLayout): EventRow[] {
  return day.events.map(({ name, from, to, task, commitment }, index) => {
    let owed: Gap[] = [];
    if (task !== undefined) {
      const booked = day.bookings.filter((_, other) => day.events[other].task === task).flat();
      const [first] = afterFirst(booked, hoursOf(done, task));
      owed = between(day.bookings[index], first?.[0] ?? Infinity, timeToFill(booked, hoursOf(planned, task)));
    }
    const [[start, end]] = spansOf([[from, to]], day);
    return {
      kind: 'event',
      name,
      start,
      end,
      task,
      commitment,
      hours: lengthOf(owed),
      sittings: spansOf(owed, day),
    };
  });
}

function timelineFrom(input: TimelineInput, time: ClockTime | undefined): Timeline {
  const { settings, calendars, date, done } = input;
  const day = layoutOn(settings, calendars, date, time === undefined ? undefined : { time, done });
  const needs = needsOf(input, day);
  const blocks = blocksOf(needs, day, input);
  const blockRows = blocks.map(({ task, sittings }): BlockRow => {
    const spans = spansOf(sittings, day);
    const hours = inWholeMinutes(lengthOf(sittings));
    return {
      kind: 'block',
      task: task.id,
      start: spans[0][0],
      end: spans[spans.length - 1][1],
      hours,
      sittings: spans,
    };
  });
  const unplaced = needs.map(({ task, hours }): [TaskId, number] => {
    const placed = lengthOf(blocks.flatMap((block) => (block.task === task ? block.sittings : [])));
    return [task.id, Math.round((hours - placed) * 60) / 60];
  });
  return {
    rows: [...eventRows(input, day), ...blockRows].sort((a, b) => a.start - b.start),
    unplaced: Object.fromEntries(unplaced.filter(([, hours]) => hours > 0)),
    freeHours: lengthOf(day.clock.gaps),
  };
}

/** The day from the end of the break that is being taken, unless that would cost hours or split a block. */
function afterBreak(input: TimelineInput, plain: Timeline, now: number): Timeline | undefined {
  const { settings, stint } = input;
  const last = findTask(settings, stint?.task);
  const next = findTask(settings, plain.rows.find(({ kind }) => kind === 'block')?.task);
  if (!stint || !last || !next || stint.end >= now + TIDY_MS) return undefined;
  const pause = breakBetween(last, stint.hours, next, settings.budgets.energy);
  const until = Math.floor(stint.end / TIDY_MS) * TIDY_MS + pause * MS_PER_HOUR;
  const frame = new DayFrame(input.date, settings.dayStarts);
  if (until <= now || frame.hourAt(until) >= frame.length) return undefined;
  const rested = timelineFrom(input, timeAt(until));
  const fits = Object.keys(rested.unplaced).length === 0 && rested.rows.length <= plain.rows.length;
  return fits ? { ...rested, freeHours: plain.freeHours } : undefined;
}

/** A day's hours that are not yet logged, on the clock and among its events. It needs no solver. */
export function timelineOn(input: TimelineInput): Timeline {
  const { settings, date, time, grace } = input;
  const timeline = timelineFrom(input, time);
  if (!grace || time === undefined) return timeline;

  const frame = new DayFrame(date, settings.dayStarts);
  const now = frame.instantAt(frame.hourOf(time));
  const rested = afterBreak(input, timeline, now);
  if (rested) return rested;
  const isOnTrack = ({ rows, unplaced }: Timeline): boolean =>
    Object.keys(unplaced).length === 0 && rows.some(({ start, end }) => start < now + TIDY_MS && end > now);
  if (isOnTrack(timeline)) return timeline;
  for (const minutes of GRACE_MINUTES) {
    const began = timeFromMinutes(Math.ceil(minutesOf(time) / 5) * 5 - minutes);
    if (frame.hourOf(began) > frame.hourOf(time)) break;
    const underWay = timelineFrom(input, began);
    if (isOnTrack(underWay)) return { ...underWay, freeHours: timeline.freeHours };
  }
  return timeline;
}

function tasksInOrder({ rows }: Timeline): TaskId[] {
  return [...new Set(rows.flatMap((row) => (row.kind === 'block' ? [row.task] : [])))];
}

/** The order that moves a task's block earlier (-1) or later (1) by as little as it can, if it can move at all. */
export function movedOrder(input: TimelineInput, task: TaskId, direction: -1 | 1): TaskId[] | undefined {
  const shown = tasksInOrder(timelineOn(input));
  const at = shown.indexOf(task);
  if (at < 0) return undefined;
  const others = shown.filter((id) => id !== task);
  for (let to = at + direction; to >= 0 && to < shown.length; to += direction) {
    const order = [...others.slice(0, to), task, ...others.slice(to)];
    const landed = tasksInOrder(timelineOn({ ...input, order })).indexOf(task);
    if (landed >= 0 && Math.sign(landed - at) === direction) return order;
  }
  return undefined;
}

/** The timeline of one of a plan's days, as the facts stand. */
export function timelineOf(
  { settings, calendars, days, now }: Facts,
  { date, hours, morning }: PlanDay,
): Timeline {
  const { done, order } = recordOn(days, date);
  const time = now?.date === date ? now.time : undefined;
  return timelineOn({ settings, calendars, date, planned: hours, morning, done, order, time });
}

/** The timeline of a later day. Its hours are an outlook and in no steps, so they are rounded to five minutes. */
export function timelineAhead(facts: Facts, day: PlanDay): Timeline {
  const roundedBy = (round: (value: number) => number): Timeline => {
    const hours = Object.entries(day.hours).map(([id, amount]) => [
      id,
      round((amount + PLACING_TOLERANCE) * 12) / 12,
    ]);
    return timelineOf(facts, { ...day, hours: Object.fromEntries(hours) });
  };
  const nearest = roundedBy(Math.round);
  return Object.keys(nearest.unplaced).length === 0 ? nearest : roundedBy(Math.floor);
}

/** Each unbroken stretch of a task's hours, earliest first. */
export function sittingsOf(rows: readonly TimelineRow[]): { task: TaskId; start: number; end: number }[] {
  return rows
    .flatMap(({ task, sittings }) =>
      task === undefined ? [] : sittings.map(([start, end]) => ({ task, start, end })),
    )
    .filter(({ start, end }) => end > start)
    .sort((a, b) => a.start - b.start);
}
