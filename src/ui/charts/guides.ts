import type { Chart, Plugin } from 'chart.js';
import type { ChartSpec } from './chart-spec';
import { TORNADO_BAR_PX, type Look } from './datasets';

const GAP_PX = 4;
const VEIL_OPACITY = 0.6;

function rule({ ctx }: Chart, from: [number, number], to: [number, number]): void {
  ctx.beginPath();
  ctx.moveTo(...from);
  ctx.lineTo(...to);
  ctx.stroke();
}

/** Writes with a halo, so that the words stay legible over bars and lines. */
function write({ ctx }: Chart, look: Look, text: string, x: number, y: number): void {
  ctx.save();
  Object.assign(ctx, { strokeStyle: look.color('--surface'), lineWidth: 4, lineJoin: 'round' });
  ctx.strokeText(text, x, y);
  ctx.restore();
  ctx.fillText(text, x, y);
}

function drawLevel(chart: Chart, look: Look, { name, value }: NonNullable<ChartSpec['level']>): void {
  const { left, right } = chart.chartArea;
  const y = chart.scales.y.getPixelForValue(value);
  rule(chart, [left, y], [right, y]);
  const hasRoomAbove = y >= look.font.size + GAP_PX;
  write(chart, look, name, left + GAP_PX, hasRoomAbove ? y - GAP_PX / 2 : y + look.font.size + GAP_PX);
}

function drawMoment(chart: Chart, look: Look, { name, index }: NonNullable<ChartSpec['moment']>): void {
  const { left, top, bottom } = chart.chartArea;
  const x = chart.scales.x.getPixelForValue(index);
  const width = chart.ctx.measureText(name).width + GAP_PX;
  rule(chart, [x, top], [x, bottom]);
  write(chart, look, name, x - width > left ? x - width : x + GAP_PX, bottom - GAP_PX);
}

/** Veils the other columns, and underlines this one. */
function highlight({ ctx, chartArea, scales }: Chart, look: Look, index: number, count: number): void {
  const { left, right, bottom } = chartArea;
  const width = chartArea.width / count;
  const from = scales.x.getPixelForValue(index) - width / 2;
  ctx.fillStyle = look.color('--surface', VEIL_OPACITY);
  ctx.fillRect(left, 0, from - left, bottom);
  ctx.fillRect(from + width, 0, right - from - width, bottom);
  ctx.fillStyle = look.color('--ink');
  ctx.fillRect(from, bottom + 2, width, 3);
}

/** Beside the bars, long labels would leave a phone no room for them. */
function drawLabelsAboveBars(chart: Chart, look: Look, labels: string[]): void {
  labels.forEach((label, index) => {
    const words = label.split(' ');
    const half = chart.ctx.measureText(label).width > chart.width ? Math.ceil(words.length / 2) : 0;
    const y = chart.scales.y.getPixelForValue(index) - TORNADO_BAR_PX - GAP_PX - 2;
    write(chart, look, words.slice(0, half).join(' '), 0, y - look.font.size);
    write(chart, look, words.slice(half).join(' '), 0, y);
  });
}

/** Draws what is not a series: the highlighted column, named lines and a tornado's labels. */
export function guidesFor(spec: ChartSpec, look: Look): Plugin {
  return {
    id: 'guides',
    afterDatasetsDraw(chart) {
      if (spec.highlighted !== undefined) highlight(chart, look, spec.highlighted, spec.labels.length);
      chart.ctx.save();
      Object.assign(chart.ctx, {
        font: `${look.font.size}px ${look.font.family}`,
        textBaseline: 'bottom',
        fillStyle: look.color(spec.layout === 'tornado' ? '--ink' : '--ink-soft'),
        strokeStyle: look.color('--line-strong'),
      });
      if (spec.level) drawLevel(chart, look, spec.level);
      if (spec.moment) drawMoment(chart, look, spec.moment);
      if (spec.layout === 'tornado') drawLabelsAboveBars(chart, look, spec.labels);
      chart.ctx.restore();
    },
  };
}
