import { SvelteMap } from 'svelte/reactivity';
import { stintAfter } from '../../domain/order-of-day';
import type { Day } from '../../domain/day';
import { formatHours, hoursOf, withHours, type HoursByTask } from '../../domain/hours';
import { withLoggingUndone, withMiddayEnergy, withPlannedHoursDone } from '../../domain/logging';
import { findTask } from '../../domain/settings';
import { withTaskFinished, withTaskRestored } from '../../domain/task-changes';
import type { Task, TaskId } from '../../domain/task';
import { changeDay, changeDayAndTodos, saveMeta } from '../../storage/writes';
import { attempt, messageOf, showToast } from '../kit/toast.svelte';
import { adjustToday } from '../state/adjust';
import { app, refreshApp } from '../state/app.svelte';
import type { AfternoonLevel } from './afternoon-levels';

/** Hours that have been asked for but are not on the disk yet. */
const pending = new SvelteMap<TaskId, { hours: number }>();

/** Long enough to see a tick, and to check the next circle before its card moves. */
const HOLD_MS = 900;
let held = $state.raw<HoursByTask>();
let holds = 0;

/** The hours by which the list is laid out. They trail the log for a moment after a check-off. */
export function listedHours(): HoursByTask {
  return held ?? app.todaysRecord.done;
}

export async function holdingTheList(checkOff: () => Promise<void>): Promise<void> {
  held ??= app.todaysRecord.done;
  holds++;
  await attempt(checkOff);
  setTimeout(() => --holds === 0 && (held = undefined), HOLD_MS);
}

export function pendingHours(task: Task): number | undefined {
  return pending.get(task.id)?.hours;
}

/** Notes hours as just done, or as taken back. Only a break hangs on it, so a failure is not worth a message. */
export async function noteWork(task: Task, hours: number): Promise<void> {
  const stint = hours > 0 ? stintAfter(app.meta.stint, task, hours, Date.now()) : undefined;
  await saveMeta({ stint }).catch(() => undefined);
}

async function changeHours(
  date: Day,
  task: Task,
  change: (stored: number) => number,
): Promise<[number, number]> {
  let before = 0;
  const { done } = await changeDay(date, (record) => {
    before = hoursOf(record.done, task.id);
    return { ...record, done: withHours(record.done, task.id, change(before)) };
  });
  if (date === app.today) await noteWork(task, hoursOf(done, task.id) - before);
  await refreshApp();
  return [before, hoursOf(done, task.id)];
}

/**
 * Sets a task's hours for the day, and offers to undo that. It rejects if they were not saved.
 * `settle` has the last word, given what is stored: another tab may have got there first.
 */
export async function logHours(
  date: Day,
  task: Task,
  hours: number,
  settle: (hours: number, stored: number) => number = () => hours,
): Promise<void> {
  const request = { hours };
  pending.set(task.id, request);
  try {
    const [before, after] = await changeHours(date, task, (stored) => settle(hours, stored));
    showToast(after > 0 ? `${task.name}: ${formatHours(after)} done` : `${task.name}: nothing logged`, () =>
      changeHours(date, task, (stored) => stored - after + before),
    );
  } catch (cause) {
    throw new Error(`${task.name} was not saved. ${messageOf(cause)}`, { cause });
  } finally {
    if (pending.get(task.id) === request) pending.delete(task.id);
  }
}

/** Logs the `planned` hours and finishes the `todos` in one step, and offers to undo that. */
export async function logAsDone(
  planned: HoursByTask,
  todos: readonly TaskId[],
  message: string,
): Promise<void> {
  const { today } = app;
  let before: HoursByTask = {};
  const { done } = await changeDayAndTodos(
    today,
    (record) => {
      before = record.done;
      return withPlannedHoursDone(record, planned);
    },
    (settings) => todos.reduce((changed, id) => withTaskFinished(changed, id, today), settings),
  );
  const last = findTask(app.settings, Object.keys(planned).at(-1));
  if (last) await noteWork(last, hoursOf(done, last.id) - hoursOf(before, last.id));
  await refreshApp();
  showToast(message, () => takeBack(today, before, done, todos));
}

export async function takeBack(
  date: Day,
  before: HoursByTask,
  after: HoursByTask,
  todos: readonly TaskId[],
): Promise<void> {
  await changeDayAndTodos(
    date,
    (record) => withLoggingUndone(record, before, after),
    (settings) => todos.reduce((changed, id) => withTaskRestored(changed, id, date), settings),
  );
  await saveMeta({ stint: undefined });
  await refreshApp();
}

export async function reportEnergy({ label, energyFactor }: AfternoonLevel): Promise<void> {
  const before = app.todaysRecord.midday;
  await adjustToday((record) => withMiddayEnergy(record, energyFactor));
  showToast(`Noted: ${label.toLowerCase()} energy for the rest of today`, () =>
    adjustToday((record) => ({ ...record, midday: before })),
  );
}
