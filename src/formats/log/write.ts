import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import type { HoursByTask } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { writeCsv } from '../csv';
import { taskFinder } from '../task-names';

function writeHours(
  { tasks }: Settings,
  days: [Day, HoursByTask][],
  round: (hours: number) => number,
  column: string,
): string {
  const find = taskFinder(tasks);
  // A name is easier to read, but only an id is sure to lead back to its task.
  const leadsBack = (name: string, id: string): boolean => find(name.trim()).every((found) => found === id);
  const labels = new Map(tasks.map(({ id, name }) => [id, leadsBack(name, id) ? name.trim() : id]));
  const rows = days.flatMap(([date, hours]) =>
    Object.entries(hours)
      .filter(([, amount]) => round(amount) > 0)
      .map(([id, amount]) => [date, labels.get(id) ?? id, round(amount)]),
  );
  return writeCsv([['date', 'task', column], ...rows]);
}

/** The hours done, unrounded, so that importing the file changes nothing. */
export function writeLog({ settings, days }: Facts): string {
  return writeHours(
    settings,
    days.map(({ date, done }) => [date, done]),
    (hours) => hours,
    'hours',
  );
}

/** The hours planned, to a hundredth. The column's name keeps them from being imported as done. */
export function writePlanCsv(plan: Plan, settings: Settings): string {
  return writeHours(
    settings,
    plan.days.map(({ date, hours }) => [date, hours]),
    (hours) => Number(hours.toFixed(2)),
    'planned_hours',
  );
}
