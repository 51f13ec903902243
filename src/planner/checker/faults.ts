import { EMOTION_GAIN, ENERGY_GAIN, HEAVY_SHARE, isHeavy, type Load } from '../../domain/capacity';
import { place } from '../../domain/placement';
import { needsOf } from '../problem/clock-limits';
import { afternoonOf, dayOf, isWholeSteps, type Problem, type Week } from '../problem/problem';
import { longestRecovery, shortestRecovery } from '../problem/scenarios';
import { hoursBetween, hoursBy, securityBy, timeOf, usageOf, type Schedule } from '../problem/schedule';
import { recourseFor } from './recourse';

// Each check gives the first hard rule that is broken, by the name that it has in the model. None uses model code.
// The fixed hours alone break no rule: they may pass a limit, and then nothing may be added to what they use.

export type Fault = string | undefined;

const HOURS_TOLERANCE = 5e-4;
const BUDGET_TOLERANCE = 5e-3;

function blockFault(problem: Problem, schedule: Schedule, slot: number, i: number): Fault {
  const t = problem.slotDays[slot];
  const { fixed, addable } = problem.days[t];
  const hours = schedule.hours[slot][i];
  const added = hours - fixed[i];
  if (Math.abs(added) < HOURS_TOLERANCE) return undefined;
  const { min, max } = problem.tasks[i];
  if (added < 0 || !addable[i] || hours > max + HOURS_TOLERANCE) return 'block';

  const earlier = problem.waitsFor[i];
  if (earlier >= 0 && hoursBetween(schedule, earlier, 0, t - 1) < problem.left[earlier] - HOURS_TOLERANCE)
    return 'order';
  if (problem.left[i] < Infinity) {
    const left = problem.left[i] - hoursBy(problem, schedule, i, slot);
    if (left < HOURS_TOLERANCE) return left > -HOURS_TOLERANCE ? undefined : 'progress';
  }
  if (hours < min - HOURS_TOLERANCE) return 'block';
  return t > 0 || isWholeSteps(added, problem.steps[i], HOURS_TOLERANCE) ? undefined : 'step';
}

function weeklyMaxFault({ days }: Problem, schedule: Schedule, { from, to, most }: Week, i: number): Fault {
  if (most[i] === Infinity) return undefined;
  let fixed = 0;
  for (let t = from; t <= to; t++) fixed += days[t].fixed[i];
  let first = schedule.hours[from][i];
  // It holds whichever afternoon comes.
  for (let slot = days.length; from === 0 && slot < schedule.hours.length; slot++)
    first = Math.max(first, schedule.hours[slot][i]);
  return first + hoursBetween(schedule, i, from + 1, to) > Math.max(most[i], fixed) + HOURS_TOLERANCE
    ? 'weekly_max'
    : undefined;
}

/** The rules on one task's hours in a week. */
export function taskFault(problem: Problem, schedule: Schedule, week: Week, i: number): Fault {
  let fault = weeklyMaxFault(problem, schedule, week, i);
  for (let t = week.from; t <= week.to; t++) fault ??= blockFault(problem, schedule, t, i);
  if (week.from > 0) return fault;
  for (let slot = problem.days.length; slot < schedule.hours.length; slot++)
    fault ??= blockFault(problem, schedule, slot, i);
  return fault;
}

function energyBudget(problem: Problem, slot: number, security: number): number {
  const { spent, scaled } = dayOf(problem, slot).energy;
  return spent + scaled * (1 + ENERGY_GAIN * security);
}

function energyFault(problem: Problem, schedule: Schedule, slot: number, security: number): Fault {
  const factor = afternoonOf(problem, slot)?.energyFactor ?? 1;
  const budget = factor * energyBudget(problem, slot, security);
  const used =
    usageOf(problem, 'energy', schedule.hours[slot]) +
    (factor === 1 ? 0 : (factor - 1) * usageOf(problem, 'energy', schedule.morning));
  if (used <= budget + BUDGET_TOLERANCE) return undefined;
  const fixedMorning = usageOf(problem, 'energy', problem.twoStages?.fixedMorning ?? []);
  const unavoidable = usageOf(problem, 'energy', dayOf(problem, slot).fixed) + (factor - 1) * fixedMorning;
  return used <= unavoidable + BUDGET_TOLERANCE ? undefined : 'energy';
}

function emotionFault(problem: Problem, schedule: Schedule, slot: number, security: number): Fault {
  const { settings } = problem;
  const load = usageOf(problem, 'emotion', schedule.hours[slot]);
  if (!isHeavy(settings, load)) return undefined;
  const capacity = settings.budgets.emotion * (1 + EMOTION_GAIN * security);
  if (load > Math.max(capacity, usageOf(problem, 'emotion', dayOf(problem, slot).fixed)) + BUDGET_TOLERANCE)
    return 'emotion';
  // An hour that every scenario drops was never really planned.
  const shortest = recourseFor(problem, schedule, slot, shortestRecovery(problem));
  if (shortest.unmet + timeOf(shortest.dropped) >= HOURS_TOLERANCE) return 'recovery';
  return recourseFor(problem, schedule, slot, longestRecovery(problem)).unmet < HOURS_TOLERANCE
    ? undefined
    : 'recovery';
}

function clockFault(problem: Problem, hours: readonly number[], slot: number): Fault {
  const { clock } = dayOf(problem, slot);
  if (!clock) return undefined;
  for (const limit of clock.limits) {
    let inside = 0;
    for (const i of limit.tasks) inside += hours[i] - clock.settled[i];
    if (inside > limit.hours + HOURS_TOLERANCE) return 'window';
  }
  for (let i = 0; i < hours.length; i++)
    if (hours[i] - clock.settled[i] > clock.room[i] + HOURS_TOLERANCE) return 'window';
  return problem.slotDays[slot] > 0 || place(needsOf(problem.tasks, clock, hours)) ? undefined : 'placement';
}

/** The rules on all of a day's hours together. */
export function slotFault(problem: Problem, schedule: Schedule, slot: number): Fault {
  const day = dayOf(problem, slot);
  const hours = schedule.hours[slot];
  const time = timeOf(hours) - HOURS_TOLERANCE;
  if (time > day.hours && time > timeOf(day.fixed)) return 'time';
  const security = securityBy(problem, schedule, slot);
  return (
    energyFault(problem, schedule, slot, security) ??
    emotionFault(problem, schedule, slot, security) ??
    clockFault(problem, hours, slot)
  );
}

/** What a day's budgets have left, and the load and hours that it can add before a heavy day costs it time. */
export interface Spare extends Load {
  whileLight: number;
  whileHeavy: number;
}

/** A change that passes one of these would not pass `slotFault`, so a search need not ask. */
export function spareIn(problem: Problem, schedule: Schedule, t: number): Spare {
  const hours = schedule.hours[t];
  const security = securityBy(problem, schedule, t);
  const { emotion } = problem.settings.budgets;
  const load = usageOf(problem, 'emotion', hours);
  const time = Math.max(0, problem.days[t].hours - timeOf(hours)) + HOURS_TOLERANCE;
  const factor = Math.max(1, afternoonOf(problem, t)?.energyFactor ?? 1);
  return {
    hours: time,
    energy:
      Math.max(0, factor * energyBudget(problem, t, security) - usageOf(problem, 'energy', hours)) +
      BUDGET_TOLERANCE,
    emotion: Math.max(0, emotion * (1 + EMOTION_GAIN * security) - load) + BUDGET_TOLERANCE,
    whileLight: HEAVY_SHARE * emotion - load + BUDGET_TOLERANCE,
    whileHeavy: time - shortestRecovery(problem),
  };
}

export function morningFault(problem: Problem, schedule: Schedule): Fault {
  if (!problem.twoStages) return undefined;
  const { afternoons, logged, morningRoom } = problem.twoStages;
  const { morning, hours } = schedule;
  for (let i = 0; i < morning.length; i++) {
    const added = morning[i] - logged[i];
    if (added < -HOURS_TOLERANCE || !isWholeSteps(added, problem.steps[i], HOURS_TOLERANCE)) return 'morning';
    if (morning[i] > morningRoom.byTask[i] + HOURS_TOLERANCE) return 'morning';
    for (const { slot } of afternoons) {
      if (morning[i] > hours[slot][i] + HOURS_TOLERANCE) return 'morning';
      const doesMore = problem.left[i] < Infinity && hours[slot][i] > hours[0][i] + HOURS_TOLERANCE;
      if (doesMore && problem.days.length > 1) return 'afternoon_project';
    }
  }
  if (timeOf(morning) > morningRoom.hours + HOURS_TOLERANCE) return 'morning_time';
  const budget = morningRoom.energyShare * energyBudget(problem, 0, securityBy(problem, schedule, 0));
  const most = Math.max(usageOf(problem, 'energy', logged), budget);
  return usageOf(problem, 'energy', morning) > most + BUDGET_TOLERANCE ? 'morning_energy' : undefined;
}

/** What a change to one task's hours can break in its week, besides the days on which they grew or shrank. */
export function knockOnFault(problem: Problem, schedule: Schedule, week: Week, task: number): Fault {
  let fault = taskFault(problem, schedule, week, task);
  if (problem.left[task] === Infinity) return fault;
  for (
    let later = problem.waitsFor.indexOf(task);
    later >= 0;
    later = problem.waitsFor.indexOf(task, later + 1)
  ) {
    fault ??= taskFault(problem, schedule, week, later);
  }
  // The key project's progress is part of every day's budgets.
  for (let t = week.from; task === problem.key && t <= week.to; t++)
    fault ??= slotFault(problem, schedule, t);
  return fault;
}

/** The hard rules that a schedule breaks, and where. */
export function faultsOf(problem: Problem, schedule: Schedule): string[] {
  const faults: string[] = [];
  const note = (fault: Fault, kind: string, place: number): void => {
    if (fault) faults.push(`${fault} ${kind} ${place}`);
  };
  for (const week of problem.weeks) {
    for (let i = 0; i < problem.tasks.length; i++) note(taskFault(problem, schedule, week, i), 'of task', i);
  }
  schedule.hours.forEach((_, slot) => note(slotFault(problem, schedule, slot), 'in slot', slot));
  note(morningFault(problem, schedule), 'in slot', 0);
  return faults;
}
