import { InputError } from '../../domain/input-error';
import { quote } from '../text';
import { isAmount } from './amounts';
import { rowsOfWork, type Clues, type Columns } from './columns';
import { hasDate } from './dates';
import { datesAcross, tasksAcross, weekdaysAcross } from './grids';
import { likeliestTable, mostly, tablesIn, type Table } from './tables';

export type Layout = Table & Columns;

export const POINTED_ROLES = ['date', 'task', 'hours', 'start', 'end'] as const;
/** The user's word on the columns, each by its place from 0 or by its name. */
export type PointedColumns = Partial<Record<(typeof POINTED_ROLES)[number], number | string>>;

/** The top of a file, for the user to point at. */
export interface TablePreview {
  /** Empty where a column has none. */
  names: string[];
  rows: string[][];
  columns: PointedColumns;
}

export class ColumnsUnclear extends InputError {
  constructor(
    message: string,
    readonly preview: TablePreview,
  ) {
    super(message);
  }
}

const ROWS_SHOWN = 4;

function missingFrom({ date, task, amounts, end }: Columns): string[] {
  return Object.entries({ date, task, hours: amounts[0] ?? end }).flatMap(([name, has]) => (has ? [] : name));
}

function refuseRepeats({ line, columns, date, task, amounts, across }: Layout): void {
  // Super Productivity calls each of its spellings of the time "Worked".
  const used = across ? [] : [date, task, amounts[0]].filter((column) => column?.key !== 'worked');
  const repeated = used.find(
    (one) => one?.key && columns.some((other) => other.index !== one.index && other.key === one.key),
  );
  if (repeated)
    throw new InputError(`Line ${line}: two columns are called ${quote(repeated.name)}. Rename one.`);
}

function recognise(text: string, clues: Clues): { layout?: Layout; tables: Table[] } {
  const isDate = (cell: string): boolean => hasDate(clues.readDate(cell));
  const tables: Table[] = [];
  let inferred: Layout | undefined;
  for (const table of tablesIn(text)) {
    tables.push(table);
    const week = weekdaysAcross(table, text.slice(0, table.offset), clues);
    if (week) return { layout: { ...table, ...week }, tables };
    const work = rowsOfWork(table, clues);
    if (work.amounts.length === 0 && table.columns.some(({ key }) => key === 'plannedhours'))
      throw new InputError('This is a plan, not a log of hours done.');
    const isWhole = missingFrom(work).length === 0;
    const namesTasks =
      work.task?.role === 'task' && !(clues.isTask(work.task.name) && mostly(work.task, isAmount));
    if (isWhole && work.date?.role && work.date !== work.task && namesTasks)
      return { layout: { ...table, ...work }, tables };
    // A title can look like a header, but no date is right below it.
    const isAboveDate = table.firstRows[0]?.some((cell) => isDate(cell.split(' - ')[0]));
    if (inferred || !isAboveDate || table.columns.some(({ name }) => isDate(name))) continue;
    const columns = tasksAcross(table, clues) ?? (isWhole ? work : undefined);
    inferred = columns && { ...table, ...columns };
  }
  for (const table of inferred ? [] : tables) {
    const columns = datesAcross(table, clues);
    if (columns) return { layout: { ...table, ...columns }, tables };
  }
  return { layout: inferred, tables };
}

function pointedLayout(table: Table, pointed: PointedColumns, clues: Clues): Layout {
  const [date, task, hours, start, end] = POINTED_ROLES.map((role) => {
    const given = pointed[role];
    if (given === undefined) return undefined;
    const column = table.columns.find(({ index, name }) =>
      typeof given === 'number' ? index === given : name.toLowerCase() === given.toLowerCase(),
    );
    if (column) return column;
    throw new InputError(
      `Line ${table.line}: there is no column ${typeof given === 'number' ? given + 1 : quote(given)}.`,
    );
  });
  if (!(date ?? start) || !(hours ?? end))
    throw new InputError('Choose the column of dates, and that of hours or those of start and end times.');
  // What the user was not asked about stays as it was found, such as the minutes beside the hours.
  const found = rowsOfWork(table, clues);
  const amounts = !hours ? [] : hours.index === found.amounts[0]?.index ? found.amounts : [hours];
  const laterShifts = start === found.start && end === found.end ? found.laterShifts : [];
  return { ...table, ...found, date: date ?? start, task, amounts, start, end, laterShifts, notes: [] };
}

export function previewOf({
  columns,
  firstRows: rows,
  date,
  task,
  amounts,
  start,
  end,
}: Layout): TablePreview {
  return {
    names: columns.map(({ name }) => name),
    rows: rows.slice(0, ROWS_SHOWN),
    columns: {
      date: date?.index,
      task: task?.index,
      hours: amounts[0]?.index,
      start: start?.index,
      end: end?.index,
    },
  };
}

/** Finds the header below any title, and with it the separator. Throws `ColumnsUnclear` if the user can help. */
export function findLayout(text: string, clues: Clues, pointed?: PointedColumns): Layout {
  const { layout, tables } = recognise(text, clues);
  if (layout && !pointed) {
    refuseRepeats(layout);
    return layout;
  }
  const advice = 'A log needs a header with date, task and hours (or start and end times).';
  const table = layout
    ? tables.find(({ columns }) => columns === layout.columns)
    : likeliestTable(tables, clues.readDate);
  if (!table) throw new InputError(`Line 1: there are no columns. ${advice}`);
  if (pointed) return pointedLayout(table, pointed, clues);

  const closest = { ...table, ...rowsOfWork(table, clues) };
  const lack = table.isHeadless
    ? 'header'
    : `${missingFrom(closest).map(quote).join(' or ') || 'clear'} column`;
  const message = `Line ${table.line}: there is no ${lack}. ${advice}`;
  throw table.firstRows.length > 0
    ? new ColumnsUnclear(message, previewOf(closest))
    : new InputError(message);
}
