import { DEFAULT_AFTERNOON } from '../../domain/defaults';
import type { Settings } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import { drawIndex, seededRandom } from './random';

/** How a simulated person falls short of a plan. */
export interface Habits {
  /** The chance that a day is lost altogether. */
  lostDay: number;
  /** The chance that a task is cut short on a day, to an even draw between none and all of its hours. */
  cutShort: number;
}

export const USUAL_HABITS: Habits = { lostDay: 0.05, cutShort: 0.15 };

/** What chance holds for one day, whatever is planned for it. */
export interface Luck {
  energyFactor: number;
  /** Needed only if the day turns out heavy. */
  recoveryHours: number;
  shareDone(task: TaskId): number;
}

/** Depends on `seeds` alone, so every policy meets the same days. */
export function drawLuck(settings: Settings, habits: Habits, ...seeds: number[]): Luck {
  const random = seededRandom(...seeds);
  const { energyFactors, probabilities } = settings.afternoon ?? DEFAULT_AFTERNOON;
  const energyFactor = energyFactors[drawIndex(probabilities, random)];
  const recoveryHours = settings.scenarios.recoveryHours[drawIndex(settings.scenarios.probabilities, random)];
  const isLost = random() < habits.lostDay;
  const shares = new Map(settings.tasks.map(({ id }) => [id, random() < habits.cutShort ? random() : 1]));
  return { energyFactor, recoveryHours, shareDone: (task) => (isLost ? 0 : (shares.get(task) ?? 1)) };
}
