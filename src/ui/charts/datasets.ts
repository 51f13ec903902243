import type { ChartDataset } from 'chart.js';
import { color as parseColor } from 'chart.js/helpers';
import { PALE_OPACITY, type ChartSpec, type Series } from './chart-spec';

/** A canvas cannot use CSS, so the page's present colours and text size are read out for it. */
export interface Look {
  color(property: string, opacity?: number): string;
  font: { family: string; size: number };
}

export function lookOf(element: Element): Look {
  const style = getComputedStyle(element);
  return {
    color: (property, opacity = 1) =>
      parseColor(style.getPropertyValue(property).trim()).alpha(opacity).rgbString() ?? style.color,
    font: { family: style.fontFamily, size: parseFloat(style.fontSize) },
  };
}

type Dataset = ChartDataset<'bar' | 'line', (number | null)[]>;

/** Datasets of a higher order are drawn first. */
const BEHIND = 1;
export const TORNADO_BAR_PX = 9;

function barOf(series: Series, fill: string, { layout, series: all }: ChartSpec, look: Look): Dataset {
  const bar = { type: 'bar' as const, data: series.values, backgroundColor: fill, maxBarThickness: 36 };
  if (series.shape === 'backdrop') {
    return { ...bar, stack: 'behind', grouped: false, order: BEHIND, barPercentage: 1, borderRadius: 4 };
  }
  if (layout === 'tornado') return { ...bar, barThickness: TORNADO_BAR_PX, minBarLength: 2, borderRadius: 3 };
  if (layout !== 'stacked') return { ...bar, borderRadius: 3 };
  return {
    ...bar,
    stack: 'bars',
    grouped: false,
    maxBarThickness: 20,
    categoryPercentage: all.some(({ shape }) => shape === 'backdrop') ? 0.5 : 0.85,
    // A gap tells neighbours apart where their colours do not.
    borderColor: look.color('--surface'),
    borderWidth: { top: 1 },
  };
}

function linesOf({ shape, values, lows = [], dash, name }: Series, fill: string): Dataset[] {
  const line = { type: 'line' as const, data: values, stack: name, borderColor: fill, backgroundColor: fill };
  if (shape === 'band') {
    const edge = { ...line, borderWidth: 0, pointRadius: 0, pointHoverRadius: 0, order: BEHIND };
    return [
      { ...edge, fill: '+1' },
      { ...edge, data: lows },
    ];
  }
  if (shape === 'line') {
    const isOnePoint = values.filter((value) => value !== null).length === 1;
    return [{ ...line, borderWidth: dash ? 1.75 : 2.5, borderDash: dash, pointRadius: isOnePoint ? 3 : 0 }];
  }
  const marks = { ...line, showLine: false, clip: false as const, pointRadius: 3.5 };
  return [
    shape === 'triangle'
      ? { ...marks, pointStyle: 'triangle' }
      : { ...marks, pointRadius: 2.75, borderWidth: 1.5, backgroundColor: 'transparent' },
  ];
}

/** What Chart.js draws for a series: one dataset, or a band's two edges. */
export function datasetsOf(series: Series, spec: ChartSpec, look: Look): Dataset[] {
  const fill = look.color(series.color, series.pale ? PALE_OPACITY : 1);
  const isBar = series.shape === 'bar' || series.shape === 'backdrop';
  return isBar ? [barOf(series, fill, spec, look)] : linesOf(series, fill);
}
