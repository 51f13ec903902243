// Prints the figures of docs/simulation.md:
//   npx tsx tests/bench/simulation.ts policies [RUNS]
//   npx tsx tests/bench/simulation.ts forecast [LIVES] [FIRST_SEED]
import { progressBar } from '../../src/cli/progress-bar';
import { estimateText, MEASURES, POLICY_TITLES } from '../../src/cli/simulate-report';
import { daysBetween } from '../../src/domain/day';
import type { Measure } from '../../src/insight/simulation/score';
import { simulate } from '../../src/insight/simulation/simulate';
import { meanOf } from '../../src/insight/simulation/statistics';
import { factsOf } from '../support/seeded-problems';
import { judgeForecasts, liveToTheEnd, type Trial } from '../unit/insight/calibration';
import { solver } from '../unit/insight/solving';
import { MONDAY } from '../unit/insight/support';
import { CROWDED_LIVES, seededLife, TEMPLATE_LIVES } from './lives';
import { printTable } from './timing';

const [part, count, firstSeed] = process.argv.slice(2);
const SHOWN: Measure[] = ['utility', 'minimumsMet', 'deadlinesMet', 'swing', 'bunching'];
const TITLES = SHOWN.map((measure) => MEASURES[measure].title);

function comparePolicies(runs: number) {
  const groups = [
    { title: 'Templates', lives: TEMPLATE_LIVES, days: 70 },
    { title: 'Crowded', lives: CROWDED_LIVES, days: 35 },
  ].map(({ title, lives, days }) => ({
    title,
    // Each life has a seed of its own, so that their luck is independent.
    simulations: lives.map(({ name, settings }, place) => ({
      name,
      ...simulate(
        factsOf(settings),
        MONDAY,
        { days, runs, seed: 100 * days + place },
        solver,
        progressBar(name),
      ),
    })),
  }));
  printTable([
    ['Life', 'Policy', ...TITLES],
    ...groups
      .flatMap(({ simulations }) => simulations)
      .flatMap(({ name, results }) =>
        results.map(({ policy, estimates }) => [
          name,
          POLICY_TITLES[policy],
          ...SHOWN.map((measure) => estimateText(estimates, measure)),
        ]),
      ),
  ]);
  printTable([
    ['Lives', 'Policy', ...TITLES],
    ...groups.flatMap(({ title, simulations }) =>
      simulations[0].results.map(({ policy }, row) => [
        row === 0 ? title : '',
        POLICY_TITLES[policy],
        ...SHOWN.map((measure) => {
          const means = simulations.flatMap(({ results }) => results[row].estimates[measure]?.mean ?? []);
          return estimateText({ [measure]: { mean: meanOf(means) } }, measure);
        }),
      ]),
    ),
  ]);
}

function calibrateForecast(lives: number, first: number) {
  const onProgress = progressBar('forecast');
  const trials = Array.from({ length: lives }, (_, place) => {
    const { settings, habits } = seededLife(first + place);
    const found = judgeForecasts(liveToTheEnd(factsOf(settings), MONDAY, habits, first + place, [0, 8, 16]));
    onProgress((place + 1) / lives);
    return found;
  }).flat();
  const percent = (shares: number[]) => (shares.length > 0 ? (100 * meanOf(shares)).toFixed(0) : '-');
  const row = (title: string, belongs: (trial: Trial) => boolean) => {
    const group = trials.filter(belongs);
    const due = group.filter(({ metDeadline }) => metDeadline !== undefined);
    return [
      title,
      String(group.length),
      percent(group.map(({ held }) => Number(held))),
      meanOf(group.map(({ forecast }) => daysBetween(forecast.earliest!, forecast.latest!) + 1)).toFixed(1),
      percent(due.map(({ forecast }) => forecast.deadlineChance!)),
      percent(due.map(({ metDeadline }) => Number(metDeadline))),
    ];
  };
  const band = (low: number, high: number) =>
    row(
      `Chance ${low} to ${high}%`,
      ({ forecast: { deadlineChance = -1 }, metDeadline }) =>
        metDeadline !== undefined &&
        deadlineChance >= low / 100 &&
        (deadlineChance < high / 100 || high === 100),
    );
  printTable([
    [
      'Forecasts',
      'Count',
      'Range held the finish, %',
      'Days in the range',
      'Deadline chance given, %',
      'Deadlines met, %',
    ],
    row('All', () => true),
    row('With little history', ({ forecast }) => forecast.kind === 'thin_history'),
    row('From history', ({ forecast }) => forecast.kind === 'from_history'),
    row('With a deadline', ({ forecast }) => forecast.deadlineChance !== undefined),
    row('Without one', ({ forecast }) => forecast.deadlineChance === undefined),
    band(0, 30),
    band(30, 70),
    band(70, 90),
    band(90, 100),
  ]);
}

if (part !== 'forecast') comparePolicies(Number(count ?? 4));
// The forecast's constants were set on seeds below 6,000.
if (part !== 'policies') calibrateForecast(Number(count ?? 120), Number(firstSeed ?? 6000));
