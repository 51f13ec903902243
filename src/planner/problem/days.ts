import { availabilityOn, type DayAvailability, type SoFar } from '../../domain/calendar';
import { energyShareOn, energyTerms, illnessesIn } from '../../domain/capacity';
import type { Day } from '../../domain/day';
import { recordOn, type Facts } from '../../domain/facts';
import { hoursOf, sum, totalHours } from '../../domain/hours';
import { isAllowedOn, isPausedOn, type Task } from '../../domain/task';
import { rateOf, type Rate } from '../../domain/utility';
import { releasedOn } from '../../domain/weeks';
import { clockLimitsOf } from './clock-limits';
import type { ProblemDay } from './problem';

const WORTHLESS: Rate = { steady: 0, urgent: 0 };

export function soFarOn({ now, days }: Facts, date: Day): SoFar | undefined {
  return now?.date === date ? { time: now.time, done: recordOn(days, date).done } : undefined;
}

/** Late in a day, a daily minimum asks only for what can still be done. */
function limitToTimeLeft(day: ProblemDay, tasks: readonly Task[], step: number): void {
  let hours = day.hours - sum(day.fixed, (fixed) => fixed);
  tasks.forEach((task, i) => {
    const missing = day.dailyNeed[i] - day.fixed[i];
    if (missing <= 0) return;
    const room = Math.min(hours, day.clock?.room[i] ?? Infinity);
    const possible = room >= missing ? missing : step > 0 ? step * Math.floor(room / step + 1e-9) : room;
    const fits = day.fixed[i] + Math.max(room < missing ? possible : room, 0) >= task.min - 1e-9;
    const added = fits ? Math.max(0, possible) : 0;
    day.dailyNeed[i] = day.fixed[i] + added;
    if (added > 0) hours -= Math.max(added, task.min - day.fixed[i]);
  });
}

export interface DaysOfProblem {
  days: ProblemDay[];
  availabilities: DayAvailability[];
}

/** Each day's budgets, rates and fixed hours. `left` is what each project has left before the first of `dates`. */
export function problemDays(
  facts: Facts,
  tasks: readonly Task[],
  dates: readonly Day[],
  left: readonly number[],
): DaysOfProblem {
  const { settings, calendars } = facts;
  const today = recordOn(facts.days, dates[0]);
  const illnesses = illnessesIn(facts.days);
  const released = tasks.map((task) => releasedOn(facts, task));
  const unclaimed = [...left];
  const soFar = soFarOn(facts, dates[0]);
  const availabilities = dates.map((date, t) =>
    availabilityOn(settings, calendars, date, t === 0 ? soFar : undefined),
  );

  const days = dates.map((date, t) => {
    const { hours, busyHours, booked, clock } = availabilities[t];
    const overrides = settings.overrides.filter((override) => override.date === date);
    const day: ProblemDay = {
      date,
      hours,
      busyHours,
      energy: energyTerms(settings, t === 0 ? today : undefined, energyShareOn(illnesses, date)),
      fixed: [],
      addable: [],
      dailyNeed: [],
      rates: tasks.map((task) => (t < settings.horizon ? rateOf(settings, task, t + 1) : WORTHLESS)),
      clock: undefined,
    };
    const hasBookings = totalHours(booked) > 0;
    tasks.forEach((task, i) => {
      const allowed = isAllowedOn(task, date, settings.daysOff) && date >= (released[i] ?? date);
      const override = task.archived ? undefined : overrides.findLast((other) => other.task === task.id);
      // A booking after the deadline would hold back hours that are due before it.
      const afterDeadline = task.deadline !== undefined && task.deadline >= dates[0] && date > task.deadline;
      const keepsBooking =
        hasBookings && !afterDeadline && !settings.daysOff.includes(date) && !isPausedOn(task, date);
      const wanted = override?.hours ?? (keepsBooking ? hoursOf(booked, task.id) : 0);
      const fixed = Math.max(t === 0 ? hoursOf(today.done, task.id) : 0, Math.min(wanted, unclaimed[i]));
      unclaimed[i] = Math.max(0, unclaimed[i] - fixed);
      day.fixed.push(fixed);
      day.addable.push(allowed && !override);
      day.dailyNeed.push(allowed && released[i] !== null ? Math.min(task.dailyMin, hours) : 0);
    });
    if (clock) {
      const given = tasks.map(({ id }) => Math.max(hoursOf(today.done, id), hoursOf(booked, id)));
      day.clock = clockLimitsOf(tasks, day, clock, t === 0 ? given : undefined);
    }
    if (t === 0 && soFar) limitToTimeLeft(day, tasks, settings.step);
    return day;
  });
  return { days, availabilities };
}
