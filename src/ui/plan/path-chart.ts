import { addDays, daysBetween, type Day } from '../../domain/day';
import { daysIn } from '../../domain/day-ranges';
import { recordOn, type DayRecord } from '../../domain/facts';
import { formatHours, hoursOf, sum } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import type { Project } from '../../domain/task';
import type { FanPoint } from '../../insight/forecast/forecast';
import { plannedHours } from '../../insight/what-if/plan-differences';
import { HOURS, dayAxis, ofTask, type ChartSpec, type Series } from '../charts/chart-spec';

/** Days after the forecast's last, so that a deadline does not lie on the chart's edge. */
const MARGIN_DAYS = 2;

/** A project's hours by the end of each day: as logged lately, as planned, and as forecast. */
export function pathChart(
  project: Project,
  plan: Plan,
  recentDays: readonly DayRecord[],
  fan: readonly FanPoint[],
): ChartSpec {
  const today = plan.days[0].date;
  const yesterday = addDays(today, -1);
  const outlook = plan.projects.find(({ task }) => task === project.id);
  const doneBefore = outlook?.doneBefore ?? 0;
  const past = recentDays.filter(({ date }) => date < today).map(({ date }) => date);
  const dates = daysIn({ from: past[0] ?? yesterday, to: addDays(today, fan.length - 1 + MARGIN_DAYS) });

  const doneBy = (date: Day): number =>
    doneBefore -
    sum(past, (later) => (later > date ? hoursOf(recordOn(recentDays, later).done, project.id) : 0));
  const plannedBy = (date: Day): number =>
    Math.min(
      project.totalHours,
      doneBefore +
        plannedHours(
          plan.days.filter((day) => day.date <= date),
          project.id,
        ),
    );
  const lastPlanned = outlook?.finish ?? plan.days[plan.days.length - 1].date;
  const forecast = (key: 'low' | 'middle' | 'high'): (number | null)[] =>
    dates.map((date) => (date === yesterday ? doneBefore : (fan[daysBetween(today, date)]?.[key] ?? null)));

  const { color } = ofTask(project);
  const series: Series[] = [
    { name: 'Done', shape: 'line', color, values: dates.map((date) => (date < today ? doneBy(date) : null)) },
    {
      name: 'Planned',
      shape: 'line',
      color: '--ink-soft',
      dash: [5, 3],
      values: dates.map((date) => (date >= yesterday && date <= lastPlanned ? plannedBy(date) : null)),
    },
    { name: 'Forecast', shape: 'line', color, dash: [2, 2], values: forecast('middle') },
    {
      name: 'Likely range',
      shape: 'band',
      color,
      pale: true,
      values: forecast('high'),
      lows: forecast('low'),
    },
  ];
  const due = dates.indexOf(project.deadline ?? '');
  return {
    title: `${project.name}: hours done by each day`,
    ...dayAxis(dates, today),
    series: series,
    unit: { ...HOURS, figure: (hours) => formatHours(Math.round(hours * 4) / 4) },
    reach: project.totalHours,
    level: { name: 'Finished', value: project.totalHours },
    moment: due < 0 ? undefined : { name: 'Deadline', index: due },
  };
}
