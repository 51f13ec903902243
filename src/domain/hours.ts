import type { TaskId } from './task';

/** Read with `hoursOf` and build with `Object.fromEntries`: an id may be `__proto__` or `constructor`. */
export type HoursByTask = Readonly<Record<TaskId, number>>;

export const HOURS_IN_A_DAY = 24;

/** Differences below this many hours are rounding, not work. */
export const HOURS_EPSILON = 1e-4;

export function hoursOf(hours: HoursByTask | undefined, task: TaskId): number {
  return hours && Object.hasOwn(hours, task) ? hours[task] : 0;
}

/** A copy with `task` set to `amount`; zero removes it. */
export function withHours(hours: HoursByTask, task: TaskId, amount: number): HoursByTask {
  const others = Object.entries(hours).filter(([id]) => id !== task);
  return Object.fromEntries(amount > 0 ? [...others, [task, amount]] : others);
}

export function sum<Item>(items: readonly Item[], amountOf: (item: Item, index: number) => number): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += amountOf(items[index], index);
  return total;
}

export function totalHours(hours: HoursByTask | undefined): number {
  return sum(Object.values(hours ?? {}), (amount) => amount);
}

/** "1 h 15 min", to the minute: for what the user typed or logged. No number wraps away from its unit. */
export function formatHours(hours: number): string {
  const minutes = Math.round(hours * 60);
  const [whole, rest] = [Math.floor(minutes / 60), minutes % 60];
  if (rest === 0) return `${whole}\u00a0h`;
  return whole === 0 ? `${rest}\u00a0min` : `${whole}\u00a0h ${rest}\u00a0min`;
}

/** An amount that Allot worked out, as people say it: "2 h 45 min", not "2 h 51 min". Some never becomes none. */
export function roughHours(hours: number): string {
  if (hours <= HOURS_EPSILON) return formatHours(0);
  const minutes = hours * 60;
  // "1 h 20 min" is round already, and is most likely a block that the user chose.
  const isRound = Math.abs(minutes - 5 * Math.round(minutes / 5)) < 0.01;
  const step = hours >= 20 ? 60 : hours >= 10 ? 30 : hours >= 1 && !isRound ? 15 : 5;
  return formatHours((Math.max(1, Math.round(minutes / step)) * step) / 60);
}

/** For a terminal or a file, where people search the text and nothing wraps. */
export function plainSpaces(text: string): string {
  return text.replace(/(\d)\u00a0(h|min|days?|weeks?)\b/g, '$1 $2');
}
