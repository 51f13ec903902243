// Prints the tables of docs/simulation.md: `npx tsx tests/bench/simulation.ts [policies|forecast] [RUNS]`.
import { readFileSync } from 'node:fs';
import { estimateText, MEASURES, POLICY_TITLES } from '../../src/cli/simulate-report';
import { progressBar } from '../../src/cli/progress-bar';
import { PAPER_SETTINGS } from '../../src/domain/paper';
import { withTask } from '../../src/domain/settings';
import { TEMPLATES } from '../../src/domain/templates';
import { daysBetween } from '../../src/domain/day';
import { readConfig } from '../../src/formats/config';
import { USUAL_HABITS } from '../../src/insight/simulation/luck';
import type { Measure } from '../../src/insight/simulation/score';
import { simulate } from '../../src/insight/simulation/simulate';
import { meanOf } from '../../src/insight/simulation/statistics';
import { factsOf } from '../support/seeded-problems';
import { forecastTrials, type Trial } from '../unit/insight/calibration';
import { solver } from '../unit/insight/solving';
import { MONDAY } from '../unit/insight/support';
import { printTable } from './timing';

const [part, runsText = '8'] = process.argv.slice(2);
const runs = Number(runsText);
/** The forecast's constants were set on other seeds. */
const FIRST_SEED = 5000;
const templates = TEMPLATES.map(({ id, settingsFor }) => ({ name: id, settings: settingsFor(MONDAY) }));

function comparePolicies() {
  const heavy = JSON.parse(readFileSync(new URL('../cases/heavy-days.json', import.meta.url), 'utf8')).config;
  const lives = [
    ...templates,
    { name: 'paper', settings: PAPER_SETTINGS },
    { name: 'heavy-days', settings: { ...readConfig(JSON.stringify(heavy)), pacing: true } },
  ];
  const simulations = lives.map(({ name, settings }) => ({
    name,
    ...simulate(factsOf(settings), MONDAY, { days: 63, runs, seed: 1 }, solver, progressBar(name)),
  }));
  const tableOf = (key: 'estimates' | 'allotLead', measures: Measure[]) => [
    [
      'Life',
      key === 'estimates' ? 'Policy' : 'Allot minus',
      ...measures.map((measure) => MEASURES[measure].title),
    ],
    ...simulations.flatMap(({ name, results }) =>
      results
        .filter((result) => result[key])
        .map((result, row) => [
          row === 0 ? name : '',
          POLICY_TITLES[result.policy],
          ...measures.map((measure) => {
            const isPartial = measure === 'finishDay' && key === 'estimates' && result.finishedRuns < runs;
            return estimateText(result[key], measure) + (isPartial ? ` (${result.finishedRuns} ended)` : '');
          }),
        ]),
    ),
  ];
  printTable(
    tableOf('estimates', [
      'utility',
      'minimumsMet',
      'finishDay',
      'deadlinesMet',
      'heavyDays',
      'overloadedDays',
    ]),
  );
  printTable(tableOf('allotLead', ['utility', 'minimumsMet', 'finishDay']));
}

function calibrateForecast() {
  const people = [USUAL_HABITS, { lostDay: 0.15, cutShort: 0.3 }, { lostDay: 0.3, cutShort: 0.3 }];
  const lives = templates.flatMap(({ settings }) => [
    settings,
    withTask(settings, settings.keyProject!, { deadline: undefined }),
  ]);
  const onProgress = progressBar('forecast');
  const trials = Array.from({ length: lives.length * runs }, (_, seed) => {
    const found = forecastTrials(
      factsOf(lives[seed % lives.length]),
      MONDAY,
      people[seed % people.length],
      FIRST_SEED + seed,
      [3, 14, 28],
    );
    onProgress((seed + 1) / (lives.length * runs));
    return found;
  }).flat();
  const percent = (shares: number[]) => (shares.length > 0 ? (100 * meanOf(shares)).toFixed(0) : '-');
  const row = (title: string, belongs: (trial: Trial) => boolean) => {
    const group = trials.filter(belongs);
    const due = group.filter(({ forecast }) => forecast.deadlineChance !== undefined);
    return [
      title,
      String(group.length),
      percent(group.map(({ held }) => Number(held))),
      meanOf(group.map(({ forecast }) => daysBetween(forecast.earliest!, forecast.latest!) + 1)).toFixed(1),
      percent(due.map(({ forecast }) => forecast.deadlineChance!)),
      percent(due.map(({ metDeadline }) => Number(metDeadline))),
    ];
  };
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
  ]);
}

if (part !== 'forecast') comparePolicies();
if (part !== 'policies') calibrateForecast();
