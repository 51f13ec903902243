import type { Day } from '../../domain/day';
import { InputError } from '../../domain/input-error';
import { unguarded, type Row } from '../csv';
import { memo } from '../memo';
import { quote } from '../text';
import { isAmount, isBlank, isSmaller, withoutTimeOfDay, type Amount } from './amounts';
import { CellReader, cellAt } from './cells';
import { meaningOf, mentionsTotal, saysOnlyTotal } from './column-names';
import type { Clues, Week } from './columns';
import { hasDate, splitRange, type DateCell } from './dates';
import { dateInTitle, dateInWeek } from './grids';
import type { Layout } from './layout';
import type { Column } from './tables';

/** A piece of work. As the file has it, its dates may still read two ways, and its numbers have no unit. */
export interface Work {
  line: number;
  task: string;
  written: DateCell;
  start?: DateCell;
  end?: DateCell;
  endDate?: DateCell;
  /** In hours. */
  pause?: number;
  /** The second or third of its row, whose 1:00 is after lunch and not in the night before. */
  isLaterShift?: boolean;
  amount?: Amount;
  /** The minutes or seconds beside the amount. */
  parts?: Amount[];

  // The rest is filled in once the whole file has been seen.
  date: Day;
  /** Why `date` is not the one written. */
  moved?: 'zone' | 'early';
  /** The hours from start to end, less any break. */
  span?: number;
  /** Its times are on a 12-hour clock, as in 9:00 to 5:00. */
  endsAfterNoon?: boolean;
  hours: number;
}

const REMARK = /^(?:[^\d;\t|]{4}[^;\t|]*|[^\p{L}\d]+)$/u;
const PERIOD = /^(?:(?:week|wk|month|kw|woche|monat|semaine|mois|semana|mes)(?!\p{L})|\p{L}+ \d{4}$)/iu;
const NEXT_WEEK = /^(?:week|wk|kw|woche|semaine|semana) ?\d/i;
const DITTO = /^(?:["“”〃]|''|ditto|idem|same)$/i;

/** The usual fields are there from the start, so that a million of these stay small. */
function newWork({ line }: Row, task: string, written: DateCell, amount: Amount | undefined): Work {
  return { line, task, written, amount, start: undefined, end: undefined, date: '', hours: NaN };
}

/** Takes a table's rows in order, and sorts them into work and what is left out. */
export class RowReader {
  readonly work: Work[] = [];
  readonly asides: Row[] = [];
  /** Rows that name a task but no hours, as a timer that is still running does. */
  readonly unfinished: Pick<Row, 'line'>[] = [];
  /** Rows that took their date from one above. */
  readonly undated: Pick<Row, 'line'>[] = [];
  readonly people = new Set<string>();

  private dateAbove?: DateCell;
  /** Below a total, rows with no date are more totals. Below a second header, so is any row with no valid one. */
  private below?: 'total' | 'header';
  private readonly values: CellReader;
  private readonly taskNamed = memo(unguarded);
  /** A column of totals may run on from row to row, so it never stands in for a better one. */
  private readonly amountColumns: Column[];
  private readonly isTotal: (task: string) => boolean;
  /** With dates across the top: those of the block that is being read. */
  private readonly datesAcross = new Map<Column, DateCell>();

  constructor(
    private readonly layout: Layout,
    private readonly clues: Clues,
  ) {
    this.dateAbove = layout.week?.titleDate;
    this.values = new CellReader(layout, clues);
    this.amountColumns = layout.amounts.filter(({ name }, place) => place === 0 || !mentionsTotal(name));
    this.isTotal = memo((task) => clues.hasTasks && saysOnlyTotal(task) && !clues.isTask(task));
  }

  /** Throws `InputError` with the line and the cause. */
  take(row: Row): void {
    try {
      if (this.layout.across === 'dates') this.takeTask(row);
      else if (!this.isHeader(row)) this.takeDated(row);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${row.line}: ${error.message}`) : error;
    }
  }

  private isHeader({ line, cells }: Row): boolean {
    const { columns, date, task, amounts, across, isHeadless } = this.layout;
    if (isHeadless) return false;
    const repeats = (column?: Column): boolean =>
      !column || cells[column.index]?.toLowerCase() === columns[column.index].name.toLowerCase();
    return (
      line === this.layout.line ||
      (across ? [date, task, ...amounts] : [date, task, amounts[0]]).every(repeats)
    );
  }

  private taskOf(row: Row): string {
    const { task, otherTasks = [] } = this.layout;
    const own = this.taskNamed((task && row.cells[task.index]) ?? '');
    if (!isBlank(own) || this.clues.isTask(own)) return own;
    return otherTasks.map((column) => cellAt(row, column)).find(this.clues.isTask) ?? '';
  }

  /** A row of a table that has dates across the top. */
  private takeTask(row: Row): void {
    const { amounts, week } = this.layout;
    const { isTask, readDate } = this.clues;
    const task = this.taskOf(row);
    const filled = amounts.filter((column) => cellAt(row, column));
    const holdsDate = (column: Column): boolean => hasDate(readDate(cellAt(row, column)));
    const isSums = task
      ? mentionsTotal(task)
      : row.cells.every((cell) => isBlank(cell) || isAmount(cell) || mentionsTotal(cell));
    if (week && !this.isInWeek(row, filled.length > 0)) return;
    // Each week's block may bring its own dates.
    if (row.line === this.layout.line || (!isTask(task) && filled.length > 0 && filled.every(holdsDate))) {
      for (const column of amounts) this.datesAcross.set(column, this.values.dateIn(row, column));
    } else if (isSums && !isTask(task)) {
      this.asides.push(row);
    } else {
      this.refuseSpareCells(row);
      if (week) this.dateWeekdays(row, week);
      for (const column of filled) this.addCell(row, column, task, this.datesAcross.get(column)!);
    }
  }

  /** With weekdays across the top: keeps track of the week, and gives whether the row holds its hours. */
  private isInWeek(row: Row, isFilled: boolean): boolean {
    if (this.isHeader(row)) return false;
    const own = this.values.dateIn(row, this.layout.date);
    const text = row.cells.filter(Boolean).join(' ');
    const heading =
      isFilled || this.clues.isTask(this.taskOf(row)) ? undefined : dateInTitle(text, ' ', this.clues);
    if (hasDate(own.readings)) this.dateAbove = own;
    else if (heading) this.dateAbove = { ...heading, line: row.line };
    // The next week has begun, and its date is not given.
    else if (!isFilled && NEXT_WEEK.test(text)) this.dateAbove = undefined;
    return isFilled;
  }

  private dateWeekdays(row: Row, week: Week): void {
    const own = this.values.dateIn(row, this.layout.date);
    if (!this.dateAbove || (own.text !== '' && !hasDate(own.readings)))
      throw new InputError("The week's date is missing. Try 2027-01-18.");
    for (const column of this.layout.amounts)
      this.datesAcross.set(column, dateInWeek(week, column, this.dateAbove));
  }

  private addCell(row: Row, column: Column, task: string, date: DateCell): void {
    const amount = this.values.amountIn(column.unit)(cellAt(row, column));
    if (!hasDate(date.readings)) throw new InputError(`${quote(amount.text)} has no date above it.`);
    // A grid is full of zeros, which should not wipe out what was logged in another way.
    if (amount.value > 0) this.work.push(newWork(row, task, date, amount));
  }

  private takeDated(row: Row): void {
    const { layout } = this;
    const task = this.taskOf(row);
    const own = this.values.dateIn(row, layout.date);
    const isDated = hasDate(own.readings);
    if (isDated) [this.dateAbove, this.below] = [own, undefined];
    const isUnderHeading = layout.date === layout.task;
    if (isDated && isUnderHeading) return;
    const written = isUnderHeading || DITTO.test(own.text) ? '' : own.text;
    if (isDated ? this.isTotal(task) : this.isAside(row, written, task)) {
      this.asides.push(row);
      return;
    }
    this.refuseSpareCells(row);
    const date = isDated ? own : this.dateFromAbove(row, written);
    if (layout.across) {
      for (const column of layout.amounts)
        if (cellAt(row, column)) this.addCell(row, column, column.name, date);
    } else {
      this.addWork(row, task, date);
      this.addLaterShifts(row, task, date);
    }
  }

  private dateFromAbove(row: Row, text: string): DateCell {
    const hint = /\d - \d/.test(text) ? 'Export a row for each day.' : 'Try 2027-01-18.';
    if (text !== '') throw new InputError(`${quote(text)} is not a date. ${hint}`);
    if (!this.dateAbove) throw new InputError('The date is missing.');
    if (this.layout.date !== this.layout.task) this.undated.push({ line: row.line });
    const { dmy, mdy } = this.dateAbove.readings;
    return { ...this.dateAbove, readings: { dmy, mdy } };
  }

  /** For a row with no date: a total or a remark, as opposed to a row of hours that is damaged. */
  private isAside(row: Row, date: string, task: string): boolean {
    const { start } = this.layout;
    const filled = row.cells.filter(Boolean);
    const isKnown = this.clues.isTask(task);
    const namesPeriod = this.isTotal(task) || (task === '' && (PERIOD.test(date) || /^\D+$/.test(date)));
    if (namesPeriod || mentionsTotal(date) || (date === '' && !isKnown && filled.some(mentionsTotal))) {
      this.below ??= 'total';
      return true;
    }
    if (this.below === 'header' || (this.below === 'total' && date === '')) return true;
    if (this.below === 'total' && this.clues.isTask(date)) return true;
    if (date === '' && task === '' && !cellAt(row, start)) return true;
    if (filled.length === 1) return REMARK.test(filled[0]);
    if (row.cells[0].startsWith('# ')) return true;

    const roles = filled.map((cell) => meaningOf(cell).role);
    const isSummary = roles.includes('amount') && !roles.includes('date') && !roles.includes('start');
    if (!isSummary || filled.some(isAmount)) return false;
    this.below = 'header';
    return true;
  }

  private refuseSpareCells({ cells }: Row): void {
    const { columns, amounts, separator, across, isHeadless } = this.layout;
    const at = across ? undefined : amounts[0]?.index;
    if (at !== undefined && separator === ',') {
      const [whole, next = ''] = [cells[at], cells[at + 1]];
      const hasSpareCell = cells.length > columns.length || (!isHeadless && !columns[at + 1]?.name);
      if (hasSpareCell && /^\d+$/.test(whole) && /^\d+$/.test(next)) {
        throw new InputError(
          `${whole},${next} could be one number or two cells. Write ${whole}.${next}, or put it in quotes.`,
        );
      }
    }
    if (cells.length > columns.length && cells.slice(columns.length).some(Boolean)) {
      throw new InputError(
        `It has more cells than the header's ${columns.length}. Put quotes around text that has the separator in it.`,
      );
    }
  }

  private addLaterShifts(row: Row, task: string, date: DateCell): void {
    for (const columns of this.layout.laterShifts ?? []) {
      const [start, end] = columns.map((column) => this.values.timeIn(row, column, cellAt(row, column)));
      if (end) this.work.push({ ...newWork(row, task, date, undefined), start, end, isLaterShift: true });
      else if (start) this.unfinished.push({ line: row.line });
    }
  }

  private addWork(row: Row, task: string, date: DateCell): void {
    const { layout } = this;
    const first = cellAt(row, layout.amounts[0]);
    // Under "Hours", 1-2 is a guess at a length.
    const spent =
      layout.amounts[0]?.role === 'time' || /:|m\b|h\d/i.test(first) ? splitRange(first) : undefined;
    const range = splitRange(cellAt(row, layout.start)) ?? spent;
    const isStart = layout.date?.role === 'start' && !layout.start && cellAt(row, layout.date) !== '';
    const start = isStart
      ? date
      : this.values.timeIn(row, layout.start, range?.[0] ?? cellAt(row, layout.start));
    const end = this.values.timeIn(row, layout.end, range?.[1] ?? cellAt(row, layout.end));
    const amounts: Amount[] = [];
    for (const column of this.amountColumns) {
      const text = cellAt(row, column);
      if (text === '' || (spent && text === first)) continue;
      const unit = column.unit ?? this.values.unitIn(row);
      amounts.push(this.values.amountIn(unit)(column.role === 'amount' ? withoutTimeOfDay(text) : text));
    }
    const amount = amounts.find(({ form, declared }) => declared || form !== 'number') ?? amounts[0];

    if (task === '' && !amount?.value && amounts.length < 2 && !end) return;
    if (!amount && !end) {
      if (row.cells.length <= (layout.amounts[0]?.index ?? 0)) throw new InputError('The hours are missing.');
      if (start || !layout.laterShifts?.length) this.unfinished.push({ line: row.line });
      return;
    }
    const work = newWork(row, task, date, amount);
    [work.start, work.end] = [start, end];
    if (end) work.pause = this.values.pausesIn(row);
    if (end && layout.endDate) work.endDate = this.values.dateIn(row, layout.endDate);
    if (amounts.length > 1)
      work.parts = amounts.filter(({ declared }) => isSmaller(declared, amount.declared));
    if (cellAt(row, layout.person)) this.people.add(cellAt(row, layout.person));
    this.work.push(work);
  }
}
