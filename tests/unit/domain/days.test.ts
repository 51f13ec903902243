import { expect, test } from 'vitest';
import { todayAt } from '../../../src/domain/clock';
import { addDays, daysBetween, isDay, weekdayOf, weekStartOf } from '../../../src/domain/day';

const at = (localTime) => new Date(localTime);

test('dates count the same in every zone', () => {
  expect([addDays('2028-02-28', 1), addDays('2027-03-14', 1)]).toEqual(['2028-02-29', '2027-03-15']);
  expect(daysBetween('2027-01-01', '2028-01-01')).toBe(365);
  expect([weekdayOf('2027-03-01'), weekdayOf('1969-12-28')]).toEqual(['mon', 'sun']);
  expect([weekStartOf('2027-03-07', 'mon'), weekStartOf('2027-03-07', 'sun')]).toEqual([
    '2027-03-01',
    '2027-03-07',
  ]);
  expect(['2027-02-28', '2027-02-30', '2027-2-1'].map(isDay)).toEqual([true, false, false]);
});

test('when the day starts at 03:00, 01:00 is still yesterday', () => {
  expect(todayAt(at('2027-03-02T01:00'), '03:00')).toBe('2027-03-01');
  expect(todayAt(at('2027-03-02T03:00'), '03:00')).toBe('2027-03-02');
});

test.each(['2027-03-13', '2027-11-06'])(
  'each date rolls over once around the clock change after %s',
  (first) => {
    for (const dayStarts of ['00:00', '01:30', '02:30', '04:00']) {
      const quarters = Array.from(
        { length: 4 * 48 },
        (_, n) => new Date(at(`${first}T12:00`).getTime() + n * 900_000),
      );
      const seen = quarters.map((now) => todayAt(now, dayStarts)).filter((day, n, all) => day !== all[n - 1]);
      expect(seen).toEqual([first, addDays(first, 1), addDays(first, 2)]);
    }
  },
);

test('flying west does not take back a day that has begun, but a corrected clock is believed', () => {
  expect(todayAt(at('2027-03-01T20:00'), '00:00', '2027-03-02')).toBe('2027-03-02');
  expect(todayAt(at('2027-03-01T20:00'), '00:00', '2031-01-01')).toBe('2027-03-01');
});
