// Which of a table's columns holds what, where each row is a piece of work.
import { quote } from '../text';
import { isAmount } from './amounts';
import { hintAtTimeSpent, unitNamed, withoutShift, type Role } from './column-names';
import { hasDate, type DateCell, type DateReader } from './dates';
import { mostly, type Column, type Table } from './tables';

/** For a table with weekdays across the top. */
export interface Week {
  /** Monday is 0. */
  weekdays: Map<Column, number>;
  titleDate?: DateCell;
  /** The date given is the week's last, not its first. */
  isEnd: boolean;
}

/** Which columns hold what. */
export interface Columns {
  /** The same as `task` where each date is a heading among the tasks. */
  date?: Column;
  task?: Column;
  start?: Column;
  end?: Column;
  endDate?: Column;
  /** The starts and ends after the first, on a sheet that has room for several a day. */
  laterShifts?: [Column, Column][];
  pauses?: Column[];
  /** When each break begins and ends. */
  pauseTimes?: Column[];
  /** Says row by row what the amount counts. */
  unit?: Column;
  person?: Column;
  /** Best first. When tasks or dates run across the top, there is one for each. */
  amounts: Column[];
  across?: 'tasks' | 'dates';
  week?: Week;
  /** Where to look for the task of a row that has none. */
  otherTasks?: Column[];
  notes?: string[];
}

/** What tells columns apart when their names do not. */
export interface Clues {
  isTask(name: string): boolean;
  /** Without any, a row called "Total" could be a task's. */
  hasTasks: boolean;
  readDate: DateReader;
}

function withRole({ columns }: Table, role: Role): Column[] {
  return columns.filter((column) => column.role === role).sort((a, b) => a.rank - b.rank);
}

export function dateColumn(table: Table, { readDate }: Clues): Column | undefined {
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

export function taskColumns(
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

function inOrder({ columns }: Table, role: Role): Column[] {
  return columns.filter((column) => column.role === role);
}

function amountColumns(table: Table): Column[] {
  const hasMax = table.columns.some(({ key }) => key === 'max');
  const named = withRole(table, 'amount').filter(({ key }) => !(hasMax && key === 'min'));
  const readable = named.filter((column) => column.sample.length === 0 || column.sample.some(isAmount));
  const amounts = readable.length > 0 ? readable : named;
  // "Hour" is a time of day, unless it is the first half of "Hour, Minute" and nothing else gives the time spent.
  const before = amounts[0]?.unit === 'minutes' ? table.columns[amounts[0].index - 1] : undefined;
  const isHours =
    before &&
    /^(?:hour|stunde|heure|hora)$/.test(before.key) &&
    before.sample.every((cell) => /^0?[0-8]$/.test(cell));
  return isHours ? [{ ...before, role: 'amount', unit: 'hours' }, ...amounts] : amounts;
}

/** Where no column has a usual name: the only one that its name or its units speak for. */
function likelyAmount(table: Table, unit: Column | undefined): Column | undefined {
  const hasUnit = (cell: string): boolean => /\d ?[hm]/i.test(cell);
  const likely = table.columns
    .filter((column) => !column.role && mostly(column, isAmount))
    .flatMap((column) => {
      const hint = hintAtTimeSpent(column.name);
      const isLikely =
        hint ?? (column.index + 1 === unit?.index || (column.key === 'amount' && mostly(column, hasUnit)));
      return isLikely ? { ...column, unit: hint?.unit } : [];
    });
  return likely.length === 1 ? likely[0] : undefined;
}

function laterShifts(table: Table, start?: Column, end?: Column): [Column, Column][] {
  if (!start || !end) return [];
  const [starts, ends] = [start, end].map((first) =>
    table.columns.filter(
      ({ index, name }) => index > first.index && withoutShift(name) === withoutShift(first.name),
    ),
  );
  return starts.slice(0, ends.length).map((column, place) => [column, ends[place]]);
}

/** A row for each piece of work. Whatever cannot be found is left undefined. */
export function rowsOfWork(table: Table, clues: Clues): Columns {
  const date = dateColumn(table, clues);
  const first = (role: Role): Column | undefined => withRole(table, role).find((column) => column !== date);
  const endDate = first('endDate');
  const isTimed = (cell: string): boolean => clues.readDate(cell).minutes !== undefined;
  const end = first('end') ?? (endDate?.sample.some(isTimed) ? endDate : undefined);
  const unit = inOrder(table, 'unit').find((column) =>
    mostly(column, (cell) => unitNamed(cell) !== undefined),
  );
  const named = amountColumns(table);
  const likely = named.length === 0 && !end ? likelyAmount(table, unit) : undefined;
  const amounts = likely ? [likely] : named;

  const time = withRole(table, 'time').find(
    (column) => column !== date && column.index !== amounts[0]?.index,
  );
  const hasStart = Boolean(first('start') ?? date?.sample.some(isTimed));
  const isTimeSpent = time && amounts.length === 0 && (!end || (hasStart && mostly(time, isAmount)));
  const found = taskColumns(table, clues, date);
  const start = first('start') ?? (isTimeSpent ? undefined : time);
  const hasHeadings = found.task && hasDate(clues.readDate(found.task.sample[0] ?? ''));
  const couldBeClock = isTimeSpent && !end && time.sample.some((cell) => /^\d\d?:\d\d$/.test(cell));
  return {
    ...found,
    date: date ?? (hasHeadings ? found.task : undefined),
    start,
    laterShifts: amounts.length > 0 ? [] : laterShifts(table, start, end),
    end,
    endDate,
    pauses: inOrder(table, 'pause'),
    pauseTimes: inOrder(table, 'pauseTime'),
    unit,
    person: first('person'),
    amounts: isTimeSpent ? [time] : amounts,
    notes: [
      ...(found.notes ?? []),
      ...(likely ? [`${quote(likely.name)} was read as the time spent.`] : []),
      ...(couldBeClock ? [`${quote(time.name)} was read as the time spent, not the time of day.`] : []),
    ],
  };
}
