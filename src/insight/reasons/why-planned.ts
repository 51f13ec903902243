import { daysBetween } from '../../domain/day';
import { recordOn } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import type { PlanDay } from '../../domain/plan';
import { activeTasks } from '../../domain/settings';
import { isAllowedOn, isProject, type Returns, type Task } from '../../domain/task';
import { expectedFinish } from '../forecast/expected-finish';
import { NOTICEABLE_HOURS, plannedHours } from '../what-if/plan-differences';
import type { Reason } from './explanation';
import { availabilityFor, hourlyWorth, hoursLeftOn, weekOf, type Question } from './question';

const NO_RETURNS: Returns = { I: 0, Y: 0, K: 0, O: 0 };

/** The firmest thing that holds the task on this day: a fact, then a date, then a minimum, then its worth. */
export function whyPlanned(question: Question): Reason {
  return (
    settledReason(question) ??
    dateReason(question) ??
    weeklyReason(question) ??
    (isProject(question.task) ? projectReason(question) : worthReason(question))
  );
}

function settledReason(question: Question): Reason | undefined {
  const { facts, task, day, index, hours } = question;
  const booked = hoursOf(availabilityFor(question).booked, task.id);
  if (booked >= hours - HOURS_EPSILON) return { kind: 'booked', hours };
  const done = index === 0 ? hoursOf(recordOn(facts.days, day.date).done, task.id) : 0;
  if (done >= hours - HOURS_EPSILON) return { kind: 'done', hours: done };
  const isDaily = task.dailyMin > 0 && hours <= Math.max(task.dailyMin, task.min) + HOURS_EPSILON;
  return isDaily ? { kind: 'daily_min', hours: task.dailyMin, weekdays: task.days } : undefined;
}

/** The task with the earliest deadline among those that wait for this one, however long the chain. */
function mostUrgentFollower({ facts, task }: Question): Task | undefined {
  const chain = new Set([task]);
  for (const { id } of chain) {
    for (const other of activeTasks(facts.settings)) if (other.after === id) chain.add(other);
  }
  const dated = [...chain].flatMap((each) => (each.deadline ? { each, deadline: each.deadline } : []));
  // The later of two with the same date is the one that sets the pace.
  const first = dated.reverse().sort((a, b) => daysBetween(b.deadline, a.deadline))[0]?.each;
  return first === task ? undefined : first;
}

function dateReason(question: Question): Reason | undefined {
  const { facts, plan, task, day, index } = question;
  const { deadline } = task;
  if (deadline && deadline < day.date) return { kind: 'overdue', deadline };
  if (deadline === day.date) return { kind: 'due' };
  const follower = mostUrgentFollower(question);
  if (follower?.deadline) return { kind: 'comes_first', task: follower.id, deadline: follower.deadline };
  if (!deadline) return undefined;

  const left = hoursLeftOn(plan, task, index);
  const late = plan.shortfalls.find((each) => each.task === task.id && each.kind === 'deadline');
  if (late) return { kind: 'behind', left, deadline, unproven: late.unproven };
  const finish = expectedFinish(facts.settings, plan, task.id);
  const spare = finish.date === undefined ? undefined : daysBetween(finish.date, deadline);
  return {
    kind: 'deadline',
    left,
    deadline,
    spareDays: spare !== undefined && spare >= 0 ? spare : undefined,
    isEstimate: finish.kind === 'estimated',
    endsThatDay: finish.date === day.date,
  };
}

function weeklyReason(question: Question): Reason | undefined {
  const { facts, task, day } = question;
  const { need, before, later, days, shortfall } = weekOf(question);
  const left = Math.min(need - before, hoursLeftOn(question.plan, task, question.index));
  if (left < NOTICEABLE_HOURS) return undefined;
  if (shortfall) return { kind: 'week_behind', need, unproven: shortfall.unproven };

  const roomOn = ({ date, budget }: PlanDay): number =>
    isAllowedOn(task, date, facts.settings.daysOff) && budget.hours >= task.min
      ? Math.min(task.max, budget.hours)
      : 0;
  const earlier = days.filter(({ date }) => date < day.date);
  const elsewhere = sum(later, roomOn) + sum(earlier, roomOn) - plannedHours(earlier, task.id);
  // The horizon may cut the week off, and then nothing is known of its last days.
  const isCutOff = days.at(-1) === question.plan.days.at(-1);
  if (!isCutOff && elsewhere < left - NOTICEABLE_HOURS) {
    return { kind: sum(later, roomOn) === 0 ? 'last_chance' : 'week_needs_it', need };
  }
  return { kind: 'weekly_min', need, left };
}

function projectReason({ facts, plan, task, index }: Question): Reason {
  const finish = expectedFinish(facts.settings, plan, task.id);
  if (task.todo) return { kind: 'on_the_list' };
  const left = hoursLeftOn(plan, task, index);
  return { kind: 'project', left, finish: finish.date, isEstimate: finish.kind === 'estimated' };
}

/** The largest part of what an hour of it gives. */
function worthReason(question: Question): Reason {
  const { facts, task, day } = question;
  const gainFrom = (part: Partial<Task>): number =>
    hourlyWorth(question, { ...task, energy: 0, emotion: 0, returns: NO_RETURNS, ...part });
  const [best] = (['I', 'Y', 'K', 'O'] as const)
    .map((good) => ({ good, gain: gainFrom({ returns: { ...NO_RETURNS, [good]: task.returns[good] } }) }))
    .sort((a, b) => b.gain - a.gain);

  if (task.emotion < 0 && gainFrom({ emotion: task.emotion }) >= best.gain) {
    const [after] = facts.settings.tasks
      .map(({ id, emotion }) => ({ task: id, hours: hoursOf(day.hours, id), emotion }))
      .filter(({ hours, emotion }) => emotion > 0 && hours > NOTICEABLE_HOURS)
      .sort((a, b) => b.emotion * b.hours - a.emotion * a.hours);
    return { kind: 'restores', after: after && { task: after.task, hours: after.hours } };
  }
  return best.gain > 0 ? { kind: 'good_for', good: best.good } : { kind: 'on_the_list' };
}
