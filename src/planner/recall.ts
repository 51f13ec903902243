import { daysBetween, weekdayOf } from '../domain/day';
import { hoursOf, type HoursByTask } from '../domain/hours';
import type { Plan } from '../domain/plan';
import type { Problem } from './problem/problem';
import type { Schedule } from './problem/schedule';
import type { Search } from './search/search';
import { SEARCH } from './tuning';

/**
 * An earlier plan as a schedule for this problem, shifted to today and never under the fixed hours.
 * A day that it does not reach repeats the week before, or else comes from `fallback`.
 */
export function recall(problem: Problem, plan: Plan, fallback: Schedule): Schedule {
  const shift = daysBetween(plan.days[0].date, problem.days[0].date);
  const listed = (hours: HoursByTask, least: readonly number[]): number[] =>
    problem.tasks.map(({ id }, i) => Math.max(least[i], hoursOf(hours, id)));
  const planned = [...plan.days.map((day) => day.hours), ...(plan.beyond ?? [])];
  const hours = problem.days.map(({ fixed }, t) => {
    const day = planned[t + shift] ?? planned[t + shift - 7];
    return day ? listed(day, fixed) : fallback.hours[t];
  });
  if (!problem.twoStages) return { hours, morning: [] };

  const today = plan.days[shift];
  problem.twoStages.afternoons.forEach(({ slot }, a) => {
    const afternoon = today?.afternoons?.[a];
    if (slot > 0) hours[slot] = afternoon ? listed(afternoon.hours, problem.days[0].fixed) : hours[0];
  });
  return {
    hours,
    morning: today?.morning ? listed(today.morning, problem.twoStages.logged) : fallback.morning,
  };
}

function projectsAreOnPath({ tasks, projects, doneBefore }: Problem, yesterday: Plan): boolean {
  return projects.every((i) => {
    const { id } = tasks[i];
    const before = yesterday.projects.find(({ task }) => task === id)?.doneBefore ?? 0;
    return Math.abs(before + hoursOf(yesterday.days[0].hours, id) - doneBefore[i]) <= SEARCH.onPathHours;
  });
}

/** Yesterday's plan, shifted by a day, if it still describes the weeks ahead (§7.2). */
export function warmStart(
  { problem, start }: Search,
  previous: Plan | undefined,
  basis: Plan['basis'],
): Schedule | undefined {
  const today = problem.days[0].date;
  if (previous?.basis.settings !== basis.settings || daysBetween(previous.days[0].date, today) !== 1)
    return undefined;
  // Each week starts afresh, so that nothing is inherited for long.
  if (weekdayOf(today) === problem.settings.weekStarts || !projectsAreOnPath(problem, previous))
    return undefined;
  return recall(problem, previous, start);
}
