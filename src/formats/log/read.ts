import { minutesOf, type ClockTime } from '../../domain/clock';
import type { Day } from '../../domain/day';
import { HOURS_EPSILON, HOURS_IN_A_DAY, formatHours } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import type { OnProgress } from '../../domain/plan';
import { forEachRow, type Row } from '../csv';
import { expectKind } from '../file-kind';
import { taskFinder, type NamedTask } from '../task-names';
import { decodeText, quote, tidyText } from '../text';
import {
  hoursIn,
  hoursOfParts,
  isAmount,
  saysTheSame,
  settleUnits,
  unitNote,
  type Amount,
  type UnitReading,
} from './amounts';
import type { Unit } from './column-names';
import type { Clues } from './columns';
import {
  dateReader,
  DAY_NUMBERS_NOTE,
  hasDate,
  settleDateOrder,
  type DateCell,
  type DateOrder,
  type DateQuestion,
} from './dates';
import {
  ColumnsUnclear,
  findLayout,
  previewOf,
  type Layout,
  type PointedColumns,
  type TablePreview,
} from './layout';
import { RowReader, type Work } from './rows';
import { timingReader } from './times';
import { totalsByTask, unnamedTotals } from './totals';

export interface LogEntry {
  line: number;
  date: Day;
  /** As the file has it: an id, a name, or something unknown. */
  task: string;
  hours: number;
}

/** The user's answers to what an earlier reading left open. */
export interface LogAnswers {
  dateOrder?: DateOrder;
  columns?: PointedColumns;
  unit?: Unit;
}

export interface LogOptions extends LogAnswers {
  /** Work that a time tracker began before this hour belongs to the day before. */
  dayStarts?: ClockTime;
  /** Their names tell which column holds the tasks. */
  tasks?: NamedTask[];
  /** Gives a year to dates that have none. */
  today?: Day;
}

export interface Log {
  entries: LogEntry[];
  /** Whatever was left out or assumed, fit to show. */
  notes: string[];
  /** Those of the notes that a caller who can ask should put as questions: a guessed unit, and days too long. */
  doubts: string[];
  unit?: UnitReading;
  /** Given when the file has a row for each piece of work, so that its columns can be pointed at. */
  preview?: TablePreview;
  /** Each task is a column, so an unknown name may be no task at all. */
  hasTasksAcross: boolean;
}

/** Either the log, or a question to answer first. */
export type LogReading = Log | { question: DateQuestion };

const MOST_HOURS = 10_000;
const ROWS_PER_REPORT = 5000;
/** The share of the time that goes into reading the rows. */
const ROWS_SHARE = 0.7;

/** One note for a kind of row, however many there are. */
function noteOn(rows: readonly { line: number }[], what: string): string[] {
  if (rows.length === 0) return [];
  return [`Line ${rows[0].line}${rows.length > 1 ? ` and ${rows.length - 1} more` : ''}: ${what}`];
}

function linesLikeHoursAbove(
  text: string,
  { offset, separator, date, amounts }: Layout,
  clues: Clues,
): Row[] {
  const lines = text.slice(0, offset).split('\n');
  return lines
    .map((line, index) => ({ line: index + 1, cells: line.split(separator).map((cell) => cell.trim()) }))
    .filter(
      ({ cells }) =>
        date &&
        hasDate(clues.readDate(cells[date.index] ?? '')) &&
        amounts.some(({ index }) => isAmount(cells[index] ?? '')),
    );
}

function notesOnRows({ asides, unfinished, undated, people }: RowReader): string[] {
  return [
    ...noteOn(undated, 'given the date above, having none.'),
    ...noteOn(asides, `left out as a total or a remark (${quote(asides[0]?.cells.find(Boolean) ?? '')}).`),
    ...noteOn(unfinished, 'left out, having no hours and no end.'),
    ...(people.size > 1 ? [`It holds the hours of ${people.size} people, and all were counted.`] : []),
  ];
}

/** Beside the columns of known tasks, one of steps or weights would throw out the guess at their unit. */
function strayColumns(work: readonly Work[], { isTask }: Clues): Set<string> {
  const known = work.filter(({ task }) => isTask(task));
  if (known.length === 0) return new Set();
  const largest = known.reduce((most, { amount }) => Math.max(most, amount!.value), 0);
  const limit = largest > HOURS_IN_A_DAY ? 10 * largest : HOURS_IN_A_DAY;
  return new Set(
    work.filter(({ amount }) => amount!.value > limit && !amount!.declared).map(({ task }) => task),
  );
}

/** Whether a column of minutes adds to the hours beside it, and the rows that speak against that. */
function settleParts(work: readonly Work[]): { addsUp: boolean; odd: Work[] } {
  const paired = work.filter(({ amount, parts }) => parts?.length && amount!.value + parts[0].value > 0);
  const differing = paired.filter(({ amount, parts }) => !saysTheSame(amount!, parts![0]));
  if (differing.length * 2 < paired.length) return { addsUp: false, odd: differing };
  const isOdd = ({ amount, parts }: Work): boolean =>
    amount!.value > 0 && parts![0].value > 0 && (parts![0].value >= 60 || !Number.isInteger(amount!.value));
  return { addsUp: true, odd: paired.filter(isOdd) };
}

function longDayNote(entries: readonly LogEntry[]): string[] {
  const days = new Map<Day, { line: number; date: Day; hours: number }>();
  for (const { line, date, hours } of entries) {
    const day = days.get(date);
    if (day) day.hours += hours;
    else days.set(date, { line, date, hours });
  }
  const [first, ...others] = [...days.values()].filter(({ hours }) => hours > HOURS_IN_A_DAY + HOURS_EPSILON);
  if (!first) return [];
  const more =
    others.length === 0
      ? ''
      : others.length === 1
        ? ', as does 1 other day'
        : `, as do ${others.length} other days`;
  return [
    `Line ${first.line}: ${first.date} adds up to more than 24 hours (${formatHours(first.hours)})${more}. ` +
      'Check for minutes read as hours, and for totals or rows given twice.',
  ];
}

function notesOnTimes(work: readonly Work[], layout: Layout, dayStarts: ClockTime): string[] {
  const where = (test: (piece: Work) => unknown, what: string): string[] => noteOn(work.filter(test), what);
  // Super Productivity's Start and End, beside "Worked", are those of the whole day.
  const mayBeShorter = layout.amounts[0]?.key === 'worked';
  const differs = ({ amount, span, hours }: Work): boolean =>
    Boolean(amount && span) && (mayBeShorter ? hours - span! : Math.abs(hours - span!)) > 0.1;
  return [
    ...where(
      ({ moved }) => moved === 'early',
      `counted on the day before, since the day starts at ${dayStarts}.`,
    ),
    ...where(
      ({ moved }) => moved === 'zone',
      "counted on another date, which is the one in this device's time zone.",
    ),
    ...where(
      ({ amount, hours }) => !amount && hours > 12,
      'over 12 hours long by its start and end. Check for a missing "pm".',
    ),
    ...where(
      ({ amount, endsAfterNoon }) => !amount && endsAfterNoon,
      'its end was read as "pm", being before its start.',
    ),
    ...where(differs, 'its duration was used, though its start and end give another.'),
  ];
}

/** Reads a log of hours from CSV. Throws `InputError` with the line and the cause. */
export function readLog(text: string, options: LogOptions = {}, onProgress?: OnProgress): LogReading {
  const { dayStarts = '00:00', tasks = [], today } = options;
  const tidy = tidyText(text);
  expectKind(tidy, 'table');
  if (/^\s*(?:\[\s*)?\{\s*"/.test(tidy)) throw new InputError('This is JSON. Export the hours as CSV.');
  const find = taskFinder(tasks);
  const clues = {
    isTask: (name: string) => name !== '' && find(name).length > 0,
    hasTasks: tasks.length > 0,
    readDate: dateReader(today),
  };
  const layout = findLayout(tidy, clues, options.columns);

  const rows = new RowReader(layout, clues);
  let count = 0;
  forEachRow(tidy.slice(layout.offset), layout.separator, layout.line, (row, share) => {
    rows.take(row);
    if (++count % ROWS_PER_REPORT === 0) onProgress?.(share * ROWS_SHARE);
  });
  const strays = layout.across === 'tasks' ? strayColumns(rows.work, clues) : new Set<string>();
  const work = strays.size > 0 ? rows.work.filter(({ task }) => !strays.has(task)) : rows.work;

  const telling: DateCell[] = [];
  const assumptions = new Set<string>();
  for (const { written, start, end, endDate } of work) {
    for (const cell of [written, start, end, endDate]) {
      if (cell?.readings.assumption) assumptions.add(cell.readings.assumption);
      if (cell && cell.readings.dmy !== cell.readings.mdy) telling.push(cell);
    }
  }
  const order = settleDateOrder(telling, options.dateOrder);
  if (typeof order === 'object') return { question: order };

  const timingOf = timingReader(work, order, minutesOf(dayStarts));
  work.forEach((piece, index) => {
    if (index % ROWS_PER_REPORT === 0) onProgress?.(ROWS_SHARE + ((1 - ROWS_SHARE) * index) / work.length);
    Object.assign(piece, timingOf(piece));
  });
  const measures = work.filter((piece): piece is Work & { amount: Amount } => piece.amount !== undefined);
  const units = settleUnits(measures, assumptions.has(DAY_NUMBERS_NOTE), options.unit);
  const { addsUp, odd } = settleParts(work);
  for (const piece of work) {
    const { line, amount, parts, span } = piece;
    piece.hours = amount
      ? hoursIn(amount, units.unitOf(amount)) + (addsUp && parts ? hoursOfParts(parts) : 0)
      : span!;
    if (piece.hours > MOST_HOURS)
      throw new InputError(
        `Line ${line}: ${amount ? quote(amount.text) : 'It'} is over the limit of ${MOST_HOURS} hours a row.`,
      );
  }

  const totals = new Set([...unnamedTotals(work), ...totalsByTask(work, rows.undated)]);
  const entries = work
    .filter((piece) => !totals.has(piece))
    .map(({ line, date, task, hours }) => ({ line, date, task, hours }));
  const doubts = [...(units.main?.isGuess ? [unitNote(units.main)] : []), ...longDayNote(entries)];
  const notes = [
    ...(layout.notes ?? []),
    ...noteOn(linesLikeHoursAbove(tidy, layout, clues), 'left out, being above the header.'),
    ...[...strays].map(
      (name) => `The column ${quote(name)} was left out, being no task and too large for hours.`,
    ),
    ...notesOnRows(rows),
    ...noteOn([...totals], 'left out as the total of the rows above.'),
    ...notesOnTimes(work, layout, dayStarts),
    ...noteOn(
      odd,
      addsUp ? 'its hours and minutes were added up.' : 'its hours were used, though its minutes differ.',
    ),
    ...units.notes,
    ...assumptions,
    ...doubts,
  ];
  const preview = layout.across ? undefined : previewOf(layout);
  return { entries, notes, doubts, unit: units.main, preview, hasTasksAcross: layout.across === 'tasks' };
}

/** One entry for each day and name, with the line of the first. */
function addedUp(entries: readonly LogEntry[]): LogEntry[] {
  const totals = new Map<string, LogEntry>();
  for (const entry of entries) {
    const first = totals.get(entry.date + entry.task);
    if (first) first.hours += entry.hours;
    else totals.set(entry.date + entry.task, entry);
  }
  return [...totals.values()];
}

export type LogFileReading = LogReading | { unclear: TablePreview };

/** For a caller that can ask about the columns. A large file's rows come back added up, so that they are few. */
export function readLogFile(bytes: Uint8Array, options: LogOptions, onProgress?: OnProgress): LogFileReading {
  try {
    const reading = readLog(decodeText(bytes), options, onProgress);
    return 'entries' in reading ? { ...reading, entries: addedUp(reading.entries) } : reading;
  } catch (error) {
    if (error instanceof ColumnsUnclear) return { unclear: error.preview };
    throw error;
  }
}
