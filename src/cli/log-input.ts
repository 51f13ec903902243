import type { DayRecord } from '../domain/facts';
import { InputError } from '../domain/input-error';
import {
  mergeLog,
  readLog,
  unknownTasks,
  type DateOrder,
  type LogAnswers,
  type LogOptions,
} from '../formats/log';
import { UNITS } from '../formats/log/column-names';
import { ColumnsUnclear, POINTED_ROLES } from '../formats/log/layout';
import type { Log } from '../formats/log/read';
import { whyUnknown } from '../formats/task-names';
import { quote } from '../formats/text';
import type { Inputs } from './command';
import { readFile } from './files';

const COLUMNS_EXAMPLE = '--log-columns date=1,task=2,hours=3';

/** `date=1,task=Client,minutes=4`: a unit's name points at the amounts, and says what they count. */
function readColumnList(list: string): LogAnswers {
  const answers: LogAnswers = {};
  for (const item of list.split(',')) {
    const [, key, column] = /^\s*(\w+)\s*=\s*(\S.*?)\s*$/.exec(item) ?? [];
    const unit = UNITS.find((each) => each === key);
    const role = unit ? 'hours' : POINTED_ROLES.find((each) => each === key);
    if (!role) {
      const keys = [...new Set([...POINTED_ROLES, ...UNITS])].join(', ');
      throw new InputError(
        `--log-columns has ${quote(item)}. Must be one of ${keys}, then "=" and a column's number or name.`,
      );
    }
    answers.columns = { ...answers.columns, [role]: /^\d+$/.test(column) ? Number(column) - 1 : column };
    answers.unit ??= unit;
  }
  return answers;
}

/** The command line cannot ask, so it refuses, and names the flag that answers. */
function readOrRefuse(text: string, options: LogOptions): Log {
  try {
    const reading = readLog(text, options);
    if ('entries' in reading) return reading;
    const { line, text: date, dmy, mdy } = reading.question;
    throw new InputError(
      `Line ${line}: ${quote(date)} is ambiguous, as day and month could be swapped. ` +
        `Add --date-order dmy if it is ${dmy}, or --date-order mdy if it is ${mdy}.`,
    );
  } catch (error) {
    if (!(error instanceof ColumnsUnclear)) throw error;
    throw new InputError(`${error.message} Or point at them, as in ${COLUMNS_EXAMPLE}.`);
  }
}

export function readLogFile(
  path: string,
  { facts, today }: Inputs,
  dateOrder: DateOrder | undefined,
  notes: string[],
  columnList?: string,
): DayRecord[] {
  const { tasks, dayStarts } = facts.settings;
  const answers = columnList === undefined ? {} : readColumnList(columnList);
  const note = (text: string): number => notes.push(`${path}: ${text}`);
  return readFile(path, (text) => {
    const log = readOrRefuse(text, { ...answers, dateOrder, dayStarts, tasks, today });
    const unknown = unknownTasks(log.entries, tasks);
    const leftOut = new Map(unknown.map(({ name }) => [name, null]));
    // Beside columns that are tasks, one that is not may be anything, such as a mood or a weight.
    const mayLeaveOut = log.hasTasksAcross && log.entries.some(({ task }) => !leftOut.has(task));
    for (const { line, name } of unknown) {
      if (!mayLeaveOut) throw new InputError(`Line ${line}: ${whyUnknown(name, tasks)}`);
      note(`A column was left out: ${whyUnknown(name, tasks)}`);
    }

    log.notes.forEach(note);
    const ahead = log.entries.find(({ date }) => date > today);
    if (ahead) note(`Line ${ahead.line}: hours after ${today} are not counted.`);
    return mergeLog(facts, log.entries, leftOut).days.filter(({ date }) => date <= today);
  });
}
