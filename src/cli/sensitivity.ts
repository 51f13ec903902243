import type { Day } from '../domain/day';
import { hoursOf, plainSpaces, roughHours, totalHours } from '../domain/hours';
import type { Settings } from '../domain/settings';
import { printable } from '../formats/text';
import { nameOf } from '../insight/reasons/wording';
import { sensitivity as runSensitivity } from '../insight/sensitivity/sensitivity';
import { PARAMETERS, type Outcome, type Swing, type Tornado } from '../insight/sensitivity/tornado';
import { loadSolver } from '../solver/glpk';
import type { Command } from './command';
import { CONFIG, INPUT_OPTIONS, readInputs } from './inputs';
import { progressBar } from './progress-bar';
import { table } from './table';
import { print } from './terminal';

export const sensitivity: Command = {
  operand: CONFIG,
  options: { json: { help: 'Prints JSON.' }, ...INPUT_OPTIONS },
  async run(given) {
    const { facts, today } = await readInputs(given);
    const tornado = runSensitivity(facts, today, await loadSolver(), progressBar('Solving'));
    print(given.has('json') ? tornadoJson(tornado, today) : tornadoText(tornado, facts.settings));
  },
};

function signed(value: number, digits: number): string {
  const rounded = Number(value.toFixed(digits));
  return `${rounded > 0 ? '+' : ''}${rounded}`;
}

function finishText({ finish }: Outcome): string {
  if (!finish?.date) return '-';
  return finish.kind === 'estimated' ? `about ${finish.date}` : finish.date;
}

function tornadoText({ project, base, bars }: Tornado, settings: Settings): string {
  const cells = (swing: Swing): string[] => [
    String(Number(swing.value.toPrecision(3))),
    finishText(swing),
    swing.daysLater === undefined ? '-' : signed(swing.daysLater, 0),
    signed(swing.moreHours, 1),
    swing.hoursChanged.toFixed(1),
  ];
  const rows = bars.flatMap(({ parameter, low, high }) => [
    [PARAMETERS[parameter].label, ...cells(low)],
    ['', ...cells(high)],
  ]);
  const subject = project === undefined ? 'All tasks' : printable(nameOf(settings, project));
  const hours = project === undefined ? totalHours(base.weeklyHours) : hoursOf(base.weeklyHours, project);
  return [
    `${subject}: ${plainSpaces(roughHours(hours))} in the coming week${base.finish?.date ? `; finish ${finishText(base)}` : ''}.`,
    'Each parameter is turned down, then up. The largest effect comes first.',
    '',
    ...table([['', 'Value', 'Finish', 'Days', 'Weekly hours', 'Hours changed'], ...rows], 1),
    '',
    'Hours changed: weekly hours gained or lost, over all tasks. Recovery is given as its mean, in hours.',
  ].join('\n');
}

function tornadoJson({ project, base, bars }: Tornado, today: Day): string {
  const outcome = ({ finish, weeklyHours }: Outcome): object => ({
    finish: finish?.date ?? null,
    weekly_hours: weeklyHours,
  });
  const swing = (end: Swing): object => ({
    value: end.value,
    ...outcome(end),
    days_later: end.daysLater ?? null,
    more_hours: end.moreHours,
    hours_changed: end.hoursChanged,
  });
  const parameters = bars.map(({ parameter, value, low, high }) => ({
    parameter,
    value,
    low: swing(low),
    high: swing(high),
  }));
  return JSON.stringify({ date: today, project: project ?? null, base: outcome(base), parameters }, null, 2);
}
