import type { Day } from '../../domain/day';
import { formatHours } from '../../domain/hours';
import type { Task } from '../../domain/task';
import { formatDay, formatNumber, formatPercent } from '../kit/format';
import { taskColorProperty } from '../kit/palette';

export interface Series {
  name: string;
  /** A `backdrop` is a wide bar behind the others. `triangle` and `ring` mark single places. */
  shape: 'bar' | 'backdrop' | 'line' | 'band' | 'triangle' | 'ring';
  /** A custom property of tokens.css, so that the colour follows light and dark. */
  color: string;
  /** One for each label. A band runs from `lows` up to these. */
  values: (number | null)[];
  lows?: (number | null)[];
  pale?: boolean;
  /** The lengths of a line's dashes and gaps. */
  dash?: number[];
  /** The values in words, where the unit's own would not do. */
  figures?: string[];
}

export interface Unit {
  tick(value: number): string;
  figure(value: number): string;
}

/** All that a chart shows. The picture, its legend and its table are each made from this. */
export interface ChartSpec {
  title: string;
  /** What the labels are, such as "Day". */
  heading: string;
  labels: string[];
  /** Shorter labels, for the axis. */
  ticks?: string[];
  /** Keeps the axis to every n-th label. */
  tickEvery?: number;
  series: Series[];
  unit: Unit;
  /** `tornado` lays the bars on their side, around zero. */
  layout?: 'stacked' | 'tornado';
  /** The axis reaches at least this far. */
  reach?: number;
  /** A line across the chart at a value. */
  level?: { name: string; value: number };
  /** A line up the chart at a label. */
  moment?: { name: string; index: number };
  highlighted?: number;
}

export const HOURS: Unit = { tick: (hours) => `${formatNumber(hours)} h`, figure: formatHours };
export const SHARE: Unit = { tick: formatPercent, figure: formatPercent };

export const PALE_OPACITY = 0.28;

export function ofTask({ name, color }: Pick<Task, 'name' | 'color'>): Pick<Series, 'name' | 'color'> {
  return { name, color: taskColorProperty(color) };
}

/** Empty where the series has no value. */
export function figureOf({ values, lows, figures }: Series, index: number, unit: Unit): string {
  const [value, low] = [values[index], lows?.[index] ?? null];
  if (value === null) return '';
  if (figures) return figures[index];
  return low === null || low === value ? unit.figure(value) : `${unit.figure(low)} to ${unit.figure(value)}`;
}

/** A place for each date. Up to a week is named by weekday, and anything longer by whole weeks. */
export function dayAxis(
  dates: readonly Day[],
  today: Day,
): Pick<ChartSpec, 'heading' | 'labels' | 'ticks' | 'tickEvery'> {
  const isShort = dates.length <= 7;
  return {
    heading: 'Day',
    labels: dates.map((date) => formatDay(date, 'medium', today)),
    ticks: dates.map((date) => formatDay(date, isShort ? 'shortWeekday' : 'short')),
    tickEvery: isShort ? 1 : 7,
  };
}
