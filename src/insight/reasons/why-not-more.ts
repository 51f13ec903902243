import { energyShareOn, illnessesIn, isHeavy, loadOf, type Load } from '../../domain/capacity';
import { addDays, weekdayOf, type Day } from '../../domain/day';
import { recordOn } from '../../domain/facts';
import type { Gap } from '../../domain/gaps';
import { HOURS_EPSILON, hoursOf, totalHours, withHours, type HoursByTask } from '../../domain/hours';
import { needOf, place, SHORTEST_PIECE } from '../../domain/placement';
import type { PlanDay } from '../../domain/plan';
import { findTask } from '../../domain/settings';
import { isPausedOn, isProject, type TaskId } from '../../domain/task';
import { NOTICEABLE_HOURS, passedBudget, plannedHours } from '../what-if/plan-differences';
import type { Limit } from './explanation';
import { availabilityFor, hourlyWorth, hoursLeftOn, weekOf, type Question } from './question';

/** Days whose shares of their free hours differ by less than this are as full as each other. */
const LEVEL_SHARE = 0.05;

/**
 * The firmest thing that keeps more of the task off this day: a rule, then a day that could not hold it even
 * alone, then having enough of it, then what else fills the day, then a better day for it.
 */
export function whyNotMore(question: Question): Limit {
  return (
    closedDay(question) ??
    reachedMost(question) ??
    noRoomAlone(question) ??
    noCallForMore(question) ??
    noRoomBesideOthers(question) ??
    betterDay(question) ?? { kind: 'open' }
  );
}

/** The least that could be added: a step, or a first block. */
function leastMore({ facts, plan, task, index, hours }: Question): number {
  const least = Math.max(task.min - hours, facts.settings.step || SHORTEST_PIECE);
  return Math.min(least, task.max - hours, hoursLeftOn(plan, task, index + 1));
}

function hasHours(day: PlanDay | undefined, task: TaskId): boolean {
  return hoursOf(day?.hours, task) > NOTICEABLE_HOURS;
}

function closedDay({ facts: { settings }, plan, task, day, index, hours }: Question): Limit | undefined {
  const finishOf = (id: TaskId): Day | undefined =>
    plan.projects.find((outlook) => outlook.task === id)?.finish;
  if (task.archived) return { kind: task.finished ? 'finished' : 'archived' };
  if (hoursLeftOn(plan, task, index + 1) <= HOURS_EPSILON) {
    return hours > HOURS_EPSILON ? { kind: 'finishes' } : { kind: 'finished', on: finishOf(task.id) };
  }
  if (task.notBefore && day.date < task.notBefore) return { kind: 'not_started', until: task.notBefore };
  const first = findTask(settings, task.after);
  if (first && !first.archived && hoursLeftOn(plan, first, index) > HOURS_EPSILON) {
    return { kind: 'waits', for: first.id, until: finishOf(first.id) };
  }
  if (settings.daysOff.includes(day.date)) return { kind: 'day_off' };
  const pause = task.pauses.find((each) => isPausedOn({ ...task, pauses: [each] }, day.date));
  if (pause) return { kind: 'paused', until: pause.to };
  if (!task.days.includes(weekdayOf(day.date))) return { kind: 'not_its_day', weekdays: task.days };
  return undefined;
}

function reachedMost(question: Question): Limit | undefined {
  const { facts, task, hours } = question;
  if (task.max - hours < Math.max(facts.settings.step, 2 * HOURS_EPSILON) - HOURS_EPSILON) {
    return { kind: 'daily_max', hours: task.max };
  }
  // When later days take up the maximum, the question is why they were chosen.
  const soFar = weekOf(question).before + hours;
  if (task.weeklyMax === undefined || !isPastWeeklyMax(question, soFar)) return undefined;
  return { kind: 'weekly_max', hours: task.weeklyMax, isUsedUp: soFar > task.weeklyMax - NOTICEABLE_HOURS };
}

function isPastWeeklyMax(question: Question, hours: number): boolean {
  return hours + leastMore(question) > (question.task.weeklyMax ?? Infinity) + HOURS_EPSILON;
}

function shortOf({ facts, day }: Question, hours: HoursByTask): keyof Load | undefined {
  return passedBudget(loadOf(facts.settings.tasks, hours), day.budget);
}

/** Energy stays low for some days after the user was unwell. */
function isEasingBack({ facts, day }: Question, budget: keyof Load): boolean {
  return budget === 'energy' && energyShareOn(illnessesIn(facts.days), day.date) < 1;
}

function noRoomAlone(question: Question): Limit | undefined {
  const { task, day, plan, index, hours } = question;
  const extra = leastMore(question);
  const from = index === 0 ? plan.plannedFrom : undefined;
  const { clock } = availabilityFor(question);
  const block = hours > HOURS_EPSILON ? 0 : extra;
  const holdsBlock = (gaps: Gap[]): boolean =>
    gaps.some(([start, end]) => end - start > block - HOURS_EPSILON);
  if (day.budget.hours < HOURS_EPSILON || clock?.gaps.length === 0) return { kind: 'no_time', from };
  if (clock && !holdsBlock(clock.gaps)) return { kind: 'no_gap', block, from };
  if (clock && !holdsBlock(clock.windows(task)))
    return { kind: 'not_its_time', times: task.times ?? [], from };

  const budget = shortOf(question, withHours({}, task.id, hours + extra));
  // Tasks that restore add emotional room, so that budget cannot be judged without them.
  if (!budget || budget === 'emotion') return undefined;
  return isEasingBack(question, budget) ? { kind: 'easing_back' } : { kind: 'no_room', budget, takenBy: [] };
}

/** A task that costs more than it gives gets what its minimums ask, and no more. */
function noCallForMore(question: Question): Limit | undefined {
  const { plan, task, day, hours } = question;
  if (isProject(task) || hourlyWorth(question, task) > 0) return undefined;
  const { need, before } = weekOf(question);
  const isShort = plan.shortfalls.some((each) => each.task === task.id && each.by === day.date);
  if (isShort || before + hours < need - NOTICEABLE_HOURS) return undefined;
  return need > 0 ? { kind: 'enough', need } : { kind: 'not_worth_it' };
}

function noRoomBesideOthers(question: Question): Limit | undefined {
  const { facts, task, day, hours } = question;
  const { settings } = facts;
  const more = withHours(day.hours, task.id, hours + leastMore(question));
  const budget = shortOf(question, more);
  if (budget && isEasingBack(question, budget)) return { kind: 'easing_back' };
  if (budget) {
    const share = (id: TaskId): number =>
      loadOf(settings.tasks, withHours({}, id, hoursOf(day.hours, id)))[budget];
    const others = Object.keys(day.hours).filter((id) => id !== task.id && share(id) > NOTICEABLE_HOURS);
    return { kind: 'no_room', budget, takenBy: others.sort((a, b) => share(b) - share(a)) };
  }
  if (fitsTheClock(question, day.hours) && !fitsTheClock(question, more)) {
    return { kind: 'gaps_taken', times: task.times ?? [] };
  }

  const load = loadOf(settings.tasks, more);
  if (!day.recovery && isHeavy(settings, load.emotion)) return { kind: 'heavy_day' };
  const recovery = Math.max(0, ...(day.recovery ?? []).map((outcome) => outcome.hours));
  return load.hours + recovery > day.budget.hours + HOURS_EPSILON ? { kind: 'recovery' } : undefined;
}

function fitsTheClock(question: Question, hours: HoursByTask): boolean {
  const { clock, booked } = availabilityFor(question);
  if (!clock) return true;
  const { done } = recordOn(question.facts.days, question.day.date);
  const needs = question.facts.settings.tasks
    .filter(({ id }) => hoursOf(hours, id) > 0)
    .map((task) => {
      const [planned, logged] = [hoursOf(hours, task.id), hoursOf(done, task.id)];
      return needOf(task, { planned, logged, booked: hoursOf(booked, task.id) }, clock.windows(task));
    });
  return place(needs) !== undefined;
}

/** There is room, but the task's hours are on other days. */
function betterDay(question: Question): Limit | undefined {
  const { facts, plan, task, day, index, hours } = question;
  const week = weekOf(question);
  const ahead = isProject(task) ? plan.days.slice(index + 1) : week.later;
  const next = ahead.find((other) => hasHours(other, task.id));
  // Nothing can wait that is already short.
  const isShort = plan.shortfalls.some(
    (each) => each.task === task.id && each.kind !== 'weekly_min' && each.kind !== 'daily_min',
  );
  if (!next || isShort || week.shortfall) return undefined;
  if (!facts.settings.pacing) return { kind: 'later', on: next.date };

  if (hours <= HOURS_EPSILON) {
    if (!isProject(task) && needsADayBetween(question, week.days)) return { kind: 'spaced', on: next.date };
    const fullness = ({ hours: all, budget }: PlanDay): number =>
      (totalHours(all) - hoursOf(all, task.id)) / budget.hours;
    return { kind: fullness(next) < fullness(day) - LEVEL_SHARE ? 'level' : 'later', on: next.date };
  }
  const inWeek = week.before + hours + plannedHours(week.later, task.id);
  const most = isPastWeeklyMax(question, inWeek) ? task.weeklyMax : undefined;
  return { kind: 'spread', most };
}

/** Whether it had the day before. That is no cause in a week that has it on two days running anyway. */
function needsADayBetween({ facts, plan, task, day, index }: Question, week: PlanDay[]): boolean {
  const before = index === 0 ? recordOn(facts.days, addDays(day.date, -1)).done : plan.days[index - 1].hours;
  return (
    hoursOf(before, task.id) > NOTICEABLE_HOURS &&
    !week.some((each, t) => hasHours(each, task.id) && hasHours(week[t + 1], task.id))
  );
}
