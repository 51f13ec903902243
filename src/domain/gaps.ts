/** A stretch of one day, in real hours since its start. Lists of gaps are sorted and do not touch. */
export type Gap = [from: number, to: number];

/** Less time than this is rounding. */
const SLIVER = 1e-6;

export function lengthOf(gaps: readonly Gap[]): number {
  return gaps.reduce((length, [from, to]) => length + (to - from), 0);
}

/** The time that at least one of the stretches covers. They may come in any order. */
export function merged(stretches: readonly Gap[]): Gap[] {
  const gaps: Gap[] = [];
  for (const [from, to] of [...stretches].sort((a, b) => a[0] - b[0])) {
    const last = gaps.at(-1);
    if (last && from < last[1] + SLIVER) last[1] = Math.max(last[1], to);
    else if (to > from + SLIVER) gaps.push([from, to]);
  }
  return gaps;
}

export function between(gaps: readonly Gap[], earliest: number, latest = Infinity): Gap[] {
  const inside: Gap[] = [];
  for (const gap of gaps) {
    const [from, to] = [Math.max(gap[0], earliest), Math.min(gap[1], latest)];
    if (to > from + SLIVER) inside.push([from, to]);
  }
  return inside;
}

export function shared(gaps: readonly Gap[], others: readonly Gap[]): Gap[] {
  return others.flatMap(([from, to]) => between(gaps, from, to));
}

export function without(gaps: readonly Gap[], taken: readonly Gap[]): Gap[] {
  const open: Gap[] = [];
  let reached = -Infinity;
  for (const [from, to] of taken) {
    open.push(...between(gaps, reached, from));
    reached = to;
  }
  return [...open, ...between(gaps, reached)];
}

/** What is left of the gaps once their first `hours` are used. */
export function afterFirst(gaps: readonly Gap[], hours: number): Gap[] {
  return between(gaps, timeToFill(gaps, hours));
}

/** When `hours` are done, if they fill the gaps from the first on; endless if they do not fit. */
export function timeToFill(gaps: readonly Gap[], hours: number): number {
  let left = hours;
  for (const [from, to] of gaps) {
    if (left < to - from + SLIVER) return from + Math.max(0, left);
    left -= to - from;
  }
  return Infinity;
}
