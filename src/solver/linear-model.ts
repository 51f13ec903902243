export interface Column {
  readonly index: number;
  readonly name: string;
  lower: number;
  upper: number;
  cost: number;
  integer: boolean;
  /** A guess at the value. The solve starts from it, and `curvature` is centred on it. */
  start: number;
  /** Adds −½ × curvature × (value − start)² to the objective, as straight segments. */
  curvature: number;
}

/** A column appears at most once in a row. */
export type Term = readonly [column: Column, coefficient: number];

export interface Row {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

/** A mixed-integer model to maximise. Every column has a finite lower bound. */
export class LinearModel {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  constant = 0;

  /** `segmentError` is how far the segments next to a column's start may be from its curve. */
  constructor(readonly segmentError = 1e-3) {}

  column(name: string, lower: number, upper: number, start = lower): Column {
    const column = {
      index: this.columns.length,
      name,
      lower,
      upper,
      cost: 0,
      integer: false,
      start,
      curvature: 0,
    };
    this.columns.push(column);
    return column;
  }

  atMost(name: string, terms: readonly Term[], upper: number): void {
    this.rows.push({ name, terms, lower: -Infinity, upper });
  }

  atLeast(name: string, terms: readonly Term[], lower: number): void {
    this.rows.push({ name, terms, lower, upper: Infinity });
  }

  equal(name: string, terms: readonly Term[], value: number): Row {
    const row = { name, terms, lower: value, upper: value };
    this.rows.push(row);
    return row;
  }

  reward(terms: readonly Term[], weight = 1): void {
    for (const term of terms) term[0].cost += weight * term[1];
  }
}

/** The objective at `values`, with its curves exact. */
export function objectiveAt({ columns, constant }: LinearModel, values: Float64Array): number {
  let total = constant;
  for (const { index, cost, curvature, start } of columns) {
    total += cost * values[index] - (curvature * (values[index] - start) ** 2) / 2;
  }
  return total;
}

export function scaled(terms: readonly Term[], factor: number): Term[] {
  return terms.map((term) => [term[0], factor * term[1]]);
}

export interface SolveOptions {
  /** A search may stop this far below the best possible objective. */
  absoluteGap: number;
  seconds: number;
  /** Rows whose dual values are wanted. Only a model without free integer columns has them. */
  priced?: readonly Row[];
}

export interface Solution {
  /** By column index. */
  values: Float64Array;
  /** In the order of `priced`. */
  duals: number[];
  /** Time ran out before the gap was reached, so a better solution may exist. */
  isCutShort: boolean;
}

export interface Solver {
  /** Throws when the model is unbounded, which is a fault in the model. */
  solve(model: LinearModel, options: SolveOptions): Solution | 'infeasible' | 'out_of_time';
}
