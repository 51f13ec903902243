import { daysBetween, type Day } from './day';
import { recordOn, type DayRecord } from './facts';
import { hoursOf, sum, type HoursByTask } from './hours';
import type { Settings } from './settings';
import type { Task } from './task';

/** An amount of each of the three things that a day is short of. */
export interface Load {
  hours: number;
  energy: number;
  emotion: number;
}

/** A load above this share of the emotional budget makes a heavy day [37]. */
export const HEAVY_SHARE = 0.8;
/** How much full security adds to the energy [35] and emotional [36] budgets. */
export const ENERGY_GAIN = 0.2;
export const EMOTION_GAIN = 0.3;
/** What passing halfway adds to security [43]. */
export const HALFWAY_BONUS = 0.2;
/** The share of the day's energy that a rough morning leaves. */
export const ROUGH_MORNING_SHARE = 0.7;

/** The share of the day's energy on the first day after being unwell. */
const FIRST_DAY_BACK_SHARE = 0.6;
/** Energy climbs back over as many days as were lost, up to this many. */
const LONGEST_CLIMB_DAYS = 14;

export interface Illness {
  /** The first day after it. */
  back: Day;
  length: number;
}

export function illnessesIn(days: readonly DayRecord[]): Illness[] {
  return days
    .filter(({ unwellDays }) => unwellDays)
    .map(({ date, unwellDays = 0 }) => ({ back: date, length: unwellDays }));
}

export function isIllOn(illnesses: readonly Illness[], date: Day): boolean {
  return illnesses.some(({ back, length }) => date < back && daysBetween(date, back) <= length);
}

/** The share of its energy that a day has, which is under 1 for a while after being unwell. */
export function energyShareOn(illnesses: readonly Illness[], date: Day): number {
  const last = illnesses.findLast(({ back }) => back <= date);
  if (!last) return 1;
  const climbed = daysBetween(last.back, date) / Math.min(last.length, LONGEST_CLIMB_DAYS);
  return Math.min(1, FIRST_DAY_BACK_SHARE + (1 - FIRST_DAY_BACK_SHARE) * climbed);
}

/** Security σ at the key project's progress g [43]. */
export function securityAt(progress: number): number {
  return Math.min(1, progress + (progress > 0.5 + 1e-9 ? HALFWAY_BONUS : 0));
}

export function loadOf(tasks: readonly Task[], hours: HoursByTask | undefined): Load {
  return {
    hours: sum(tasks, (task) => hoursOf(hours, task.id)),
    energy: sum(tasks, (task) => task.energy * hoursOf(hours, task.id)),
    emotion: sum(tasks, (task) => task.emotion * hoursOf(hours, task.id)),
  };
}

export function isHeavy(settings: Settings, emotionalLoad: number): boolean {
  return emotionalLoad > HEAVY_SHARE * settings.budgets.emotion + 1e-3;
}

/** A day's energy budget is `spent + scaled × (1 + ENERGY_GAIN × σ)`; check-ins change both parts. */
export function energyTerms(
  settings: Settings,
  record: DayRecord | undefined,
  share = 1,
): { spent: number; scaled: number } {
  const energy = settings.budgets.energy * Math.min(share, record?.roughMorning ? ROUGH_MORNING_SHARE : 1);
  if (!record?.midday) return { spent: 0, scaled: energy };
  const { energyFactor, morning } = record.midday;
  return {
    spent: (1 - energyFactor) * loadOf(settings.tasks, morning).energy,
    scaled: energyFactor * energy,
  };
}

/** The three budgets of a day with `hours` free, at security σ. */
export function budgetOf(
  settings: Settings,
  hours: number,
  security: number,
  record?: DayRecord,
  energyShare = 1,
): Load {
  const { spent, scaled } = energyTerms(settings, record, energyShare);
  return {
    hours,
    energy: spent + scaled * (1 + ENERGY_GAIN * security),
    emotion: settings.budgets.emotion * (1 + EMOTION_GAIN * security),
  };
}

/** What the day's energy budget would be with no check-in and no illness. */
export function usualEnergy(
  settings: Settings,
  days: readonly DayRecord[],
  { date, budget }: { date: Day; budget: Pick<Load, 'energy'> },
): number {
  const { spent, scaled } = energyTerms(
    settings,
    recordOn(days, date),
    energyShareOn(illnessesIn(days), date),
  );
  return scaled > 0 ? (settings.budgets.energy * (budget.energy - spent)) / scaled : settings.budgets.energy;
}
