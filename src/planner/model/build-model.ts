import type { Solution } from '../../solver/linear-model';
import type { Problem } from '../problem/problem';
import type { Schedule } from '../problem/schedule';
import { addBlocks } from './blocks';
import { addEnergy, addTime, addWeeklyMax } from './budgets';
import { addClock } from './clock';
import { Draft, type DraftOptions } from './draft';
import { addGoals } from './goals';
import { addHeavyDay } from './heavy-days';
import { addObjective } from './objective';
import { addOrder, addProgress } from './progress';
import type { Reach } from './reach';
import { addSecurity } from './security';
import { addAfternoonLoss, addMorning } from './two-stages';

/** The model of a stretch of days. Every solve and the exported file come from here; only the aims differ. */
export function buildModel(
  problem: Problem,
  reach: Reach,
  options: DraftOptions,
  addAims: (draft: Draft) => void = addObjective,
): Draft {
  const draft = new Draft(problem, reach, options);
  addBlocks(draft);
  addWeeklyMax(draft);
  addOrder(draft);
  addGoals(draft);
  const security = addSecurity(draft);
  if (problem.twoStages && draft.covers(0)) addMorning(draft, problem.twoStages, security[0]);
  for (const slot of draft.slots) {
    if (slot >= problem.days.length) addAfternoonLoss(draft, slot);
    addTime(draft, slot);
    addClock(draft, slot);
    addEnergy(draft, slot, security[slot]);
    addHeavyDay(draft, slot, security[slot]);
  }
  addAims(draft);
  addProgress(draft);
  return draft;
}

/** The reference, with the stretch as solved. */
export function scheduleFrom({ reference, hours, morning }: Draft, { values }: Solution): Schedule {
  return {
    hours: reference.hours.map((kept, slot) => hours[slot]?.map(({ index }) => values[index]) ?? kept),
    morning: morning.length > 0 ? morning.map(({ index }) => values[index]) : reference.morning,
  };
}
