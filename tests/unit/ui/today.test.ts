import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { instantOf } from '../../../src/domain/clock';
import type { PlanDay } from '../../../src/domain/plan';
import { formatPercent } from '../../../src/ui/kit/format';
import { isMorningOver } from '../../../src/ui/state/current-day';
import { afternoonLevels } from '../../../src/ui/today/afternoon-levels';
import { heavyDayToAskAbout, unloggedDays } from '../../../src/domain/catch-up';
import { hasHalves, tasksOfDay } from '../../../src/ui/today/day-view';
import { fillOf, hourBoxes } from '../../../src/ui/today/hour-boxes';

const TODAY = '2027-01-22';
const settings = { ...PAPER_SETTINGS, started: '2027-01-18' };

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

describe('the order of the day', () => {
  const dayOf = (hours: number) =>
    ({ hours: { GC: 1, SCH: 2, EX: 1 }, morning: {}, budget: { hours } }) as unknown as PlanDay;

  test('the key project comes first', () => {
    const tasks = tasksOfDay({ ...settings, keyProject: 'EX' }, dayOf(8), { date: TODAY, done: {} });
    expect(tasks.map(({ task }) => task.id)).toEqual(['EX', 'GC', 'SCH']);
  });

  test.each([
    [8, undefined, true],
    [4, undefined, false],
    [8, { from: '08:00', to: '18:00' }, true],
    [8, { from: '14:00', to: '14:00' }, true],
    [5, { from: '22:00', to: '03:00' }, false],
  ])('%s free hours within %j have a morning and an afternoon: %s', (hours, planningHours, expected) => {
    expect(hasHalves({ ...settings, planningHours }, dayOf(hours))).toBe(expected);
  });
});

describe('days with nothing logged', () => {
  const datesOf = (...args: Parameters<typeof unloggedDays>) => unloggedDays(...args).map(({ date }) => date);

  test('nothing is asked about the time before Allot was set up', () => {
    expect(datesOf({ ...settings, started: TODAY }, [], undefined, TODAY)).toEqual([]);
    expect(datesOf(PAPER_SETTINGS, [], undefined, TODAY)).toEqual([]);
  });

  test('only the days since the last logged or skipped one are asked about', () => {
    const days = [{ date: '2027-01-19', done: { GC: 1 } }];
    expect(datesOf(settings, days, undefined, TODAY)).toEqual(['2027-01-20', '2027-01-21']);
    expect(datesOf(settings, days, undefined, TODAY, '2027-01-20')).toEqual(['2027-01-21']);
  });

  test('days off and days with an empty plan are not asked about', () => {
    const days = [
      { date: '2027-01-20', done: {}, planned: {} },
      { date: '2027-01-21', done: {}, planned: { GC: 2 } },
    ];
    expect(
      unloggedDays({ ...settings, daysOff: ['2027-01-18', '2027-01-19'] }, days, undefined, TODAY),
    ).toEqual([{ date: '2027-01-21', planned: { GC: 2 } }]);
  });
});

describe('asking about recovery', () => {
  const heavy = { date: '2027-01-21', done: { GC: 7 } };

  test('it goes by what was done, not by what was planned', () => {
    expect(heavyDayToAskAbout(settings, [heavy], TODAY)).toBe(heavy.date);
    expect(
      heavyDayToAskAbout(settings, [{ ...heavy, done: { GC: 1 }, planned: heavy.done }], TODAY),
    ).toBeUndefined();
  });

  test('it stops once answered, skipped or long past', () => {
    expect(heavyDayToAskAbout(settings, [{ ...heavy, recoveryHours: 0 }], TODAY)).toBeUndefined();
    expect(heavyDayToAskAbout(settings, [heavy], TODAY, heavy.date)).toBeUndefined();
    expect(heavyDayToAskAbout(settings, [heavy], '2027-01-25')).toBeUndefined();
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

  test.each([
    ['04:00', '10:59', false],
    ['04:00', '11:00', true],
    ['14:00', '15:00', false],
    ['14:00', '19:00', true],
  ])('in a day that starts at %s, is it due at %s? %s', (dayStarts, time, isDue) => {
    vi.setSystemTime(instantOf(TODAY, time));
    expect(isMorningOver(TODAY, dayStarts)).toBe(isDue);
    vi.useRealTimers();
  });
});
