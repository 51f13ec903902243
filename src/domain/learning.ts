import { addDays, daysFrom, weekStartOf, type Day } from './day';
import type { DayRecord, Facts } from './facts';
import { sum, totalHours } from './hours';
import type { AfternoonScenarios, RecoveryScenarios } from './settings';

/** The configured probabilities weigh as much as this many reports. */
const PRIOR_REPORTS = 10;
/** Standard deviation of a reported recovery time, in hours. */
const REPORT_SPREAD = 0.5;

export interface Belief {
  /** Recovery hours, or afternoon energy factors. */
  outcomes: number[];
  assumed: number[];
  learnt: number[];
  reports: number;
}

/**
 * Each report adds one to the Dirichlet counts, shared out by Bayes' rule [49].
 * Multiplying the probabilities instead would collapse them onto one scenario.
 */
export function learnRecovery(scenarios: RecoveryScenarios, days: readonly DayRecord[]): Belief {
  const { recoveryHours: outcomes, probabilities: assumed } = scenarios;
  const reported = days.flatMap(({ recoveryHours }) => recoveryHours ?? []);
  const counts = assumed.map((probability) => probability * PRIOR_REPORTS);
  for (const hours of reported) {
    // In logarithms, so that a report far from every scenario cannot underflow to 0 / 0.
    const logs = outcomes.map((beta, s) => Math.log(counts[s]) - ((hours - beta) / REPORT_SPREAD) ** 2 / 2);
    const largest = Math.max(...logs);
    const weights = normalised(logs.map((log) => Math.exp(log - largest)));
    weights.forEach((weight, s) => (counts[s] += weight));
  }
  return { outcomes, assumed, learnt: normalised(counts), reports: reported.length };
}

export function learnAfternoon(afternoon: AfternoonScenarios, days: readonly DayRecord[]): Belief {
  const { energyFactors: outcomes, probabilities: assumed } = afternoon;
  const reported = days.flatMap(({ midday }) => midday?.energyFactor ?? []);
  const counts = assumed.map((probability) => probability * PRIOR_REPORTS);
  for (const factor of reported) counts[nearestIndex(outcomes, factor)] += 1;
  return { outcomes, assumed, learnt: normalised(counts), reports: reported.length };
}

/** The chance that a day is lost, after one that was worked and after one that was lost too. */
export interface LostDayRates {
  afterWorked: number;
  afterLost: number;
}

/** As in three of four public time logs; the model's page names them. */
export const USUAL_LOST_DAYS: LostDayRates = { afterWorked: 0.12, afterLost: 0.32 };
/** How many days of each kind the usual rates weigh, and how many are learnt from. */
const PRIOR_DAYS = { afterWorked: 40, afterLost: 12 };
const REMEMBERED_DAYS = 112;
/** So many empty days running are a holiday, or a rest from the app. */
const HOLIDAY_DAYS = 7;

/** Oldest first, for each day on which work could be expected: whether nothing was done. */
function lostDaysBefore({ settings, days }: Facts, end: Day): boolean[] {
  const dates = daysFrom(addDays(end, -REMEMBERED_DAYS), REMEMBERED_DAYS);
  const records = new Map(days.slice(-2 * REMEMBERED_DAYS).map((record) => [record.date, record]));
  const worked = dates.map((date) => totalHours(records.get(date)?.done) > 0);
  const first = worked.indexOf(true);
  if (first < 0) return [];
  // With no plan on record, a weekday that is usually empty is a day off, and not a loss.
  const isUsuallyWorked = (day: number): boolean => {
    const alike = worked.filter((_, other) => other >= first && (other - day) % 7 === 0);
    return 2 * alike.filter(Boolean).length >= alike.length;
  };
  return dates.flatMap((date, day) => {
    if (worked[day]) return false;
    const next = worked.indexOf(true, day);
    const emptyRun = (next < 0 ? dates.length : next) - worked.lastIndexOf(true, day) - 1;
    if (day < first || emptyRun >= HOLIDAY_DAYS || settings.daysOff.includes(date)) return [];
    const planned = records.get(date)?.planned;
    return (planned ? totalHours(planned) > 0 : isUsuallyWorked(day)) || [];
  });
}

/** Learnt from the weeks that have ended, so that one week is planned by one figure. */
export function learnLostDays(facts: Facts, today: Day): LostDayRates {
  const lost =
    facts.days.length > 0 ? lostDaysBefore(facts, weekStartOf(today, facts.settings.weekStarts)) : [];
  const rate = (kind: keyof LostDayRates): number => {
    const seen = lost.filter((_, day) => day > 0 && lost[day - 1] === (kind === 'afterLost'));
    const prior = PRIOR_DAYS[kind];
    return (USUAL_LOST_DAYS[kind] * prior + seen.filter(Boolean).length) / (prior + seen.length);
  };
  return { afterWorked: rate('afterWorked'), afterLost: rate('afterLost') };
}

export function nearestIndex(values: readonly number[], target: number): number {
  const distances = values.map((value) => Math.abs(value - target));
  return distances.indexOf(Math.min(...distances));
}

function normalised(weights: readonly number[]): number[] {
  const total = sum(weights, (weight) => weight);
  return weights.map((weight) => weight / total);
}
