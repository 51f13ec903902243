import type { Plan } from '../domain/plan';
import type { Problem } from './problem/problem';

/** 53 bits from two multiplicative hashes: enough to tell two inputs apart, with nothing to await. */
function digest(value: unknown): string {
  const text = JSON.stringify(value);
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let position = 0; position < text.length; position++) {
    const code = text.charCodeAt(position);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul((high ^ code) + (high >>> 15), 0x85ebca6b);
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}

export function basisOf({
  settings,
  tasks,
  days,
  left,
  thisWeek,
  weeks,
  recoveries,
  twoStages,
}: Problem): Plan['basis'] {
  // Archived tasks play no part, and there may be thousands.
  const fromSettings = digest({ ...settings, tasks });
  const fromDays = days.map(({ date, hours, busyHours, energy, fixed, addable, dailyNeed, clock }) => [
    date,
    hours,
    busyHours,
    energy,
    fixed,
    addable,
    dailyNeed,
    clock?.gaps,
  ]);
  return {
    settings: fromSettings,
    problem: digest([fromSettings, fromDays, left, thisWeek, weeks[0], recoveries, twoStages]),
  };
}
