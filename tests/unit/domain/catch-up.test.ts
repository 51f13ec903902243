import { describe, expect, test } from 'vitest';
import { daysAwayToAskAbout, heavyDayToAskAbout, unloggedDays } from '../../../src/domain/catch-up';
import { PAPER_SETTINGS } from '../../../src/domain/paper';

const TODAY = '2027-01-22';
const settings = { ...PAPER_SETTINGS, started: '2027-01-18' };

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

describe('asking whether the user was unwell', () => {
  const on = (day: number, fields = {}) => ({ date: `2027-01-${day}`, done: {}, ...fields });
  const worked = (day: number) => on(day, { done: { GC: 1 } });

  test.each([
    ['one lost day', [worked(20)], [], 0],
    ['two lost days', [worked(19)], [], 2],
    ['two days off', [worked(19)], ['2027-01-20', '2027-01-21'], 2],
    ['a lost day and a free one', [worked(19), on(21, { planned: {} })], [], 0],
    ['two lost days around a free one', [worked(18), on(20, { planned: {} })], [], 3],
    ['an answer today', [worked(18), on(22, { unwellDays: 0 })], [], 0],
    ['an answer yesterday', [worked(18), on(21, { unwellDays: 2 })], [], 0],
    ['a day that is itself off', [worked(18)], [TODAY], 0],
  ])('after %s', (_, days, daysOff, away) => {
    expect(daysAwayToAskAbout({ ...settings, daysOff }, days, undefined, TODAY)).toBe(away);
  });
});
