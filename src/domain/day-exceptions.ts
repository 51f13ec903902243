import type { Day } from './day';
import { daysIn, rangesOf, type DayRange } from './day-ranges';
import type { Settings } from './settings';

/** Days unlike the usual week: days off, or with `hours`, days with that many. */
export interface Exception extends DayRange {
  hours?: number;
}

export function exceptionsOf({ daysOff, budgets }: Settings): Exception[] {
  const dated = Object.entries(budgets.hoursByDate);
  const datesWith = (hours: number): Day[] =>
    dated.filter(([, each]) => each === hours).map(([date]) => date);
  const withHours = [...new Set(Object.values(budgets.hoursByDate))].flatMap((hours) =>
    rangesOf(datesWith(hours)).map((range) => ({ ...range, hours })),
  );
  return [...rangesOf(daysOff), ...withHours].sort((a, b) => a.from.localeCompare(b.from));
}

export function withException(settings: Settings, { hours, ...range }: Exception): Settings {
  const { daysOff, budgets } = settings;
  if (hours === undefined)
    return { ...settings, daysOff: [...new Set([...daysOff, ...daysIn(range)])].sort() };
  const added = Object.fromEntries(daysIn(range).map((date) => [date, hours]));
  return { ...settings, budgets: { ...budgets, hoursByDate: { ...budgets.hoursByDate, ...added } } };
}

export function withoutException(settings: Settings, { from, to, hours }: Exception): Settings {
  const { daysOff, budgets } = settings;
  const isOutside = (date: Day): boolean => date < from || date > to;
  if (hours === undefined) return { ...settings, daysOff: daysOff.filter(isOutside) };
  const kept = Object.entries(budgets.hoursByDate).filter(([date]) => isOutside(date));
  return { ...settings, budgets: { ...budgets, hoursByDate: Object.fromEntries(kept) } };
}
