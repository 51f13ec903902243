import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { shareLeftOn } from '../domain/calendar';
import type { ClockTime } from '../domain/clock';
import { recordOn, startedOn, type Facts } from '../domain/facts';
import { InputError } from '../domain/input-error';
import { quote } from '../formats/text';
import { makePlan } from '../planner/make-plan';
import { loadSolver } from '../solver/glpk';
import type { Arguments, Command, Inputs } from './command';
import { writeFile } from './files';
import { CONFIG, INPUT_OPTIONS, readInputs } from './inputs';
import { planJson } from './plan-json';
import { print } from './terminal';

/**
 * One plan is over before V8's optimising compilers pay off, yet Node waits for them before it exits.
 * So only code that runs for long is optimised.
 */
function favourAShortRun(): void {
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  // The budget's flag differs between versions of V8, which complains of one that it does not know.
  setFlagsFromString(process.versions.node.startsWith('20.') ? '--interrupt-budget=4000000' : '--no-opt');
}

/** `allot plan --lp week.json` is one forgotten word away from overwriting a configuration. */
function outputFile(
  given: Arguments,
  flag: string,
  inputEndings: RegExp,
  example: string,
): string | undefined {
  const file = given.text(flag);
  if (file === undefined) return undefined;
  const inputs = [given.operand, ...['log', 'calendar'].flatMap((name) => given.all(name))];
  const taskCalendars = given.all('task-calendar').map((value) => value.slice(value.indexOf('=') + 1));
  const isInput = [...inputs, ...taskCalendars].some((input) => input && resolve(input) === resolve(file));
  if (!isInput && !inputEndings.test(file)) return file;
  const cause = isInput ? 'That file is also being read. ' : '';
  throw new InputError(
    `--${flag} is ${quote(file)}. ${cause}It names the file to write, such as ${example}.`,
  );
}

/** A first day that is begun late owes only its share of the week's minimums. */
function fromTime({ facts, today }: Inputs, time: ClockTime): Facts {
  const now = { date: today, time };
  if (startedOn(facts, today) !== today) return { ...facts, now };
  const record = {
    ...recordOn(facts.days, today),
    shareLeft: shareLeftOn(facts.settings, facts.calendars, today, time),
  };
  return { ...facts, now, days: [...facts.days.filter(({ date }) => date < today), record] };
}

export const plan: Command = {
  operand: CONFIG,
  options: {
    ...INPUT_OPTIONS,
    now: { value: 'HH:MM', help: 'Plans only what is left of the day from this time.' },
    json: { help: 'Prints the plan as JSON.' },
    ics: { value: 'FILE', help: 'Also writes the first seven days as a calendar, with alarms.' },
    lp: { value: 'FILE', help: 'Also writes the whole horizon as one MILP, in CPLEX LP format.' },
  },
  async run(given) {
    const lpFile = outputFile(given, 'lp', /\.(jsonc?|csv|ics)$/i, 'model.lp');
    const icsFile = outputFile(given, 'ics', /\.(jsonc?|csv)$/i, 'plan.ics');
    const time = given.time('now');
    favourAShortRun();
    // The solver compiles on other threads while the files are read.
    const [solver, inputs] = await Promise.all([loadSolver(), readInputs(given)]);
    const facts = time === undefined ? inputs.facts : fromTime(inputs, time);
    const made = makePlan(facts, inputs.today, solver);
    if (lpFile) writeFile(lpFile, (await import('../planner/export-lp')).exportLp(facts, made));
    if (icsFile) {
      const { planCalendar } = await import('../formats/plan-calendar');
      writeFile(icsFile, planCalendar(facts, made, new Date()).text);
    }
    print(given.has('json') ? planJson(made, facts) : (await import('./plan-text')).planText(made, facts));
  },
};
