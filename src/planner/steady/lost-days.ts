import type { LostDayRates } from '../../domain/learning';
import { WEEK } from '../tuning';

/** A convex, piecewise linear function: from each `at` on, its slope is greater by `slope`. It is 0 before the first. */
export type Curve = { at: number; slope: number }[];

export function valueAt(curve: Curve, x: number): number {
  let value = 0;
  for (let k = 0; k < curve.length && x > curve[k].at; k++) value += curve[k].slope * (x - curve[k].at);
  return value;
}

function interpolated(values: Float64Array, position: number): number {
  if (position <= 0) return 0;
  const below = Math.floor(position);
  return values[below] + (position - below) * (values[below + 1] - values[below]);
}

function segmented(values: Float64Array, points: number, width: number): Curve {
  const chance = (point: number): number => (values[point + 1] - values[point]) / width;
  const curve: Curve = [];
  let slope = 0;
  for (let from = 0, to = 1; from < points; from = to++) {
    if (chance(from) < WEEK.missCurve.leastChance) continue;
    while (to < points && chance(to) < WEEK.missCurve.chanceRatio * chance(from)) to++;
    const chord = (values[to] - values[from]) / ((to - from) * width);
    if (chord > slope) curve.push({ at: from * width, slope: chord - slope });
    slope = Math.max(slope, chord);
  }
  return curve;
}

/**
 * For each of the first `count` days: the hours that a duty is expected to miss, E[(R − room that survives)⁺], by the
 * hours R ≤ `most` that it has left after that day. Days are lost in runs, so this is a backward recursion over two
 * states: whether the day before was lost.
 */
export function expectedMisses(
  rooms: readonly number[],
  most: number,
  count: number,
  rates: LostDayRates,
): Curve[] {
  const points = Math.max(1, Math.min(WEEK.missCurve.points, Math.ceil(4 * most)));
  const width = most / points;
  const afterWorked = new Float64Array(points + 2).map((_, point) => point * width);
  const afterLost = afterWorked.slice();
  const curves: Curve[] = [];
  let curve: Curve | undefined;

  for (let day = rooms.length - 1; day >= 0; day--) {
    if (day < count) curves[day] = curve ??= segmented(afterWorked, points, width);
    const room = rooms[day] / width;
    if (room < 1e-6) continue;
    curve = undefined;
    for (let point = points; point > 0; point--) {
      const worked =
        (1 - WEEK.cutShort) * interpolated(afterWorked, point - room) +
        WEEK.cutShort * interpolated(afterWorked, point - Math.min(point, room) / 2);
      afterWorked[point] = rates.afterWorked * afterLost[point] + (1 - rates.afterWorked) * worked;
      afterLost[point] = rates.afterLost * afterLost[point] + (1 - rates.afterLost) * worked;
    }
  }
  return curves;
}
