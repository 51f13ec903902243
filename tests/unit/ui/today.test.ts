import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatPercent } from '../../../src/ui/kit/format';
import { afternoonLevels } from '../../../src/ui/today/afternoon-levels';
import { fillOf, hourBoxes } from '../../../src/ui/today/hour-boxes';

describe('checkboxes', () => {
  test.each([
    [0, []],
    [0.25, [0.25]],
    [2.5, [1, 2, 2.5]],
    [2.000001, [1, 2.000001]],
  ])('%s hours end at %j', (hours, ends) => {
    expect(hourBoxes(hours).map(({ to }) => to)).toEqual(ends);
  });

  test('checking a box fills it and those before it, and the last logs exactly what was planned', () => {
    const property = fc.property(fc.double({ min: 0.001, max: 1000, noNaN: true }), (hours) => {
      const boxes = hourBoxes(hours);
      expect(boxes.at(-1)?.to).toBe(hours);
      boxes.forEach(({ to }, checked) => {
        expect(boxes.map((box) => fillOf(box, to))).toEqual(
          boxes.map((_, index) => Number(index <= checked)),
        );
      });
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the midday check-in', () => {
  test('each afternoon has an answer of its own', () => {
    const labelsOf = (factors: number[]) => afternoonLevels(factors).map(({ label }) => label);
    expect(labelsOf([1.2, 0.6, 1])).toEqual(['Low', 'Normal', 'High']);
    expect(labelsOf([0.4, 0.7, 1])).toEqual([
      `Low (${formatPercent(0.4)})`,
      `Low (${formatPercent(0.7)})`,
      'Normal',
    ]);
  });
});
