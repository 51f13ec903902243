import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartOptions,
  type ScaleOptions,
} from 'chart.js';
import { figureOf, type ChartSpec, type Series } from './chart-spec';
import { datasetsOf, lookOf, type Look } from './datasets';
import { guidesFor } from './guides';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Filler, Tooltip);

export interface Behaviour {
  isAnimated: boolean;
  onpick?: (index: number) => void;
}

type Options = ChartOptions<'bar' | 'line'>;

function labelAxis({ labels, ticks = labels, tickEvery = 1, layout }: ChartSpec, look: Look): ScaleOptions {
  return {
    type: 'category',
    display: layout !== 'tornado',
    grid: { display: false },
    border: { display: false },
    afterBuildTicks: (axis) => (axis.ticks = axis.ticks.filter(({ value }) => value % tickEvery === 0)),
    ticks: {
      color: look.color('--ink-soft'),
      font: look.font,
      maxRotation: 0,
      autoSkipPadding: 8,
      callback: (index) => ticks[Number(index)],
    },
  };
}

function valueAxis({ layout, reach = 0, unit }: ChartSpec, look: Look): ScaleOptions {
  let needed = { min: 0, max: reach };
  return {
    type: 'linear',
    stacked: layout === 'stacked',
    // Reaching on to the next round number can leave half of a small chart empty.
    afterDataLimits: ({ min, max }) => (needed = { min, max }),
    afterBuildTicks(axis) {
      const ticks = axis.ticks.filter(({ value }) => value >= needed.min && value <= needed.max);
      Object.assign(axis, needed, { ticks });
    },
    suggestedMin: layout === 'tornado' ? -reach : 0,
    suggestedMax: reach,
    grid: {
      drawTicks: false,
      color: ({ tick }) => look.color(tick?.value === 0 ? '--line-strong' : '--line'),
    },
    border: { display: false },
    ticks: {
      color: look.color('--ink-soft'),
      font: look.font,
      padding: 6,
      maxRotation: 0,
      maxTicksLimit: layout === 'stacked' ? 6 : 5,
      autoSkip: false,

      callback: (value) => unit.tick(Number(value)),
    },
  };
}

/** `owners` has the series of each dataset, where it is the first to be drawn for that series. */
function tooltipFor(spec: ChartSpec, owners: (Series | undefined)[], look: Look): Options['plugins'] {
  return {
    tooltip: {
      backgroundColor: look.color('--ink'),
      titleColor: look.color('--page'),
      bodyColor: look.color('--page'),
      titleFont: look.font,
      bodyFont: look.font,
      displayColors: false,
      filter: ({ datasetIndex, raw }) => owners[datasetIndex] !== undefined && raw !== null,
      callbacks: {
        label({ datasetIndex, dataIndex }) {
          const series = owners[datasetIndex];
          return series && `${series.name}: ${figureOf(series, dataIndex, spec.unit)}`;
        },
      },
    },
  };
}

/** Draws the chart in the page's present look. Gives a function that removes it. */
export function draw(
  canvas: HTMLCanvasElement,
  spec: ChartSpec,
  { isAnimated, onpick }: Behaviour,
): () => void {
  const look = lookOf(canvas);
  const drawn = spec.series.map((series) => datasetsOf(series, spec, look));
  const owners = drawn.flatMap((datasets, s) =>
    datasets.map((_, d) => (d === 0 ? spec.series[s] : undefined)),
  );
  const [along, across] = spec.layout === 'tornado' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const chart = new Chart(canvas, {
    type: 'bar',
    data: { labels: spec.labels, datasets: drawn.flat() },
    plugins: [guidesFor(spec, look)],
    options: {
      indexAxis: along,
      maintainAspectRatio: false,
      animation: isAnimated && { duration: 300 },
      layout: { padding: { top: spec.level || along === 'y' ? look.font.size : 0 } },
      interaction: { mode: 'index', axis: along, intersect: false },
      scales: {
        [along]: { ...labelAxis(spec, look), offset: drawn.flat().some(({ type }) => type === 'bar') },
        [across]: valueAxis(spec, look),
      } as Options['scales'],
      // A tooltip would cover the neighbours of the place that is being picked.
      ...(onpick ? { events: [] } : { plugins: tooltipFor(spec, owners, look) }),
    },
  });

  function pick({ offsetX }: MouseEvent): void {
    const index = chart.scales.x.getValueForPixel(offsetX) ?? 0;
    onpick?.(Math.min(spec.labels.length - 1, Math.max(0, index)));
  }

  canvas.addEventListener('click', pick);
  return () => {
    canvas.removeEventListener('click', pick);
    chart.destroy();
  };
}
