import { DayFrame, rangeLength, type ClockTime } from './clock';
import { weekdayAfter, weekdayOf, type Day, type Weekday } from './day';
import { eventsOn, type Calendar, type DayEvent } from './events';
import { between, lengthOf, merged, shared, timeToFill, without, type Gap } from './gaps';
import { hoursOf, sum, totalHours, type HoursByTask } from './hours';
import type { PlanningHours, Settings } from './settings';
import type { Task, TaskId } from './task';

export type { Calendar, Span } from './events';

/** How far a day has come. */
export interface SoFar {
  time: ClockTime;
  done: HoursByTask;
}

/** Where in a day hours can go. */
export interface DayClock {
  /** The free time that is left, without booked events. */
  gaps: Gap[];
  /** The gaps, cut to the task's `times`. */
  windows: (task: Pick<Task, 'times'>) => Gap[];
  /** The free time left before midday. Absent when nothing says where the day's hours lie. */
  morningHours?: number;
}

export interface DayAvailability {
  /** The whole day's hour budget, after busy time. It includes what is logged and booked. */
  hours: number;
  busyHours: number;
  /** Hours that events give to tasks. They are part of `hours`. */
  booked: HoursByTask;
  /** Absent when nothing limits where hours go. */
  clock?: DayClock;
}

/** A day on the clock, in full. */
export interface DayLayout extends DayAvailability {
  clock: DayClock;
  frame: DayFrame;
  events: DayEvent[];
  /** By event: the part of it that counts as its task's hours. */
  bookings: Gap[][];
  /** On a day with no planning hours: the part that a person would use first. */
  waking?: Gap;
}

/** Without planning hours, a day is taken to run from 08:00 to 23:00, or to midnight if its hours need it. */
const WAKING_FROM: ClockTime = '08:00';
const WAKING_HOURS = { usual: 15, most: 16 };
export const MIDDAY: ClockTime = '12:00';

export function planningHoursOn(settings: Settings, weekday: Weekday): PlanningHours | undefined {
  return settings.planningHoursByDay?.[weekday] ?? settings.planningHours;
}

export function planningHoursLength(settings: Settings, weekday?: Weekday): number {
  const range = weekday ? planningHoursOn(settings, weekday) : settings.planningHours;
  return range ? rangeLength(range) : 24;
}

/** The hour budget of a date before calendars and commitments. */
export function usualHoursOn(settings: Settings, date: Day): number {
  const { hours, hoursByDay, hoursByDate } = settings.budgets;
  const weekday = weekdayOf(date);
  return Math.min(hoursByDate[date] ?? hoursByDay[weekday] ?? hours, planningHoursLength(settings, weekday));
}

function planningWindows(settings: Settings, frame: DayFrame): Gap[] | undefined {
  if (!planningHoursOn(settings, weekdayOf(frame.date))) return undefined;
  return frame.cover((later) => {
    const range = planningHoursOn(settings, weekdayAfter(frame.date, later));
    return range ? [range] : [];
  });
}

function timeOf(events: readonly DayEvent[]): Gap[] {
  return merged(events.map(({ from, to }) => [from, to]));
}

/** Nobody does two things at once, so where tasks' events overlap, the one that began first keeps the time. */
function bookingsOf(events: readonly DayEvent[]): Pick<DayLayout, 'bookings' | 'booked'> {
  const booked = new Map<TaskId, number>();
  let reached = 0;
  const bookings = events.map(({ task, from, to }) => {
    if (task === undefined) return [];
    const own = between([[from, to]], reached);
    reached = Math.max(reached, to);
    if (own.length > 0) booked.set(task, (booked.get(task) ?? 0) + lengthOf(own));
    return own;
  });
  return { bookings, booked: Object.fromEntries(booked) };
}

function wakingPart(settings: Settings, frame: DayFrame, free: readonly Gap[], hours: number): Gap {
  const from = Math.max(0, frame.hourOf(WAKING_FROM, 0));
  const askedFor = settings.tasks.flatMap(({ times = [], archived }) =>
    archived ? [] : times.map(({ to }) => frame.hourOf(to) || frame.length),
  );
  const needed = Math.min(timeToFill(between(free, from), hours), from + WAKING_HOURS.most);
  const to = Math.max(from + WAKING_HOURS.usual, needed, ...askedFor);
  return [from, Math.min(frame.length, to)];
}

/** A date's events and free time, in the device's zone. With `soFar`, the time that has passed is not free. */
export function layoutOn(
  settings: Settings,
  calendars: readonly Calendar[],
  date: Day,
  soFar?: SoFar,
): DayLayout {
  const frame = new DayFrame(date, settings.dayStarts);
  const events = eventsOn(settings, calendars, frame);
  const { bookings, booked } = bookingsOf(events);
  const planning = planningWindows(settings, frame);
  const open = planning ?? [[0, frame.length]];
  // A meeting during weekly work, or a lecture that is in two calendars, takes its time once.
  const usuallyFree = without(
    open,
    timeOf(events.filter(({ task, weekly }) => weekly || task !== undefined)),
  );
  const free = without(open, timeOf(events));
  const busyHours = lengthOf(usuallyFree) - lengthOf(free);
  const budget = Math.max(0, usualHoursOn(settings, date) - busyHours);

  const waking = planning ? undefined : wakingPart(settings, frame, free, budget - totalHours(booked));
  const gaps = soFar ? between(free, frame.hourOf(soFar.time), waking?.[1]) : free;
  const bookedAhead = sum(Object.entries(booked), ([id, hours]) =>
    Math.max(0, hours - hoursOf(soFar?.done, id)),
  );
  const midday = frame.hourOf(MIDDAY, 0);
  const hasMorning = midday > 0 && (planning !== undefined || soFar !== undefined || events.length > 0);
  return {
    hours: Math.min(budget, withoutDust(totalHours(soFar?.done) + bookedAhead + lengthOf(gaps))),
    busyHours,
    booked,
    clock: {
      gaps,
      windows: ({ times }) =>
        times?.length
          ? shared(
              gaps,
              frame.cover(() => times),
            )
          : gaps,
      morningHours: hasMorning ? withoutDust(lengthOf(between(gaps, waking?.[0] ?? 0, midday))) : undefined,
    },
    frame,
    events,
    bookings,
    waking,
  };
}

/** Sums of minutes come out a hair under whole steps, which would cost a step. */
function withoutDust(hours: number): number {
  return Math.round(hours * 1e9) / 1e9;
}

/** What a date offers once planning hours, commitments, calendars and the time of day are counted. */
export function availabilityOn(
  settings: Settings,
  calendars: readonly Calendar[],
  date: Day,
  soFar?: SoFar,
): DayAvailability {
  const timed =
    soFar !== undefined ||
    planningHoursOn(settings, weekdayOf(date)) !== undefined ||
    settings.tasks.some(({ times, archived }) => !archived && times?.length);
  if (timed || calendars.length > 0 || settings.commitments?.length) {
    const { hours, busyHours, booked, clock, events } = layoutOn(settings, calendars, date, soFar);
    if (timed || events.length > 0) return { hours, busyHours, booked, clock };
  }
  return { hours: usualHoursOn(settings, date), busyHours: 0, booked: {} };
}

/** The share of a day's hours that can still be used from `time` on: what a first day begun late counts for. */
export function shareLeftOn(
  settings: Settings,
  calendars: readonly Calendar[],
  date: Day,
  time: ClockTime,
): number {
  const whole = availabilityOn(settings, calendars, date).hours;
  if (whole === 0) return 1;
  return availabilityOn(settings, calendars, date, { time, done: {} }).hours / whole;
}
