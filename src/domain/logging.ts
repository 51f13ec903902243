// The edits that Today makes to a day.
import type { Day } from './day';
import type { DayRecord } from './facts';
import { HOURS_EPSILON, HOURS_IN_A_DAY, hoursOf, withHours, type HoursByTask } from './hours';
import type { Plan } from './plan';
import type { Settings } from './settings';
import type { TaskId } from './task';

/** Negative hours are taken away. */
export function withHoursAdded(record: DayRecord, task: TaskId, hours: number): DayRecord {
  const total = Math.min(HOURS_IN_A_DAY, hoursOf(record.done, task) + hours);
  return { ...record, done: withHours(record.done, task, total > HOURS_EPSILON ? total : 0) };
}

/** Raises each task to its `planned` hours. More than was planned stays. */
export function withPlannedHoursDone(record: DayRecord, planned: HoursByTask): DayRecord {
  const raised = Object.entries(planned).filter(([task, hours]) => hours > hoursOf(record.done, task));
  return { ...record, done: Object.fromEntries([...Object.entries(record.done), ...raised]) };
}

/** Takes back the step from `before` to `after`, and keeps whatever has been logged since. */
export function withLoggingUndone(record: DayRecord, before: HoursByTask, after: HoursByTask): DayRecord {
  return Object.entries(after).reduce(
    (undone, [task, hours]) => withHoursAdded(undone, task, hoursOf(before, task) - hours),
    record,
  );
}

/** The open to-dos whose last hours the plan puts on `date`. A longer one's earlier sittings do not end it. */
export function todosEndingOn(settings: Settings, plan: Plan, date: Day): TaskId[] {
  return settings.tasks
    .filter(
      ({ id, todo, archived }) =>
        todo && !archived && plan.projects.some(({ task, finish }) => task === id && finish === date),
    )
    .map(({ id }) => id);
}

export function withDayOff(settings: Settings, date: Day, isOff: boolean): Settings {
  const others = settings.daysOff.filter((other) => other !== date);
  return { ...settings, daysOff: isOff ? [...others, date].sort() : others };
}

/** The midday check-in. A corrected answer keeps the morning that the first one closed. */
export function withMiddayEnergy(record: DayRecord, energyFactor: number): DayRecord {
  return { ...record, midday: { energyFactor, morning: record.midday?.morning ?? record.done } };
}
