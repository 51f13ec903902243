// Tables with tasks, dates or weekdays across the top.
import { addDays, dayNumber, type Day } from '../../domain/day';
import { isAmount } from './amounts';
import { mentionsTotal, plain, splitUnit } from './column-names';
import { dateColumn, taskColumns, type Clues, type Columns, type Week } from './columns';
import { hasDate, type DateCell } from './dates';
import { mostly, type Column, type Table } from './tables';

const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miercoles jueves viernes sabado domingo',
].map((names) => names.split(' '));
const WEEK_END = /\b(?:end(?:ing|s|e)?|bis|fin|w\/e)\b/i;
const MOST_TITLE_WORDS = 12;

/** A row for each date, and a column for each task. */
export function tasksAcross(table: Table, clues: Clues): Columns | undefined {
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
export function datesAcross(table: Table, clues: Clues): Columns | undefined {
  const isDated = ({ name }: Column): boolean => hasDate(clues.readDate(name));
  const amounts = table.columns.filter(isDated).map((column) => ({ ...column, unit: undefined }));
  const { task = table.columns[0], otherTasks, notes } = taskColumns(table, clues);
  const isHeader = !table.columns.some((column) => !isDated(column) && isAmount(column.name));
  const holdsHours = amounts.some((column) => mostly(column, isAmount));
  return isHeader && holdsHours && task.index < amounts[0].index
    ? { task, otherTasks, notes, amounts, across: 'dates' }
    : undefined;
}

/** The columns named after weekdays, with Monday as 0, in the language that has most. */
function weekdaysIn({ columns }: Table): Map<Column, number> {
  const inLanguage = (names: string[]): Map<Column, number> =>
    new Map(
      columns.flatMap((column): [Column, number][] => {
        const weekday = names.findIndex((name) => column.key.length > 1 && name.startsWith(column.key));
        return weekday < 0 ? [] : [[column, weekday]];
      }),
    );
  return WEEKDAYS.map(inLanguage).sort((a, b) => b.size - a.size)[0];
}

/** The first date in the lines above a header, as in "Week of 18 January 2027". */
export function dateInTitle(title: string, separator: string, { readDate }: Clues): DateCell | undefined {
  for (const [index, line] of title.split('\n').entries()) {
    const words = plain(line)
      .replaceAll(separator, ' ')
      .split(/[\s"]+/)
      .filter(Boolean)
      .slice(0, MOST_TITLE_WORDS);
    // In "18 - 24 January", the only whole date is the week's last.
    if (/(?:^| )\d\d?\.? ?(?:\p{Pd}|to|bis|au|al) ?\d\d?\.? (?:de )?\p{L}/u.test(words.join(' '))) continue;
    for (const length of [5, 3, 2, 1]) {
      const texts = words
        .map((_, first) => words.slice(first, first + length))
        .filter((run) => run.length === length);
      const text = texts
        .map((run) => run.join(' '))
        .find((each) => !isAmount(each) && hasDate(readDate(each)));
      if (text) return { line: index + 1, text, readings: readDate(text) };
    }
  }
}

/** A row for each task and a column for each weekday. The week's date is in a column, or in the `title`. */
export function weekdaysAcross(table: Table, title: string, clues: Clues): Columns | undefined {
  const weekdays = weekdaysIn(table);
  const amounts = [...weekdays.keys()];
  const holdsHours = (column: Column): boolean =>
    !clues.isTask(column.name) &&
    !column.sample.some((cell) => !isAmount(cell) && hasDate(clues.readDate(cell)));
  if (amounts.length < 2 || !amounts.every(holdsHours) || !amounts.some((column) => mostly(column, isAmount)))
    return undefined;
  const isDated = (column: Column): boolean =>
    column.sample.some((cell) => hasDate(clues.readDate(cell)) && (column.index === 0 || !isAmount(cell)));
  const date = table.columns.find((column) => !weekdays.has(column) && isDated(column));
  const titleDate = date ? undefined : dateInTitle(title, table.separator, clues);
  const { task, otherTasks, notes = [] } = taskColumns(table, clues, date);
  if (!task || !(date ?? titleDate)) return undefined;
  const isEnd = WEEK_END.test(date?.name ?? plain(title).split('\n')[titleDate!.line - 1].split(/\d/)[0]);
  const note = `Its weekdays were read as those of the week that ${isEnd ? 'ends' : 'begins'} on the date given.`;
  return {
    date,
    task,
    otherTasks,
    amounts,
    across: 'dates',
    week: { weekdays, titleDate, isEnd },
    notes: [...notes, note],
  };
}

/** The date of a weekday's column, in the week that `given` begins or ends. */
export function dateInWeek({ weekdays, isEnd }: Week, column: Column, given: DateCell): DateCell {
  const moved = (day: Day | undefined): Day | undefined => {
    if (!day) return undefined;
    // Day 0 was a Thursday.
    const ahead = (((weekdays.get(column)! - dayNumber(day) - 3) % 7) + 7) % 7;
    return addDays(day, isEnd && ahead > 0 ? ahead - 7 : ahead);
  };
  const { dmy, mdy, assumption } = given.readings;
  return { ...given, readings: { dmy: moved(dmy), mdy: moved(mdy), assumption } };
}
