import { weekdayOf, type Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import type { Plan } from '../../domain/plan';
import { makePlan } from '../../planner/make-plan';
import type { Solver } from '../../solver/linear-model';
import { hoursThisWeek } from '../history/done-so-far';
import { followRoutine } from './hand-policies';
import type { Intention, Policy } from './policy';

/** Algorithm 1: plans each morning from yesterday's plan. `onPlan` sees each plan with its facts. */
export function allotPolicy(solver: Solver, onPlan?: (plan: Plan, facts: Facts) => void): Policy {
  let previous: Plan | undefined;
  return (facts, today, energyFactor) => {
    previous = makePlan(facts, today, solver, { previous });
    onPlan?.(previous, facts);
    return intentionOf(facts, previous, energyFactor);
  };
}

/** The same planner, with minimums over the seven days from today [44, 45] and no pacing. */
export function movingWindowPolicy(solver: Solver): Policy {
  const policy = allotPolicy(solver);
  return (facts, today, energyFactor) => policy(withWeekFrom(facts, today), today, energyFactor);
}

function withWeekFrom(facts: Facts, today: Day): Facts {
  const tasks = facts.settings.tasks.map((task) => {
    if (task.weeklyMax === undefined) return task;
    // Maximums stay with the calendar week, as they do for every other policy.
    const weeklyMax = Math.max(0, task.weeklyMax - hoursThisWeek(facts, task, today));
    return { ...task, weeklyMax, weeklyMin: Math.min(task.weeklyMin, weeklyMax) };
  });
  return {
    ...facts,
    settings: { ...facts.settings, tasks, weekStarts: weekdayOf(today), started: today, pacing: false },
  };
}

function intentionOf(facts: Facts, plan: Plan, energyFactor: number): Intention {
  const { date, hours, morning, afternoons } = plan.days[0];
  const afternoon = afternoons?.find((each) => each.energyFactor === energyFactor);
  if (afternoon) return { hours: afternoon.hours, morning };
  // A plan with one stage has no answer to a low afternoon, so it is cut by hand.
  return energyFactor >= 1 ? { hours } : followRoutine(facts, date, energyFactor, hours);
}
