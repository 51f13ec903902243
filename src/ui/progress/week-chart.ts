import { addDays, daysBetween, type Day } from '../../domain/day';
import type { DayRecord } from '../../domain/facts';
import { sum, totalHours } from '../../domain/hours';
import type { Settings } from '../../domain/settings';
import { ofTask, type ChartSpec, type Series } from '../charts/chart-spec';
import { stackedHours, taskGroups, type TaskGroup } from '../charts/stacked-hours';
import { formatDay } from '../kit/format';

export interface TaskTotal {
  task: TaskGroup;
  done: number;
  planned: number;
}

/** Each task with hours done or planned up to today, archived ones too. */
export function taskTotals({ tasks }: Settings, days: readonly DayRecord[], today: Day): TaskTotal[] {
  const lived = days.filter(({ date }) => date <= today);
  return taskGroups(tasks)
    .map((task) => ({
      task,
      done: sum(lived, ({ done }) => task.hoursIn(done)),
      planned: sum(lived, ({ planned }) => task.hoursIn(planned)),
    }))
    .filter(({ done, planned }) => done > 0 || planned > 0);
}

/** What was done, by task, in front of the total that was planned. */
export function weekChart({ tasks }: Settings, days: readonly DayRecord[], today: Day): ChartSpec {
  const series: Series[] = [
    {
      name: 'Planned',
      shape: 'backdrop',
      color: '--line-strong',
      pale: true,
      values: days.map(({ planned }) => totalHours(planned) || null),
    },
    ...taskGroups(tasks).map((task): Series => ({
      ...ofTask(task),
      shape: 'bar',
      values: days.map(({ done }) => task.hoursIn(done) || null),
    })),
  ];
  return stackedHours('Hours done and planned, by day', days, today, series);
}

/** "This week", "Last week", or else its dates. */
export function nameOfWeek(start: Day, today: Day): string {
  const near = ['This week', 'Last week'][Math.floor(daysBetween(start, today) / 7)];
  return near ?? `${formatDay(start, 'short')} to ${formatDay(addDays(start, 6), 'short', today)}`;
}
