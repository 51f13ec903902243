import { todayAt } from '../domain/clock';
import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import { InputError } from '../domain/input-error';
import type { Settings } from '../domain/settings';
import { TEMPLATES } from '../domain/templates';
import { readConfig } from '../formats/config/read';
import { GAP, TIME_LIMIT } from '../formats/config/schema';
import { DATE_ORDERS } from '../formats/log/dates';
import { DAY, oneOf } from '../formats/rules';
import type { Arguments, Command, Inputs, Option } from './command';
import { readFile } from './files';
import { report } from './terminal';

export const CONFIG: Option = {
  value: 'CONFIG',
  help: 'A configuration file. Without one, the researcher template.',
};

/** The options that `readInputs` reads. */
export const INPUT_OPTIONS: Command['options'] = {
  template: { value: 'NAME', help: `In place of CONFIG: ${TEMPLATES.map(({ id }) => id).join(', ')}.` },
  date: { value: 'DATE', help: 'The day to plan, such as 2027-01-18. Default: today.' },
  log: { value: 'CSV', help: 'The hours done so far.' },
  'date-order': { value: 'ORDER', help: "dmy or mdy: whether the log's 03/04/2027 is in April or in March." },
  'log-columns': {
    value: 'LIST',
    help: "The log's columns, by number or name: date=1,task=Client,minutes=4.",
  },
  calendar: { value: 'ICS', help: 'A calendar whose events are busy time.', repeats: true },
  'task-calendar': { value: 'TASK=ICS', help: 'A calendar whose events are hours of TASK.', repeats: true },
  gap: { value: 'X', help: 'The relative gap at which a search stops, such as 0.01.' },
  'time-limit': { value: 'SECONDS', help: 'The time allowed for one plan.' },
};

function readSettings(given: Arguments, date: Day | undefined): { settings: Settings; today: Day } {
  const todayFor = ({ dayStarts }: Settings): Day => date ?? todayAt(new Date(), dayStarts);
  const name = given.text('template', oneOf(TEMPLATES.map(({ id }) => id)));
  if (given.operand !== undefined) {
    if (name) throw new InputError('Give either a configuration file or --template, not both.');
    const settings = readFile(given.operand, readConfig);
    return { settings, today: todayFor(settings) };
  }
  const template = TEMPLATES.find(({ id }) => id === name) ?? TEMPLATES[0];
  const today = todayFor(template.settingsFor(todayAt(new Date(), '00:00')));
  return { settings: template.settingsFor(today), today };
}

/**
 * Reads the configuration, the log and the calendars, loading their readers only when they are needed.
 * Calendars cover the horizon of every plan made in the `daysLived` after today.
 */
export async function readInputs(given: Arguments, daysLived = 0): Promise<Inputs> {
  const { settings, today } = readSettings(given, given.text('date', DAY));
  const solver = {
    gap: given.number('gap', GAP) ?? settings.solver.gap,
    timeLimit: given.number('time-limit', TIME_LIMIT) ?? settings.solver.timeLimit,
  };
  const facts: Facts = { settings: { ...settings, solver }, days: [], calendars: [] };
  const notes: string[] = [];

  const [log, dateOrder] = [given.text('log'), given.text('date-order', oneOf(DATE_ORDERS))];
  if (log !== undefined) {
    const { readLogFile } = await import('./log-input');
    facts.days = readLogFile(log, { facts, today }, dateOrder, notes, given.text('log-columns'));
  }
  if (given.has('calendar') || given.has('task-calendar')) {
    const { readCalendarFiles } = await import('./calendar-input');
    facts.calendars = readCalendarFiles(given, { facts, today }, daysLived + settings.horizon, notes);
  }
  // Last, so that bad input gives its one message and nothing else.
  notes.forEach(report);
  return { facts, today };
}
