import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import type { Plan } from '../../domain/plan';
import { findTask, withOverride } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import type { Solver } from '../../solver/linear-model';
import type { Explanation } from './explanation';
import { overrideOn } from '../../domain/fixed-hours';
import type { Question } from './question';
import { replan } from '../what-if/replan';
import { whyNotMore } from './why-not-more';
import { whyPlanned } from './why-planned';

/** "Why this?" for a task on any day of the plan, in three solves at most. */
export function explain(facts: Facts, plan: Plan, id: TaskId, date: Day, solver: Solver): Explanation {
  const task = findTask(facts.settings, id);
  const index = plan.days.findIndex((day) => day.date === date);
  if (!task || index < 0) throw new InputError('This plan no longer has that task or day. Plan again first.');

  const day = plan.days[index];
  const hours = hoursOf(day.hours, id);
  const about = { task: id, date, isToday: index === 0, hours };
  const override = overrideOn(facts.settings, date, id);
  if (override) return { ...about, reason: { kind: 'overruled', hours: override.hours } };

  const solved = new Map<number, Plan>();
  const planWith = (exactly: number): Plan => {
    const answer =
      solved.get(exactly) ?? replan(facts, plan, withOverride(facts.settings, date, id, exactly), solver);
    solved.set(exactly, answer);
    return answer;
  };
  const question: Question = { facts, plan, task, day, index, hours, planWith };
  return {
    ...about,
    reason: hours > HOURS_EPSILON ? whyPlanned(question) : undefined,
    limit: whyNotMore(question),
  };
}
