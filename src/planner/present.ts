import { budgetOf, ENERGY_GAIN } from '../domain/capacity';
import { addDays } from '../domain/day';
import { sum, type HoursByTask } from '../domain/hours';
import type { Plan, PlanDay, ProjectOutlook, Shortfall } from '../domain/plan';
import { MISS_TOLERANCE, missedHours } from './checker/assess';
import { isHeavySlot, recourseFor } from './checker/recourse';
import { utilityOf } from './checker/value';
import { hoursDue, type Goal, type Problem } from './problem/problem';
import { securityBy, type Schedule } from './problem/schedule';
import { isNearBound } from './search/confirm';
import type { Search } from './search/search';

/** The search lets a shortfall grow by a few millionths, to be safe from the solver's rounding. */
const SHORTFALL_DIGITS = 4;

/** Takes off the solver's last digits, so that 4 is not 3.9999999999. */
function tidy(hours: number, digits = 9): number {
  return Math.round(hours * 10 ** digits) / 10 ** digits + 0;
}

function byTask({ tasks }: Problem, hours: readonly number[]): HoursByTask {
  return Object.fromEntries(tasks.map(({ id }, i) => [id, Math.max(0, tidy(hours[i]))]));
}

function planDay(problem: Problem, schedule: Schedule, t: number): PlanDay {
  const { date, hours, busyHours, energy } = problem.days[t];
  const security = securityBy(problem, schedule, t);
  const budget = {
    ...budgetOf(problem.settings, hours, security),
    energy: energy.spent + energy.scaled * (1 + ENERGY_GAIN * security),
  };
  const day: PlanDay = { date, hours: byTask(problem, schedule.hours[t]), busyHours, budget };
  if (isHeavySlot(problem, schedule, t)) {
    day.recovery = problem.recoveries.map(({ hours, probability }) => {
      const dropped = Object.entries(byTask(problem, recourseFor(problem, schedule, t, hours).dropped));
      return {
        hours,
        probability,
        dropped: Object.fromEntries(dropped.filter(([, amount]) => amount > MISS_TOLERANCE)),
      };
    });
  }
  if (t === 0 && problem.twoStages) {
    day.morning = byTask(problem, schedule.morning);
    day.afternoons = problem.twoStages.afternoons.map(({ slot, energyFactor, probability }) => {
      return { energyFactor, probability, hours: byTask(problem, schedule.hours[slot]) };
    });
  }
  return day;
}

/** Whether no plan is known to do better at the goal's rank, or the goal could not be met even by itself. */
function isCertain({ problem, reach, best, unavoidable }: Search, goal: Goal): boolean {
  const { rank, task, from, to } = goal;
  if (isNearBound(best.missed.slice(0, rank + 1), unavoidable.slice(0, rank + 1))) return true;
  const most = sum(reach.cells.slice(from, to + 1), (cells) => cells[task].most);
  return !goal.endsWithProject && most < hoursDue(goal, problem.left[task]) - MISS_TOLERANCE;
}

function shortfallsOf(search: Search): Shortfall[] {
  const { problem, best } = search;
  const { settings, tasks, days, goals, overdue, left } = problem;
  const missed = goals.flatMap((goal): Shortfall[] => {
    const hours = tidy(missedHours(problem, best.schedule, goal), SHORTFALL_DIGITS);
    if (hours === 0 || goal.from >= settings.horizon) return [];
    const { id, deadline } = tasks[goal.task];
    // Without pacing, a deadline beyond the horizon usually asks only for a share, by the horizon's end.
    const by = goal.kind === 'deadline' && goal.share === 1 && deadline ? deadline : days[goal.to].date;
    return [{ task: id, kind: goal.kind, by, hours, ...(!isCertain(search, goal) && { unproven: true }) }];
  });
  const passed = overdue.flatMap(({ task, from }): Shortfall[] => {
    const { id, deadline = addDays(days[0].date, -1) } = tasks[task];
    const hours = tidy(left[task] - days[0].fixed[task]);
    return from === 0 && hours > MISS_TOLERANCE ? [{ task: id, kind: 'overdue', by: deadline, hours }] : [];
  });
  return [...missed, ...passed];
}

function projectOutlook(problem: Problem, schedule: Schedule, task: number): ProjectOutlook {
  const left = problem.left[task];
  const outlook = { task: problem.tasks[task].id, doneBefore: problem.doneBefore[task] };
  let done = 0;
  const shown = problem.days.slice(0, problem.settings.horizon);
  const last = shown.find((_, t) => (done += schedule.hours[t][task]) > left - MISS_TOLERANCE);
  return last && left > 0 ? { ...outlook, finish: last.date } : outlook;
}

/** The search's best schedule in the user's terms, with every figure computed by the checker. */
export function present(search: Search): Omit<Plan, 'behindPace' | 'status' | 'basis'> {
  const { problem } = search;
  const { schedule, objective } = search.best;
  const { horizon } = problem.settings;
  const beyond = schedule.hours.slice(horizon, problem.days.length).map((hours) => byTask(problem, hours));
  return {
    days: problem.days.slice(0, horizon).map((_, t) => planDay(problem, schedule, t)),
    ...(beyond.length > 0 && { beyond }),
    utility: utilityOf(problem, schedule),
    objective,
    shortfalls: shortfallsOf(search),
    projects: problem.projects.map((task) => projectOutlook(problem, schedule, task)),
    thisWeek: problem.thisWeek,
  };
}
