import { HOURS_EPSILON, HOURS_IN_A_DAY } from '../../domain/hours';

/** One checkbox. It stands for the stretch of a task's hours from `from` to `to`. */
export interface HourBox {
  from: number;
  to: number;
}

const HALF_A_MINUTE = 1 / 120;

/** A box per hour from `first` up to `last`. The last may be part of one, and takes in any sliver too small to name. */
export function hourBoxes(last: number, first = 0): HourBox[] {
  if (last - first <= HOURS_EPSILON) return [];
  const count = Math.min(HOURS_IN_A_DAY, Math.max(1, Math.ceil(last - first - HALF_A_MINUTE)));
  return Array.from({ length: count }, (_, index) => ({
    from: first + index,
    to: index === count - 1 ? last : first + index + 1,
  }));
}

/** How much of a box `done` hours fill, from 0 to 1. */
export function fillOf({ from, to }: HourBox, done: number): number {
  return done > from && done >= to - HALF_A_MINUTE ? 1 : Math.max(0, (done - from) / (to - from));
}
