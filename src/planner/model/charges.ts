import { scaled, type Term } from '../../solver/linear-model';
import type { Stretch } from '../problem/problem';
import type { Draft } from './draft';
import { hoursIn } from './goals';

/** A convex price on a task's hours over a run of days. The search and the model both read it from here. */
export interface Charge extends Stretch {
  name: string;
  task: number;
  /** 1 charges for hours over each kink, and −1 for hours under it. */
  side: 1 | -1;
  /** Nearest first. Each adds its price for every hour past it. */
  kinks: { at: number; price: number }[];
  /** What passing the first kink costs at all. */
  atAll?: number;
}

export function costOf({ side, kinks, atAll = 0 }: Charge, hours: number): number {
  let cost = kinks.length > 0 && side * (hours - kinks[0].at) > 1e-5 ? atAll : 0;
  for (const { at, price } of kinks) cost += price * Math.max(0, side * (hours - at));
  return cost;
}

/** One row, with a column for each priced segment. `weight` turns its prices into the objective's units. */
export function addCharge(draft: Draft, charge: Charge, weight: number): void {
  const { model } = draft;
  const { side, kinks, atAll } = charge;
  if (kinks.length === 0) return;
  const name = `${charge.name}_${charge.task}_${charge.to}`;
  let slope = 0;
  const segments = kinks.map(({ at, price }, k): Term => {
    const column = model.column(
      `${name}_past${k}`,
      0,
      k + 1 < kinks.length ? side * (kinks[k + 1].at - at) : Infinity,
    );
    column.cost = -weight * (slope += price);
    return [column, -1];
  });
  model.atMost(name, [...scaled(hoursIn(draft, charge), side), ...segments], side * kinks[0].at);
  if (!atAll) return;
  const passed = model.column(`${name}_passed`, 0, 1);
  passed.integer = true;
  passed.cost = -weight * atAll;
  const furthest = side < 0 ? kinks[0].at : 24 * (charge.to - charge.from + 1);
  model.atLeast(`${name}_at_all`, [...segments, [passed, furthest]], 0);
}
