// Totals that no word marks, and only their sums give away.
import type { Work } from './rows';

/** A row with a date and no task is that day's total, if it is the sum of the others and some day has several. */
export function unnamedTotals(work: readonly Work[]): Set<Work> {
  const unnamed = work.filter(({ task, start }) => task === '' && !start);
  const days = new Map(unnamed.map(({ date }) => [date, { rows: 0, hours: 0 }]));
  for (const { date, task, hours } of unnamed.length > 0 ? work : []) {
    const day = days.get(date);
    if (day && task !== '') days.set(date, { rows: day.rows + 1, hours: day.hours + hours });
  }
  const sums = unnamed.filter(({ date, hours }) => Math.abs(days.get(date)!.hours - hours) < 0.011);
  return new Set(sums.some(({ date }) => days.get(date)!.rows > 1) ? sums : []);
}

/** Undated rows at the foot are totals if they give each of several tasks the sum of its rows above. */
export function totalsByTask(work: readonly Work[], undated: readonly { line: number }[]): Work[] {
  const lines = new Set(undated.map(({ line }) => line));
  const count = work.findLastIndex(({ line }) => !lines.has(line)) + 1;
  const foot = work.slice(count);
  if (foot.length < 2 || foot.length >= count) return [];
  const sums = new Map<string, number>();
  for (const { task, hours } of work.slice(0, count)) sums.set(task, (sums.get(task) ?? 0) + hours);
  const isSum = ({ task, hours }: Work): boolean => Math.abs((sums.get(task) ?? 0) - hours) < 0.011;
  return new Set(foot.map(({ task }) => task)).size >= sums.size && foot.every(isSum) ? foot : [];
}
