import { sum } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import type { Row } from '../csv';
import { memo } from '../memo';
import { quote } from '../text';
import { hoursIn, isAmount, isBlank, readAmount } from './amounts';
import { unitNamed, type Unit } from './column-names';
import type { Clues } from './columns';
import { hasDate, readBareTime, type DateCell, type DateReadings } from './dates';
import type { Layout } from './layout';
import type { Column } from './tables';

/** No break is this many hours long, so a larger number is minutes. */
const LONGEST_PAUSE = 5;

export function cellAt({ cells }: Row, column: Column | undefined): string {
  const cell = (column && cells[column.index]) ?? '';
  return isBlank(cell) ? '' : cell;
}

/** Reads the value in a cell: a date, a time, a break, a unit or an amount. */
export class CellReader {
  private readonly hasDottedTimes: boolean;
  /** A long log says the same few things again and again, and memory is short on a phone. */
  readonly amountIn = memo((unit: Unit | undefined) => memo((text: string) => readAmount(text, unit)));
  private readonly lastCells = new Map<Column | undefined, DateCell>();

  constructor(
    private readonly layout: Layout,
    private readonly clues: Clues,
  ) {
    const times = [layout.start, layout.end].flatMap((column) => column?.sample ?? []);
    this.hasDottedTimes = times.some((cell) => /^(?:[1-9]|\d\d)\.\d\d$/.test(cell));
  }

  dateIn(row: Row, column: Column | undefined): DateCell {
    const text = cellAt(row, column);
    const last = this.lastCells.get(column);
    if (last?.text === text) return last;
    const cell = { line: row.line, text, readings: this.inZoneOf(column, this.clues.readDate(text)) };
    this.lastCells.set(column, cell);
    return cell;
  }

  timeIn({ line }: Row, column: Column | undefined, text: string): DateCell | undefined {
    if (text === '') return undefined;
    const full = this.clues.readDate(text);
    const readings =
      hasDate(full) || full.minutes !== undefined ? full : readBareTime(text, this.hasDottedTimes);
    return { line, text, readings: this.inZoneOf(column, readings) };
  }

  /** A header such as "Start (UTC)" speaks for its cells. */
  private inZoneOf(column: Column | undefined, readings: DateReadings): DateReadings {
    const isUtc = readings.minutes !== undefined && column && /(?:\b|_)(?:utc|gmt)\)?$/i.test(column.name);
    return isUtc ? { ...readings, offset: readings.offset ?? 0 } : readings;
  }

  pausesIn(row: Row): number {
    const { pauses = [], pauseTimes = [] } = this.layout;
    const times = pauseTimes.flatMap(
      (column) => this.timeIn(row, column, cellAt(row, column))?.readings.minutes ?? [],
    );
    if (times.length < 2) return sum(pauses, (column) => this.pauseIn(row, column));
    // A break from 12:30 to 1:00 lasts half an hour.
    return sum(
      times.map((time, place) => (place % 2 === 1 ? (time - times[place - 1] + 1440) % 720 : 0)),
      (minutes) => minutes / 60,
    );
  }

  private pauseIn(row: Row, column: Column): number {
    const text = cellAt(row, column);
    if (text === '' || (this.layout.amounts.length > 0 && !isAmount(text))) return 0;
    const amount = readAmount(text);
    const isFraction = amount.value < 0.1 && /^0?[.,]\d/.test(cellAt(row, this.layout.start));
    const likely = isFraction ? 'days' : amount.value >= LONGEST_PAUSE ? 'minutes' : 'hours';
    return hoursIn(amount, column.unit ?? likely);
  }

  unitIn(row: Row): Unit | undefined {
    const text = cellAt(row, this.layout.unit);
    const unit = unitNamed(text);
    if (text && !unit) throw new InputError(`${quote(text)} is not a unit of time. Try hours or minutes.`);
    return unit;
  }
}
