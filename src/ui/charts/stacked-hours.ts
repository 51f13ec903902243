import type { Day } from '../../domain/day';
import { hoursOf, sum, type HoursByTask } from '../../domain/hours';
import { TODO_COLOR } from '../../domain/new-task';
import type { Task } from '../../domain/task';
import { HOURS, dayAxis, type ChartSpec, type Series } from './chart-spec';

/** What one colour of a chart stands for: a habit, a project, or all the to-dos together. */
export interface TaskGroup extends Pick<Task, 'name' | 'color'> {
  hoursIn(hours: HoursByTask | undefined): number;
}

export function taskGroups(tasks: readonly Task[]): TaskGroup[] {
  const todos = new Set(tasks.filter(({ todo }) => todo).map(({ id }) => id));
  return [
    ...tasks
      .filter(({ todo }) => !todo)
      .map(({ id, name, color }): TaskGroup => ({ name, color, hoursIn: (hours) => hoursOf(hours, id) })),
    {
      name: 'To-dos',
      color: TODO_COLOR,
      hoursIn: (hours = {}) => sum(Object.entries(hours), ([id, amount]) => (todos.has(id) ? amount : 0)),
    },
  ];
}

/** Hours stacked by day. Series with nothing to show are left out, and so out of the legend too. */
export function stackedHours(
  title: string,
  days: readonly { date: Day }[],
  today: Day,
  series: Series[],
): ChartSpec {
  const dates = days.map(({ date }) => date);
  return {
    title,
    ...dayAxis(dates, today),
    series: series.filter(hasValues),
    unit: HOURS,
    layout: 'stacked',
    reach: 1,
  };
}

function hasValues({ values }: Series): boolean {
  return values.some((value) => value !== null);
}
