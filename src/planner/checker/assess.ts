import { sum } from '../../domain/hours';
import { isDroppable } from '../../domain/task';
import { hoursDue, type Goal, type Problem } from '../problem/problem';
import { hoursBetween, type Schedule } from '../problem/schedule';
import { objectiveOf } from './value';

/** A goal missed by less than this is met. */
export const MISS_TOLERANCE = 5e-4;

/** How good a schedule is, in the order in which it matters. */
export interface Assessment {
  /** By rank: hours missed. */
  missed: number[];
  /** Hours left of overdue projects, summed over the days. */
  overdue: number;
  /** Must-do hours that today's other afternoons would cost. */
  lostToAfternoons: number;
  objective: number;
}

export function missedHours(problem: Problem, schedule: Schedule, goal: Goal): number {
  const { task, from, to } = goal;
  const left = goal.endsWithProject
    ? problem.left[task] - hoursBetween(schedule, task, 0, from - 1)
    : Infinity;
  const missed = hoursDue(goal, left) - hoursBetween(schedule, task, from, to);
  return missed < MISS_TOLERANCE ? 0 : missed;
}

function lostToAfternoons({ tasks, days }: Problem, schedule: Schedule): number {
  const normal = schedule.hours[0];
  return sum(schedule.hours.slice(days.length), (hours) =>
    sum(tasks, (task, i) => Math.max(0, (isDroppable(task) ? days[0].dailyNeed[i] : normal[i]) - hours[i])),
  );
}

export function assess(problem: Problem, schedule: Schedule): Assessment {
  const missed = new Array<number>(problem.ranks).fill(0);
  for (const goal of problem.goals) missed[goal.rank] += missedHours(problem, schedule, goal);
  const overdue = sum(problem.overdue, ({ task, from }) => {
    let left = problem.left[task];
    return sum(problem.days, (_, t) => {
      left -= schedule.hours[t][task];
      return t < from ? 0 : Math.max(0, left);
    });
  });
  return {
    missed,
    overdue,
    lostToAfternoons: lostToAfternoons(problem, schedule),
    objective: objectiveOf(problem, schedule),
  };
}
