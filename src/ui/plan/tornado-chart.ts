import { hoursOf, roughHours } from '../../domain/hours';
import type { TaskId } from '../../domain/task';
import { NOTICEABLE_HOURS } from '../../insight/what-if/plan-differences';
import { PARAMETERS, type Swing, type Tornado, type TornadoBar } from '../../insight/sensitivity/tornado';
import type { ChartSpec, Series, Unit } from '../charts/chart-spec';
import { formatCount, formatNumber } from '../kit/format';

const ENDS = [
  { end: 'low', name: 'Turned down', color: '--line-strong' },
  { end: 'high', name: 'Turned up', color: '--accent' },
] as const;

function signed(value: number): string {
  return `${value > 0 ? '+' : ''}${formatNumber(value, 2)}`;
}

const DAYS: Unit = {
  tick: (days) => (Number.isInteger(days) ? signed(days) : ''),
  figure: (days) => `${formatCount(Math.abs(days), 'day')} ${days > 0 ? 'later' : 'sooner'}`,
};

const WEEKLY_HOURS: Unit = {
  tick: (hours) => `${signed(hours)} h`,
  figure: (hours) => `${roughHours(Math.abs(hours))} ${hours > 0 ? 'more' : 'less'}`,
};

/** Widest bar first. `effectOf` gives null where a plan never finishes, so that there is nothing to measure. */
function tornadoChart(
  title: string,
  unit: Unit,
  unsorted: readonly TornadoBar[],
  effectOf: (swing: Swing) => number | null,
): ChartSpec {
  const sizeOf = (swing: Swing): number => Math.abs(effectOf(swing) ?? 0);
  const bars = [...unsorted].sort((a, b) => sizeOf(b.low) + sizeOf(b.high) - sizeOf(a.low) - sizeOf(a.high));
  return {
    title,
    heading: 'Assumption',
    labels: bars.map(({ parameter }) => PARAMETERS[parameter].label),
    series: ENDS.map(({ end, name, color }): Series => ({
      name,
      color,
      shape: 'bar',
      values: bars.map((bar) => effectOf(bar[end])),
    })),
    unit: { ...unit, figure: (effect) => (effect === 0 ? 'No change' : unit.figure(effect)) },
    layout: 'tornado',
    reach: Math.max(...bars.flatMap(({ low, high }) => [sizeOf(low), sizeOf(high)])),
  };
}

export function finishChart({ bars }: Tornado): ChartSpec {
  return tornadoChart('Change in the finish date, in days', DAYS, bars, ({ daysLater }) => daysLater ?? null);
}

export function weeklyHoursChart({ base, bars }: Tornado, task: TaskId): ChartSpec {
  return tornadoChart('Change in the next seven days’ hours', WEEKLY_HOURS, bars, ({ weeklyHours }) => {
    const more = hoursOf(weeklyHours, task) - hoursOf(base.weeklyHours, task);
    return Math.abs(more) > NOTICEABLE_HOURS ? more : 0;
  });
}

/** The project if its hours move at all, or else the task whose hours move the most. */
export function mostSwayedTask(
  tornado: Tornado,
  tasks = Object.keys(tornado.base.weeklyHours),
): TaskId | undefined {
  const reachOf = (task: TaskId): number => weeklyHoursChart(tornado, task).reach ?? 0;
  if (tornado.project !== undefined && reachOf(tornado.project) > 0) return tornado.project;
  return tasks.toSorted((a, b) => reachOf(b) - reachOf(a))[0];
}

/** The largest effect as a sentence, or undefined when nothing has any. */
export function describeLargest({ labels, series, unit, reach }: ChartSpec): string | undefined {
  for (const { name, values } of reach ? series : []) {
    const index = values.findIndex((value) => Math.abs(value ?? 0) === reach);
    if (index < 0) continue;
    return `${labels[index]} sways it most: ${unit.figure(values[index] ?? 0)} when ${name.toLowerCase()}.`;
  }
}
