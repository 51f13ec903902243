import { InputError } from '../../domain/input-error';
import { quote } from '../text';
import { isAmount } from './amounts';
import { mentionsTotal, splitUnit, type Role } from './column-names';
import { hasDate, type DateReader } from './dates';
import { likeliestTable, mostly, tablesIn, type Column, type Table } from './tables';

/** Which columns hold what. */
interface Columns {
  date?: Column;
  task?: Column;
  start?: Column;
  end?: Column;
  endDate?: Column;
  pause?: Column;
  person?: Column;
  /** Best first. When tasks or dates run across the top, there is one for each. */
  amounts: Column[];
  across?: 'tasks' | 'dates';
  /** Where to look for the task of a row that has none. */
  otherTasks?: Column[];
  notes?: string[];
}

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

/** What tells columns apart when their names do not. */
export interface Clues {
  isTask(name: string): boolean;
  /** Without any, a row called "Total" could be a task's. */
  hasTasks: boolean;
  readDate: DateReader;
}

const ROWS_SHOWN = 4;

function withRole({ columns }: Table, role: Role): Column[] {
  return columns.filter((column) => column.role === role).sort((a, b) => a.rank - b.rank);
}

function dateColumn(table: Table, { readDate }: Clues): Column | undefined {
  const isDate = (cell: string): boolean => hasDate(readDate(cell));
  const named = [...withRole(table, 'date'), ...withRole(table, 'start'), ...withRole(table, 'time')];
  // A bare number is too easily something else, except in the first column.
  const unnamed = (column: Column): boolean =>
    (!column.role || column.key === 'tag') &&
    mostly(column, (cell) => isDate(cell) && (column.index === 0 || !isAmount(cell)));
  return (
    named.find((column) =>
      column.sample.some((cell) => isDate(cell) && (column.role !== 'time' || !isAmount(cell))),
    ) ??
    table.columns.find(unnamed) ??
    withRole(table, 'date')[0] ??
    named.find(({ role, sample }) => role === 'start' && sample.length === 0)
  );
}

function taskColumns(
  table: Table,
  { isTask }: Clues,
  date?: Column,
): Pick<Columns, 'task' | 'otherTasks' | 'notes'> {
  // A time tracker has both: its "Project" is what Allot calls a task, and its "Task" is a step of one.
  const isTracker = table.columns.some(
    ({ key, role }) =>
      role === 'start' || /^(?:startdate|billable)$|^(?:duration|dauer|duree|duracion)/.test(key),
  );
  const isProject = ({ key }: Column): number => Number(isTracker && /^pro[jy]e/.test(key));
  const named = withRole(table, 'task').sort((a, b) => isProject(b) - isProject(a));
  const likely = [...named, ...withRole(table, 'label')].filter((column) => column !== date);
  const knownRows = ({ sample }: Column): number => sample.filter(isTask).length;
  const others = table.columns.filter(
    (column) => !column.role && column !== date && !mostly(column, isAmount),
  );
  const [best] = [...likely, ...others].filter(knownRows).sort((a, b) => knownRows(b) - knownRows(a));

  const usual = named[0] ?? best ?? likely.find(({ sample }) => sample.length > 0);
  const task = best && knownRows(usual) === 0 ? best : usual;
  const isSurprise = task !== usual && usual.sample.length > 0;
  return {
    task,
    otherTasks: likely.filter((column) => column !== task),
    notes: isSurprise
      ? [`Tasks were read from ${quote(task.name)}, as ${quote(usual.name)} names none of yours.`]
      : [],
  };
}

/** A row for each piece of work. Whatever cannot be found is left undefined. */
function rowsOfWork(table: Table, clues: Clues): Columns {
  const date = dateColumn(table, clues);
  const first = (role: Role): Column | undefined => withRole(table, role).find((column) => column !== date);
  const endDate = first('endDate');
  const isTimed = (cell: string): boolean => clues.readDate(cell).minutes !== undefined;
  const end = first('end') ?? (endDate?.sample.some(isTimed) ? endDate : undefined);
  const named = withRole(table, 'amount');
  const readable = named.filter((column) => column.sample.length === 0 || column.sample.some(isAmount));
  const amounts = readable.length > 0 ? readable : named;

  const time = first('time');
  const hasStart = Boolean(first('start') ?? date?.sample.some(isTimed));
  const isTimeSpent = time && amounts.length === 0 && (!end || (hasStart && mostly(time, isAmount)));
  const found = taskColumns(table, clues, date);
  const couldBeClock = isTimeSpent && !end && time.sample.some((cell) => /^\d\d?:\d\d$/.test(cell));
  return {
    ...found,
    date,
    start: first('start') ?? (isTimeSpent ? undefined : time),
    end,
    endDate,
    pause: first('pause'),
    person: first('person'),
    amounts: isTimeSpent ? [time] : amounts,
    notes: [
      ...(found.notes ?? []),
      ...(couldBeClock ? [`${quote(time.name)} was read as the time spent, not the time of day.`] : []),
    ],
  };
}

function missingFrom({ date, task, amounts, end }: Columns): string[] {
  return Object.entries({ date, task, hours: amounts[0] ?? end }).flatMap(([name, has]) => (has ? [] : name));
}

/** A row for each date, and a column for each task. */
function tasksAcross(table: Table, clues: Clues): Columns | undefined {
  const { isTask } = clues;
  const date = dateColumn(table, clues);
  const others = table.columns.filter((column) => column !== date && column.name !== '');
  if (!date || others.some(({ role, name }) => role === 'task' && !isTask(name))) return undefined;
  if (
    others.some(
      (column) => mostly(column, (cell) => isTask(cell) && !isAmount(cell)) && column.role !== 'remark',
    )
  )
    return undefined;

  const asTask = (column: Column): Column => {
    const { task, unit } = isTask(column.name)
      ? { task: column.name, unit: undefined }
      : splitUnit(column.name);
    return { ...column, name: task, unit: unit ?? column.unit };
  };
  const holdsAmounts = (column: Column): boolean => column.sample.length === 0 || mostly(column, isAmount);
  const isFree = ({ role, name }: Column): boolean => !role && !mentionsTotal(name);
  const amounts = others
    .map(asTask)
    .filter((column) => isTask(column.name) || (isFree(column) && holdsAmounts(column)));
  if (amounts.some(({ name }) => isTask(name))) return { date, amounts, across: 'tasks' };

  // With no task to go by, any other column that could hold the tasks or the hours leaves it in doubt.
  const isRival = (column: Column): boolean =>
    column.role === 'amount'
      ? !mentionsTotal(column.name)
      : column.role
        ? !['remark', 'date'].includes(column.role)
        : !holdsAmounts(column);
  const isClear = amounts.some(({ sample }) => sample.length > 0) && !others.some(isRival);
  return isClear ? { date, amounts, across: 'tasks' } : undefined;
}

/** A row for each task, and a column for each date. */
function datesAcross(table: Table, clues: Clues): Columns | undefined {
  const isDated = ({ name }: Column): boolean => hasDate(clues.readDate(name));
  const amounts = table.columns.filter(isDated).map((column) => ({ ...column, unit: undefined }));
  const { task = table.columns[0], otherTasks, notes } = taskColumns(table, clues);
  const isHeader = !table.columns.some((column) => !isDated(column) && isAmount(column.name));
  const holdsHours = amounts.some((column) => mostly(column, isAmount));
  return isHeader && holdsHours && task.index < amounts[0].index
    ? { task, otherTasks, notes, amounts, across: 'dates' }
    : undefined;
}

function refuseRepeats({ line, columns, date, task, amounts, across }: Layout): void {
  const used = across ? [] : [date, task, amounts[0]];
  const repeated = used.find(
    (one) => one?.key && columns.some((other) => other !== one && other.key === one.key),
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
    const work = rowsOfWork(table, clues);
    if (work.amounts.length === 0 && table.columns.some(({ key }) => key === 'plannedhours'))
      throw new InputError('This is a plan, not a log of hours done.');
    const isWhole = missingFrom(work).length === 0;
    const namesTasks =
      work.task?.role === 'task' && !(clues.isTask(work.task.name) && mostly(work.task, isAmount));
    if (isWhole && work.date?.role && namesTasks) return { layout: { ...table, ...work }, tables };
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
  const amounts = !hours ? [] : hours === found.amounts[0] ? found.amounts : [hours];
  return { ...table, ...found, date: date ?? start, task, amounts, start, end, notes: [] };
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
