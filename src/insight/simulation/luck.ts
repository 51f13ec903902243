import { DEFAULT_AFTERNOON } from '../../domain/defaults';
import { USUAL_LOST_DAYS } from '../../domain/learning';
import type { Settings } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import { drawIndex, seededRandom } from './random';

/** How a simulated person falls short of a plan. */
export interface Habits {
  /** The chance that a day is lost altogether, and the same just after a lost day. */
  lostDay: number;
  lostAgain?: number;
  /** The chance that a task is cut short on a day, to an even draw between none and all of its hours. */
  cutShort: number;
}

export const USUAL_HABITS: Habits = {
  lostDay: USUAL_LOST_DAYS.afterWorked,
  lostAgain: USUAL_LOST_DAYS.afterLost,
  cutShort: 0.15,
};

/** What chance holds for one day, whatever is planned for it. */
export interface Luck {
  energyFactor: number;
  /** Needed only if the day turns out heavy. */
  recoveryHours: number;
  shareDone(task: TaskId): number;
}

/** Depends on `seeds` alone, so every policy meets the same days. The last seed counts the days of a run. */
export function drawLuck(settings: Settings, habits: Habits, ...seeds: number[]): Luck {
  const random = seededRandom(...seeds);
  const { energyFactors, probabilities } = settings.afternoon ?? DEFAULT_AFTERNOON;
  const energyFactor = energyFactors[drawIndex(probabilities, random)];
  const recoveryHours = settings.scenarios.recoveryHours[drawIndex(settings.scenarios.probabilities, random)];
  const shares = new Map(settings.tasks.map(({ id }) => [id, random() < habits.cutShort ? random() : 1]));
  const lost = isLost(habits, seeds);
  return { energyFactor, recoveryHours, shareDone: (task) => (lost ? 0 : (shares.get(task) ?? 1)) };
}

function isLost(habits: Habits, seeds: number[]): boolean {
  const { lostDay, lostAgain = lostDay } = habits;
  const [run, last] = [seeds.slice(0, -1), seeds[seeds.length - 1]];
  const draw = seededRandom(...seeds, 0)();
  // Only a draw between the two chances depends on the day before.
  const dependsOnYesterday = last > 0 && draw < lostDay !== draw < lostAgain;
  return draw < (dependsOnYesterday && isLost(habits, [...run, last - 1]) ? lostAgain : lostDay);
}
