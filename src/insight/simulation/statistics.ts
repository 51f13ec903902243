import { sum } from '../../domain/hours';

/** A mean with its 95% confidence interval. One sample gives no interval. */
export interface Estimate {
  mean: number;
  low?: number;
  high?: number;
}

export function meanOf(values: readonly number[]): number {
  return values.length === 0 ? 0 : sum(values, (value) => value) / values.length;
}

/** Of the values themselves, not of a population behind them. */
export function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return meanOf(values.map((value) => (value - mean) ** 2));
}

/** The smallest of the ascending values that has at least `share` of them at or below it. */
export function quantileOf(ascending: ArrayLike<number>, share: number): number {
  return ascending[Math.max(0, Math.ceil(share * ascending.length) - 1)];
}

/** Student's t at 97.5%. Past the table, two terms of its expansion in 1/n are right to 0.01. */
function studentT(freedom: number): number {
  return (
    [12.706, 4.303, 3.182, 2.776, 2.571, 2.447][freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2
  );
}

export function estimateOf(samples: readonly number[]): Estimate | undefined {
  if (samples.length === 0) return undefined;
  const [mean, freedom] = [meanOf(samples), samples.length - 1];
  if (freedom === 0) return { mean };
  const margin = studentT(freedom) * Math.sqrt(varianceOf(samples) / freedom);
  return { mean, low: mean - margin, high: mean + margin };
}
