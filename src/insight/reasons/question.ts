import { availabilityOn, type DayAvailability } from '../../domain/calendar';
import { daysFrom, weekStartOf } from '../../domain/day';
import { recordOn, type Facts } from '../../domain/facts';
import { hoursOf, sum } from '../../domain/hours';
import type { Plan, PlanDay, Shortfall } from '../../domain/plan';
import { keyProjectOf } from '../../domain/settings';
import type { Task } from '../../domain/task';
import { hourValue, rateOf } from '../../domain/utility';
import { dayCounter, weeklyNeed } from '../../domain/weeks';
import { plannedHours } from '../what-if/plan-differences';

/** A task on one day of a plan. */
export interface Question {
  facts: Facts;
  plan: Plan;
  task: Task;
  day: PlanDay;
  /** The day's place in the plan; today is 0. */
  index: number;
  hours: number;
}

/** The task's week, as it stands on the morning of the day in question. */
export interface Week {
  /** Its minimum, less the share of any days off. */
  need: number;
  /** Logged, or planned on earlier days. */
  before: number;
  shortfall?: Shortfall;
  later: PlanDay[];
  /** All of the week's days that the plan has. */
  days: PlanDay[];
}

export function weekOf({ facts, plan, task, day }: Question): Week {
  const { settings } = facts;
  const today = plan.days[0].date;
  const start = weekStartOf(day.date, settings.weekStarts);
  const dates = daysFrom(start, 7);
  const days = plan.days.filter(({ date }) => dates.includes(date));
  const logged = facts.days.filter(({ date }) => date >= start && date < today);
  const earlier = days.filter(({ date }) => date < day.date);
  // Whether it still waits for another task is judged from the plan, as the log may be only its last weeks.
  const counted = dayCounter(facts, today)({ ...task, after: undefined }, dates);
  return {
    need:
      start <= today
        ? (plan.thisWeek.find((minimum) => minimum.task === task.id)?.need ?? 0)
        : weeklyNeed(task, counted),
    before: sum(logged, ({ done }) => hoursOf(done, task.id)) + plannedHours(earlier, task.id),
    shortfall: plan.shortfalls.find(
      (each) => each.task === task.id && each.kind === 'weekly_min' && dates.includes(each.by),
    ),
    later: days.filter(({ date }) => date > day.date),
    days,
  };
}

/** What a project has left on the morning of the plan's day `index`. Other tasks never end. */
export function hoursLeftOn(
  plan: Plan,
  { id, totalHours = Infinity, doneHours }: Task,
  index: number,
): number {
  const doneBefore = plan.projects.find(({ task }) => task === id)?.doneBefore ?? doneHours;
  return totalHours - doneBefore - plannedHours(plan.days.slice(0, index), id);
}

/** The day's free time as the plan saw it, however late the question is asked. */
export function availabilityFor({ facts, plan, day, index }: Question): DayAvailability {
  const time = index === 0 ? plan.plannedFrom : undefined;
  const soFar = time === undefined ? undefined : { time, done: recordOn(facts.days, day.date).done };
  return availabilityOn(facts.settings, facts.calendars, day.date, soFar);
}

/** What an hour of `task` gives on the day, less the cost of its energy and emotional load. */
export function hourlyWorth({ facts: { settings }, plan, index }: Question, task: Task): number {
  const key = keyProjectOf(settings);
  const progress = key?.totalHours ? Math.min(1, 1 - hoursLeftOn(plan, key, index + 1) / key.totalHours) : 1;
  return hourValue(rateOf(settings, task, index + 1), progress);
}
