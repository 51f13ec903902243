import { addDays, type Day } from '../domain/day';
import type { Settings } from '../domain/settings';
import { printable } from '../formats/text';
import type { Measure } from '../insight/simulation/score';
import type { Estimates, PolicyName, PolicyResult, Simulation } from '../insight/simulation/simulate';
import { nameOf } from '../insight/reasons/wording';
import { table } from './table';

export const POLICY_TITLES: Record<PolicyName, string> = {
  allot: 'Allot',
  moving_window: 'Moving 7 days',
  earliest_deadline: 'Earliest deadline',
  timetable: 'Fixed timetable',
};

/** `field` is the measure's name in JSON. Shares are printed as percentages. */
export const MEASURES: Record<Measure, { field: string; title: string; scale: number; digits: number }> = {
  utility: { field: 'utility', title: 'Utility a day', scale: 1, digits: 2 },
  minimumsMet: { field: 'minimums_met', title: 'Weekly minimums met, %', scale: 100, digits: 0 },
  minimumHoursMet: { field: 'minimum_hours_met', title: 'Their hours done, %', scale: 100, digits: 1 },
  finishDay: { field: 'finish_day', title: 'Finish, day', scale: 1, digits: 1 },
  deadlinesMet: { field: 'deadlines_met', title: 'Deadlines met, %', scale: 100, digits: 0 },
  heavyDays: { field: 'heavy_days', title: 'Heavy days', scale: 1, digits: 1 },
  overloadedDays: { field: 'overloaded_days', title: 'Overloaded days', scale: 1, digits: 1 },
  swing: { field: 'swing', title: 'Swing, points', scale: 100, digits: 0 },
  bunching: { field: 'bunching', title: 'Bunching, %', scale: 100, digits: 0 },
};

const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** "12.3 ± 0.4", or a dash where no run had the measure. */
export function estimateText(estimates: Estimates | undefined, measure: Measure): string {
  const estimate = estimates?.[measure];
  if (!estimate) return '-';
  const { scale, digits } = MEASURES[measure];
  // Through Number, so that a rounded −0.0 loses its sign.
  const fixed = (value: number): string => Number((scale * value).toFixed(digits)).toFixed(digits);
  return estimate.high === undefined
    ? fixed(estimate.mean)
    : `${fixed(estimate.mean)} ± ${fixed(estimate.high - estimate.mean)}`;
}

function meanFinish({ first }: Simulation, { estimates }: PolicyResult): Day | undefined {
  return estimates.finishDay && addDays(first, Math.round(estimates.finishDay.mean) - 1);
}

export function simulationText(simulation: Simulation, settings: Settings): string {
  const { days, runs, seed, first, project, results } = simulation;
  const rows = (shown: PolicyResult[], key: 'estimates' | 'allotLead'): string[][] => [
    ['', ...shown.map(({ policy }) => POLICY_TITLES[policy])],
    ...MEASURE_NAMES.map((measure) => [
      MEASURES[measure].title,
      ...shown.map((result) => estimateText(result[key], measure)),
    ]),
  ];
  const finishes = [
    ['Finish date', ...results.map((result) => meanFinish(simulation, result) ?? '-')],
    ['Runs that finished', ...results.map(({ finishedRuns }) => `${finishedRuns} of ${runs}`)],
  ];
  return [
    `From ${first}. Days: ${days}. Runs: ${runs}. Seed: ${seed}.`,
    runs > 1 ? 'Means, with 95% confidence intervals.' : 'One run gives no confidence intervals.',
    ...(project === undefined
      ? []
      : [`The finish is that of ${printable(nameOf(settings, project))}, in the runs that finished it.`]),
    '',
    ...table([...rows(results, 'estimates'), ...(project === undefined ? [] : finishes)], 1),
    '',
    'Allot minus each baseline, on the same luck:',
    '',
    ...table(rows(results.slice(1), 'allotLead'), 1),
  ].join('\n');
}

export function simulationJson(simulation: Simulation): string {
  const { days, runs, seed, first, project, results } = simulation;
  const fieldsOf = (estimates: Estimates): object =>
    Object.fromEntries(
      MEASURE_NAMES.map((measure) => {
        const estimate = estimates[measure];
        return [
          MEASURES[measure].field,
          estimate ? { mean: estimate.mean, low: estimate.low ?? null, high: estimate.high ?? null } : null,
        ];
      }),
    );
  const policies = results.map((result) => ({
    policy: result.policy,
    ...fieldsOf(result.estimates),
    finish_date: meanFinish(simulation, result) ?? null,
    finished_runs: result.finishedRuns,
    allot_lead: result.allotLead ? fieldsOf(result.allotLead) : null,
  }));
  return JSON.stringify({ date: first, days, runs, seed, project: project ?? null, policies }, null, 2);
}
