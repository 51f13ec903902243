import fc from 'fast-check';
import { expect, test } from 'vitest';
import { merged, shared, type Gap } from '../../../src/domain/gaps';
import { needOf, place, type Need } from '../../../src/domain/placement';

/** Tries every way to fill the day a quarter of an hour at a time. */
function fitsSomehow(needs: Need[], end: number): boolean {
  const failed = new Set<string>();
  const fill = (time: number, left: number[]): boolean => {
    if (left.every((hours) => hours === 0)) return true;
    const state = `${time} ${left.join()}`;
    if (left.reduce((a, b) => a + b) > end - time || failed.has(state)) return false;
    failed.add(state);
    const starts = ({ hours, shortest, windows }: Need, i: number) => {
      const latest = windows.find(([from, to]) => from <= time && time < to)?.[1] ?? time;
      for (
        let length = Math.min(left[i], latest - time);
        length >= Math.min(hours, shortest);
        length -= 0.25
      ) {
        if (fill(time + length, left.with(i, left[i] - length))) return true;
      }
      return false;
    };
    return needs.some(starts) || fill(time + 0.25, left);
  };
  return fill(
    0,
    needs.map(({ hours }) => hours),
  );
}

const quarters = (min: number, max: number) =>
  fc.integer({ min: min * 4, max: max * 4 }).map((count) => count / 4);
const stretches = (most: number, longest: number) =>
  fc
    .array(fc.tuple(quarters(0, 8), quarters(0.5, longest)), { minLength: 1, maxLength: most, size: 'max' })
    .map((list) => merged(list.map(([from, length]): Gap => [from, from + length])));
const days = fc
  .tuple(
    stretches(7, 2.5),
    fc.array(fc.tuple(quarters(0.25, 2.5), quarters(0.25, 1.25), fc.option(stretches(3, 4), { freq: 2 })), {
      minLength: 2,
      maxLength: 5,
    }),
  )
  .map(([gaps, tasks]) =>
    tasks.map(([hours, shortest, times]): Need => ({
      hours,
      shortest,
      windows: times ? shared(gaps, times) : gaps,
    })),
  );

test('needs are placed exactly when trying every way finds a place, and by the rules', () => {
  fc.assert(
    fc.property(days, (needs) => {
      const pieces = place(needs);
      expect(pieces !== undefined).toBe(fitsSomehow(needs, 10.5));
      if (!pieces) return;
      pieces.forEach(({ need, from, to }, index) => {
        const { hours, shortest, windows } = needs[need];
        expect(from).toBeGreaterThanOrEqual(pieces[index - 1]?.to ?? 0);
        expect(to - from).toBeGreaterThanOrEqual(Math.min(hours, shortest));
        expect(windows.some((window) => window[0] <= from && to <= window[1])).toBe(true);
      });
      const placed = needs.map((_, i) =>
        pieces.reduce((all, { need, from, to }) => all + (need === i ? to - from : 0), 0),
      );
      expect(placed).toEqual(needs.map(({ hours }) => hours));
    }),
    { seed: 11, numRuns: 300 },
  );
});

test("a solver's rounding does not stop a full day from fitting", () => {
  const windows: Gap[] = [[9, 12]];
  const needs = [1.0003, 0.87654, 1.12376].map((hours) => ({ hours, shortest: 0.5, windows }));
  expect(place(needs)).toHaveLength(3);
  expect(place([{ hours: 3.02, shortest: 1, windows }])).toBeUndefined();
});

test('logged hours count towards booked ones', () => {
  const left = (logged: number) => needOf({ min: 1 }, { planned: 4, logged, booked: 2 }, []).hours;
  expect([0, 1, 3, 5].map(left)).toEqual([2, 2, 1, 0]);
});
