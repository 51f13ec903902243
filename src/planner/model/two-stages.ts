import { ENERGY_GAIN } from '../../domain/capacity';
import { isDroppable, isProject } from '../../domain/task';
import type { Term } from '../../solver/linear-model';
import { isWholeSteps, type TwoStages } from '../problem/problem';
import { usageOf } from '../problem/schedule';
import { addBudget } from './budgets';
import { FIT_TOLERANCE, type Choice, type Draft } from './draft';
import { addSlack } from './goals';
import type { Security } from './security';

function addMorningStep(draft: Draft, task: number, logged: number): void {
  const step = draft.problem.steps[task];
  const morning = draft.morning[task];
  if (step === 0 || morning.upper === logged) return;
  const choice: Choice = {
    name: `morning_steps_${task}`,
    family: 'morning',
    slot: 0,
    task,
    uppers: [Math.floor((morning.upper - logged) / step + FIT_TOLERANCE)],
    fits: (schedule) => isWholeSteps(schedule.morning[task] - logged, step, FIT_TOLERANCE),
    nearest: (schedule) => [Math.round((schedule.morning[task] - logged) / step)],
  };
  const treatment = draft.offer(choice);
  if (treatment === 'relaxed') return;
  const steps: Term = [draft.columnsOf(choice, treatment)[0], -step];
  draft.model.equal(`morning_step_${task}`, [[morning, 1], steps], logged);
}

/** The morning is one decision for every afternoon, within its part of the day's hours and energy (§10.2). */
export function addMorning(
  draft: Draft,
  { afternoons, logged, morningRoom }: TwoStages,
  security: Security,
): void {
  const { problem, reference, model } = draft;
  const [today] = problem.days;
  problem.tasks.forEach((_, i) => {
    const most = Math.min(draft.hours[0][i].upper, morningRoom.byTask[i]);
    const morning = model.column(`morning_${i}`, logged[i], most, reference.morning[i]);
    draft.morning.push(morning);
    addMorningStep(draft, i, logged[i]);
    const early: Term = [morning, -1];
    for (const { slot } of afternoons)
      model.atLeast(`morning_kept_${i}_${slot}`, [[draft.hours[slot][i], 1], early], 0);
  });
  const time = draft.morning.map((column): Term => [column, 1]);
  model.atMost('morning_time', time, morningRoom.hours);
  const energy = draft.morning.map((column, i): Term => [column, problem.tasks[i].energy]);
  const base = morningRoom.energyShare * today.energy.scaled;
  const fixedUse = usageOf(problem, 'energy', logged);
  addBudget(draft, 'morning_energy', energy, { base, gain: ENERGY_GAIN * base, security, fixedUse });
}

/** Later days continue from the normal afternoon, so must-do hours that another one loses are charged for. */
export function addAfternoonLoss(draft: Draft, slot: number): void {
  const { tasks, days } = draft.problem;
  tasks.forEach((task, i) => {
    const hours: Term = [draft.hours[slot][i], 1];
    const need = isDroppable(task) ? days[0].dailyNeed[i] : 0;
    if (isDroppable(task) && need === 0) return;
    const terms: Term[] = isDroppable(task) ? [hours] : [hours, [draft.hours[0][i], -1]];
    // Hours beyond the normal afternoon's would be free of all that they cost the later days.
    if (isProject(task) && days.length > 1) draft.model.atMost(`afternoon_project_${i}_${slot}`, terms, 0);
    draft.lostToAfternoons.push(addSlack(draft, `afternoon_loss_${i}_${slot}`, terms, need));
  });
}
