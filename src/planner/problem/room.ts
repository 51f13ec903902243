import { availabilityOn, type DayAvailability } from '../../domain/calendar';
import { ENERGY_GAIN } from '../../domain/capacity';
import { addDays, daysBetween, daysFrom, weekStartOf, type Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { hoursOf, sum, totalHours } from '../../domain/hours';
import { isAllowedOn, type Task } from '../../domain/task';
import { dayShares, releasedOn } from '../../domain/weeks';

/** Past this many days, a day's room is taken from a whole number of weeks earlier. */
const SURVEYED_DAYS = 371;

interface Surveyed extends DayAvailability {
  date: Day;
  /** What bookings and daily minimums leave. */
  spareHours: number;
  spareEnergy: number;
}

/**
 * How much of a task each day could hold, at any distance: hours, calendars, blocks and maximums all count.
 * Days are counted from today, and this week's past days are below zero.
 */
export class Rooms {
  /** The first day of this week. */
  readonly first: number;
  private readonly surveyed: Surveyed[] = [];
  private readonly byTask = new Map<Task, number[]>();
  private readonly dailies: Task[];
  private readonly shareOf: (date: Day) => number;

  constructor(
    private readonly facts: Facts,
    private readonly today: Day,
    private readonly known: readonly DayAvailability[],
  ) {
    const { tasks, weekStarts } = facts.settings;
    this.first = daysBetween(today, weekStartOf(today, weekStarts));
    this.dailies = tasks.filter(({ dailyMin, archived }) => dailyMin > 0 && !archived);
    this.shareOf = dayShares(facts.days);
  }

  hoursOn(t: number): number {
    return this.day(t).hours;
  }

  /** From today to `last`, within each week's maximum. `logged` is the task's hours earlier this week. */
  until(task: Task, last: number, logged: number): number[] {
    const rooms = this.between(task, 0, last);
    const { weeklyMax = Infinity } = task;
    for (let start = this.first; start <= last && weeklyMax < Infinity; start += 7) {
      const from = Math.max(0, start);
      const week = rooms.slice(from, start + 7);
      const most = Math.max(0, weeklyMax - (start < 0 ? logged : 0));
      const total = sum(week, (hours) => hours);
      if (total > most) week.forEach((hours, offset) => (rooms[from + offset] = (hours * most) / total));
    }
    return rooms;
  }

  /** The room of this week's past days, as far as they could be asked for. */
  earlierThisWeek(task: Task, started: Day): number {
    const from = task.started && task.started > started ? task.started : started;
    const released = releasedOn(this.facts, task);
    const dates = daysFrom(addDays(this.today, this.first), -this.first);
    return sum(this.between(task, this.first, -1), (hours, offset) => {
      const date = dates[offset];
      return date < from || released === null || date < (released ?? date) ? 0 : hours * this.shareOf(date);
    });
  }

  /** Day by day, with no regard for weekly maximums. */
  between(task: Task, first: number, last: number): number[] {
    const rooms = this.byTask.get(task) ?? [];
    this.byTask.set(task, rooms);
    for (let t = this.first + rooms.length; t <= last; t++)
      rooms.push(t < SURVEYED_DAYS ? this.roomOn(task, t) : rooms[rooms.length - 7]);
    return last < first ? [] : rooms.slice(first - this.first, last + 1 - this.first);
  }

  private roomOn(task: Task, t: number): number {
    const { daysOff, overrides } = this.facts.settings;
    const { date, booked, clock, spareHours, spareEnergy } = this.day(t);
    const given = hoursOf(booked, task.id);
    const override = overrides.findLast((other) => other.task === task.id && other.date === date);
    if (override || !isAllowedOn(task, date, daysOff)) return override?.hours ?? given;

    const shortest = Math.min(task.min, task.totalHours ?? Infinity) - 1e-9;
    const placeable = clock
      ? sum(clock.windows(task), ([from, to]) => (to - from > shortest ? to - from : 0))
      : Infinity;
    const affordable = task.energy > 0 ? spareEnergy / task.energy : Infinity;
    const kept = Math.max(given, task.dailyMin);
    const most = Math.min(task.max, kept + Math.min(spareHours, affordable), given + placeable);
    return Math.max(given, most > shortest ? most : 0);
  }

  private day(t: number): Surveyed {
    if (t >= SURVEYED_DAYS) return this.day(SURVEYED_DAYS - 7 + (t % 7));
    return (this.surveyed[t - this.first] ??= this.survey(t));
  }

  private survey(t: number): Surveyed {
    const { settings, calendars } = this.facts;
    const date = addDays(this.today, t);
    const availability = this.known[t] ?? availabilityOn(settings, calendars, date);
    const { hours, busyHours, booked, clock } = availability;
    const unbooked = (task: Task): number =>
      isAllowedOn(task, date, settings.daysOff) ? Math.max(0, task.dailyMin - hoursOf(booked, task.id)) : 0;
    const energy = settings.budgets.energy * (settings.keyProject === undefined ? 1 : 1 + ENERGY_GAIN);
    return {
      hours,
      busyHours,
      booked,
      clock,
      date,
      spareHours: Math.max(0, hours - totalHours(booked) - sum(this.dailies, unbooked)),
      spareEnergy: Math.max(0, energy - sum(this.dailies, (task) => task.energy * unbooked(task))),
    };
  }
}
