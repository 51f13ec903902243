import { hourValue } from '../../domain/utility';
import { morningFault, slotFault, taskFault } from '../checker/faults';
import { isHeavySlot } from '../checker/recourse';
import { gridOf, levelAtLeast, levelAtMost, type Reach } from '../model/reach';
import { dayOf, hoursDue, weekOf, type Goal, type Problem } from '../problem/problem';
import { fixedSchedule, hoursBetween, hoursBy, progressBy, type Schedule } from '../problem/schedule';

// Schedules made without a solver. They know no rule: they try an amount, and ask the checker.

/** The most hours up to `wanted` that pass `accepts`, by bisection over the cell's levels; `floor` if none do. */
export function mostAccepted(
  problem: Problem,
  reach: Reach,
  [t, i]: [day: number, task: number],
  [floor, wanted]: [number, number],
  accepts: (hours: number) => boolean,
): number {
  const cell = reach.cells[t][i];
  const grid = gridOf(problem);
  let [good, bad] = [floor, levelAtMost(cell, wanted, grid)];
  if (bad <= floor) return floor;
  if (accepts(bad)) return bad;
  for (;;) {
    const next = Math.max(levelAtMost(cell, (good + bad) / 2, grid), levelAtLeast(cell, good + 1e-6, grid));
    if (next <= good || next >= bad) return good;
    if (accepts(next)) good = next;
    else bad = next;
  }
}

/** Raises a task in a slot toward `wanted` hours, as far as the checker and `alsoFits` allow. Later days must be bare. */
export function raise(
  problem: Problem,
  reach: Reach,
  schedule: Schedule,
  [slot, i]: [slot: number, task: number],
  wanted: number,
  alsoFits: () => boolean = () => true,
): void {
  const t = problem.slotDays[slot];
  const hours = schedule.hours[slot];
  const had = hours[i];
  const cell = reach.cells[t][i];
  if (wanted < had + 1e-6 || cell.most <= had) return;
  const week = weekOf(problem, t);
  const accepts = (amount: number): boolean => {
    hours[i] = amount;
    const fault = taskFault(problem, schedule, week, i) ?? slotFault(problem, schedule, slot);
    return !fault && (slot === t || !morningFault(problem, schedule)) && alsoFits();
  };
  const all = reach.mostDone[i] ? had + reach.mostDone[i][t] - hoursBy(problem, schedule, i, slot) : Infinity;
  const block = levelAtLeast(cell, wanted, gridOf(problem));
  if (all <= Math.max(block, wanted) && all <= cell.most + 1e-9 && accepts(all)) return;
  hours[i] = mostAccepted(problem, reach, [t, i], [had, Math.min(block, all)], accepts);
}

/** An even share of what a goal still needs, over the days that it has left. */
function fairShare(problem: Problem, reach: Reach, schedule: Schedule, t: number, goal: Goal): number {
  const { task, from, to } = goal;
  const left = problem.left[task] - hoursBetween(schedule, task, 0, from - 1);
  const missing = hoursDue(goal, left) - hoursBetween(schedule, task, from, t - 1);
  let days = 0;
  for (let later = t; later <= to; later++) if (reach.cells[later][task].most > 0) days++;
  return missing / Math.max(1, days);
}

/**
 * Each day takes its share of the goals, then the best value for its energy, and stays light.
 * It is where the search starts, and what is left if there is no time to search.
 */
export function firstGuess(problem: Problem, reach: Reach): Schedule {
  const schedule = fixedSchedule(problem);
  problem.slotDays.forEach((t, slot) => {
    const isLight = (): boolean => !isHeavySlot(problem, schedule, slot);
    const add = (i: number, wanted: number): void => {
      const most = slot === t ? wanted : Math.min(wanted, schedule.hours[0][i]);
      raise(problem, reach, schedule, [slot, i], most, isLight);
    };
    for (const goal of problem.goals) {
      if (goal.from <= t && t <= goal.to) add(goal.task, fairShare(problem, reach, schedule, t, goal));
    }
    for (const { task, from } of problem.overdue) if (t >= from) add(task, Infinity);

    const progress = progressBy(problem, schedule, slot);
    const worth = dayOf(problem, slot).rates.map(
      (rate, i) => hourValue(rate, progress) / (problem.tasks[i].energy + 1),
    );
    for (const i of [...worth.keys()].sort((a, b) => worth[b] - worth[a])) if (worth[i] > 0) add(i, Infinity);
  });
  return schedule;
}

/** Tasks in the order in which they get a day's room: what restores, then by their goals' ranks. */
export function byUrgency({ tasks, goals, ranks }: Problem): number[] {
  const rankOf = tasks.map(({ emotion, dailyMin }) => (emotion < 0 && dailyMin > 0 ? -1 : ranks));
  for (const { task, rank } of goals) rankOf[task] = Math.min(rankOf[task], rank);
  return [...tasks.keys()].sort((a, b) => rankOf[a] - rankOf[b]);
}

/** Copies a slot of `wanted` into a schedule that has only its fixed hours there, as far as the checker allows. */
export function copyValid(
  problem: Problem,
  reach: Reach,
  schedule: Schedule,
  slot: number,
  wanted: readonly number[],
): void {
  const bare = schedule.hours[slot];
  const week = weekOf(problem, problem.slotDays[slot]);
  schedule.hours[slot] = [...wanted];
  const fault =
    slotFault(problem, schedule, slot) ?? wanted.find((_, i) => taskFault(problem, schedule, week, i));
  if (fault === undefined && (slot < problem.days.length || !morningFault(problem, schedule))) return;
  schedule.hours[slot] = bare;
  for (const i of byUrgency(problem)) raise(problem, reach, schedule, [slot, i], wanted[i] - 1e-4);
}

/** A valid schedule close to one that breaks a rule. */
export function mended(problem: Problem, reach: Reach, broken: Schedule): Schedule {
  const schedule = fixedSchedule(problem);
  schedule.hours.forEach((_, slot) => copyValid(problem, reach, schedule, slot, broken.hours[slot]));
  return schedule;
}
