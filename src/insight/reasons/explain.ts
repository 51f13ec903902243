import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import type { Plan } from '../../domain/plan';
import { findTask, overrideOn } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import type { Explanation } from './explanation';
import { whyNotMore } from './why-not-more';
import { whyPlanned } from './why-planned';

/**
 * Why a task has its hours on a day of the plan. It is read off the plan with no solve, and needs only the
 * last two weeks of the log. The tests hold each kind of answer against a solve.
 */
export function explain(facts: Facts, plan: Plan, id: TaskId, date: Day): Explanation {
  const task = findTask(facts.settings, id);
  const index = plan.days.findIndex((day) => day.date === date);
  if (!task || index < 0) throw new InputError('This plan no longer has that task or day. Plan again first.');

  const day = plan.days[index];
  const hours = hoursOf(day.hours, id);
  const about = { task: id, date, today: plan.days[0].date, hours };
  const override = overrideOn(facts.settings, date, id);
  if (override && !task.archived) return { ...about, reason: { kind: 'overruled', hours: override.hours } };

  const question = { facts, plan, task, day, index, hours };
  return {
    ...about,
    reason: hours > HOURS_EPSILON ? whyPlanned(question) : undefined,
    limit: whyNotMore(question),
  };
}
