import { ENERGY_GAIN } from '../../domain/capacity';
import { sum } from '../../domain/hours';
import { scaled, type Term } from '../../solver/linear-model';
import { afternoonOf, dayOf } from '../problem/problem';
import { hoursBetween, timeOf, usageOf } from '../problem/schedule';
import type { Draft } from './draft';
import type { Security } from './security';

/** A budget of `base + gain × σ`. */
export interface Budget {
  base: number;
  gain: number;
  security: Security;
  /** What the fixed hours use. They may pass the budget; then nothing is added to that. */
  fixedUse: number;
}

export function addBudget({ model }: Draft, name: string, usage: Term[], budget: Budget): void {
  const { base, gain, security, fixedUse } = budget;
  if (fixedUse > base + gain * security.least) return model.atMost(name, usage, fixedUse);

  // In today's other afternoons, the key project's hours are also its progress, and a row takes a column once.
  const earned = scaled(security.terms, -gain);
  const shared = usage.findIndex(([column]) => column === earned[0]?.[0]);
  const terms: Term[] =
    shared < 0
      ? usage.concat(earned)
      : usage.with(shared, [usage[shared][0], usage[shared][1] + earned[0][1]]).concat(earned.slice(1));
  model.atMost(name, terms, base + gain * security.constant);
}

/** [32], before any recovery. */
export function addTime(draft: Draft, slot: number): void {
  const { hours, fixed } = dayOf(draft.problem, slot);
  draft.model.atMost(`time_${slot}`, draft.usage(slot), Math.max(hours, timeOf(fixed)));
}

/** [35]. An afternoon may use its factor times what the morning left. */
export function addEnergy(draft: Draft, slot: number, security: Security): void {
  const { problem } = draft;
  const { energy, fixed } = dayOf(problem, slot);
  const factor = afternoonOf(problem, slot)?.energyFactor ?? 1;
  const morning =
    factor === 1 ? [] : draft.morning.map((column, i): Term => [column, problem.tasks[i].energy]);
  const fixedMorning = usageOf(problem, 'energy', problem.twoStages?.fixedMorning ?? []);
  addBudget(draft, `energy_${slot}`, draft.usage(slot, 'energy').concat(scaled(morning, factor - 1)), {
    base: factor * (energy.spent + energy.scaled),
    gain: factor * energy.scaled * ENERGY_GAIN,
    security,
    fixedUse: usageOf(problem, 'energy', fixed) + (factor - 1) * fixedMorning,
  });
}

export function addWeeklyMax(draft: Draft): void {
  const { problem, reference, stretch, model } = draft;
  for (const { from, to, most } of problem.weeks.filter((week) => draft.covers(week.from))) {
    // The rest of the week must stay within it whichever afternoon comes.
    const firstSlots = draft.slots.filter((slot) => problem.slotDays[slot] === from);
    most.forEach((limit, i) => {
      if (limit === Infinity) return;
      const fixed = sum(problem.days.slice(from, to + 1), (day) => day.fixed[i]);
      const { min, max } = problem.tasks[i];
      // What is too little for one more block cannot be used, which the relaxation would not see.
      const isInBlocks = fixed === 0 && min > 0 && problem.left[i] === Infinity;
      const usable = isInBlocks ? Math.min(limit, max * Math.floor(limit / min + 1e-6)) : limit;
      const room = Math.max(usable, fixed) - hoursBetween(reference, i, stretch.to + 1, to);
      const rest = draft.hours
        .slice(from + 1, Math.min(to, stretch.to) + 1)
        .map((columns): Term => [columns[i], 1]);
      for (const slot of firstSlots)
        model.atMost(`weekly_max_${i}_${slot}`, [[draft.hours[slot][i], 1], ...rest], room);
    });
  }
}
