import { loadOf } from '../../domain/capacity';
import { addDays, weekdayOf, weekStartOf } from '../../domain/day';
import { HOURS_EPSILON, hoursOf, sum, withHours } from '../../domain/hours';
import type { PlanDay } from '../../domain/plan';
import { keyProjectOf } from '../../domain/settings';
import { isPausedOn, isProject, type Project } from '../../domain/task';
import { hourValue, rateOf } from '../../domain/utility';
import type { Limit } from './explanation';
import { fixedHoursOn } from '../../domain/fixed-hours';
import { grownShortfalls, lostHours, passedBudget, plannedHours } from '../what-if/plan-differences';
import type { Question } from './question';

export function whyNotMore(question: Question): Limit {
  return ruleAgainst(question) ?? priceOfMore(question);
}

/** An override outranks these rules, so a solve would not run into them. */
function ruleAgainst(question: Question): Limit | undefined {
  const { facts, plan, task, day, hours } = question;
  if (task.archived) return { kind: 'archived' };
  if (isProject(task) && hoursLeftAfter(question, task) <= HOURS_EPSILON) {
    const on = plan.projects.find((outlook) => outlook.task === task.id)?.finish;
    return hours > HOURS_EPSILON ? { kind: 'finishes' } : { kind: 'finished', on };
  }
  if (facts.settings.daysOff.includes(day.date)) return { kind: 'day_off' };
  const pause = task.pauses.find((each) => isPausedOn({ ...task, pauses: [each] }, day.date));
  if (pause) return { kind: 'paused', until: pause.to };
  if (!task.days.includes(weekdayOf(day.date))) return { kind: 'not_its_day', weekdays: task.days };
  if (hours >= task.max - HOURS_EPSILON) return { kind: 'daily_max', hours: task.max };
  const smallest = hours > HOURS_EPSILON ? 0 : task.min;
  const roomInWeek = weekRoom(question, plan.days);
  if (
    task.weeklyMax !== undefined &&
    roomInWeek < Math.max(smallest, facts.settings.step, 2 * HOURS_EPSILON) - HOURS_EPSILON
  ) {
    return { kind: 'weekly_max', hours: task.weeklyMax };
  }
  return undefined;
}

/** Adds an hour, or the shortest block, plans again, and names the gravest thing that it costs. */
function priceOfMore(question: Question): Limit {
  const { facts, task, day, index, hours, planWith } = question;
  const { settings } = facts;
  const left = isProject(task) ? hoursLeftAfter(question, task) : Infinity;
  const extra = Math.min(Math.max(1, task.min - hours), task.max - hours, left, weekRoom(question, [day]));

  // An override may pass a budget, so see first whether the hours could fit at all.
  const today = question.plan.days[0].date;
  const fixed = fixedHoursOn({ ...facts, days: facts.days.filter(({ date }) => date <= today) }, day.date);
  const [kept, more] = [planWith(hours), planWith(hours + extra)];
  const [before, after] = [kept.days[index], more.days[index]];
  const full = passedBudget(loadOf(settings.tasks, after.hours), after.budget);
  if (full && passedBudget(loadOf(settings.tasks, withHours(fixed, task.id, hours + extra)), after.budget)) {
    return { kind: 'no_room', extra, budget: full };
  }

  const [shortfall] = grownShortfalls(kept, more);
  if (shortfall) return { kind: 'breaks', extra, shortfall };
  const onlyMoves = plannedHours(more.days, task.id) - plannedHours(kept.days, task.id) < extra / 2;
  if (!onlyMoves && more.utility < kept.utility && hourlyWorth(question) <= 0)
    return { kind: 'not_worth_it', extra };

  const displaced = lostHours(before.hours, after.hours);
  const squeezed = loadOf(settings.tasks, withHours(before.hours, task.id, hours + extra));
  const budget = passedBudget(squeezed, before.budget);
  if (displaced.length > 0 && budget) return { kind: 'displaces', extra, budget, displaced };
  if (after.recovery && !before.recovery) return { kind: 'heavy_day', extra };
  if (onlyMoves) return { kind: 'other_days', extra };
  return displaced.length > 0 ? { kind: 'displaces', extra, displaced } : { kind: 'close_call', extra };
}

function hoursLeftAfter({ plan, index }: Question, project: Project): number {
  const doneBefore = plan.projects.find(({ task }) => task === project.id)?.doneBefore ?? project.doneHours;
  return project.totalHours - doneBefore - plannedHours(plan.days.slice(0, index + 1), project.id);
}

/** What the weekly maximum leaves, in the day's week, after the hours logged and those of `days`. */
function weekRoom({ facts, plan, task, day }: Question, days: PlanDay[]): number {
  if (task.weeklyMax === undefined) return Infinity;
  const start = weekStartOf(day.date, facts.settings.weekStarts);
  const end = addDays(start, 6);
  const logged = facts.days.filter(({ date }) => date >= start && date < plan.days[0].date);
  const planned = days.filter(({ date }) => date >= start && date <= end);
  return task.weeklyMax - sum(logged, ({ done }) => hoursOf(done, task.id)) - plannedHours(planned, task.id);
}

/** What an hour gives on the day, less the cost of its energy and emotional load. */
function hourlyWorth(question: Question): number {
  const { settings } = question.facts;
  const key = keyProjectOf(settings);
  const progress =
    key && key.totalHours > 0 ? Math.min(1, 1 - hoursLeftAfter(question, key) / key.totalHours) : 1;
  return hourValue(rateOf(settings, question.task, question.index + 1), progress);
}
