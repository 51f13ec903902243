import type { Day } from '../../domain/day';
import { HOURS_EPSILON, formatHours, roughHours, totalHours } from '../../domain/hours';
import type { PlanDay } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { ofTask, type ChartSpec, type Series } from '../charts/chart-spec';
import { stackedHours, taskGroups } from '../charts/stacked-hours';

/** More bars than this are too thin to tell apart on a phone. */
const MOST_BARS = 45;
/** Marks float this share of the chart's height above their bar. */
const MARK_LIFT = 0.06;

/** Today's hours are exact, and later days' are an outlook. */
export function formatPlanned(hours: number, date: Day, today: Day): string {
  return date === today ? formatHours(hours) : roughHours(hours);
}

/** A long horizon is cut into even stretches. This is the one that holds the day at `index`. */
export function stretchAround(days: readonly PlanDay[], index: number): PlanDay[] {
  const length = Math.ceil(days.length / Math.ceil(days.length / MOST_BARS));
  const first = index - (index % length);
  return days.slice(first, first + length);
}

function heightOf({ hours, busyHours }: PlanDay): number {
  return totalHours(hours) + busyHours;
}

/** The height of a chart that holds all these days, with their marks. */
export function reachOf(days: readonly PlanDay[]): number {
  return Math.max(1, ...days.map(heightOf)) * (1 + MARK_LIFT);
}

export function horizonChart(settings: Settings, days: readonly PlanDay[], today: Day): ChartSpec {
  const reach = reachOf(days);
  const bars = (hoursOn: (day: PlanDay) => number): Pick<Series, 'shape' | 'values' | 'figures'> => ({
    shape: 'bar',
    values: days.map((day) => (hoursOn(day) > HOURS_EPSILON ? hoursOn(day) : null)),
    figures: days.map((day) => formatPlanned(hoursOn(day), day.date, today)),
  });
  const marks = (isMarked: (day: PlanDay) => boolean): Pick<Series, 'color' | 'values' | 'figures'> => ({
    color: '--ink-soft',
    values: days.map((day) => (isMarked(day) ? heightOf(day) + MARK_LIFT * reach : null)),
    figures: days.map(() => 'Yes'),
  });
  const series: Series[] = [
    ...taskGroups(settings.tasks).map((group) => ({
      ...ofTask(group),
      ...bars(({ hours }) => group.hoursIn(hours)),
    })),
    { name: 'Busy', color: '--ink-soft', pale: true, ...bars(({ busyHours }) => busyHours) },
    { name: 'Heavy day', shape: 'triangle', ...marks(({ recovery }) => recovery !== undefined) },
    { name: 'Day off', shape: 'ring', ...marks(({ date }) => settings.daysOff.includes(date)) },
  ];
  return { ...stackedHours('Planned hours by day', days, today, series), reach };
}
