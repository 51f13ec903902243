import { expect, test } from 'vitest';
import { formatHours, plainSpaces, roughHours } from '../../../src/domain/hours';
import { parseHours } from '../../../src/formats/duration';

test('a number is tied to its unit, and reads back as it was written', () => {
  expect(formatHours(1.25)).toBe('1\u00a0h 15\u00a0min');
  for (const minutes of [0, 1, 10, 60, 171, 1440])
    expect(parseHours(formatHours(minutes / 60))).toBeCloseTo(minutes / 60);
});

test.each([
  [0, '0 h'],
  [0.01, '5 min'],
  [10 / 60, '10 min'],
  [0.71, '45 min'],
  [80 / 60, '1 h 20 min'],
  [20 / 7, '2 h 45 min'],
  [9.9, '10 h'],
  [12.4, '12 h 30 min'],
  [52.25, '52 h'],
])('%f hours are said as %s', (hours, said) => {
  expect(plainSpaces(roughHours(hours))).toBe(said);
});
