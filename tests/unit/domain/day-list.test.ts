import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instantOf, timeAt } from '../../../src/domain/clock';
import { MEALS } from '../../../src/domain/commitments';
import { listDay, type DayState } from '../../../src/domain/day-list';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import type { PlanDay } from '../../../src/domain/plan';
import { isMorningOver, timeInDay } from '../../../src/domain/time-of-day';

const DATE = '2027-01-18';
const at = (time: string) => instantOf(DATE, time);

function dayAt(
  time: string,
  { hours = { GC: 2, REST: 1 } as object, done = {}, settings = {}, ...rest } = {},
): DayState {
  return {
    settings: { ...PAPER_SETTINGS, planningHours: { from: '09:00', to: '18:00' }, ...settings },
    calendars: [],
    record: { date: DATE, done },
    planned: { date: DATE, hours } as PlanDay,
    plannedFrom: '09:00',
    now: at(time),
    ...rest,
  };
}

function rowsOf(day: DayState) {
  return listDay(day).rows.map(
    (row) =>
      `${row.start ? timeAt(row.start) : 'later'} ${row.kind === 'busy' ? row.name : `${row.task.id} ${row.from}-${row.to}`}`,
  );
}

describe('the list of the day', () => {
  test('a task’s first card holds what it has done, and a finished task leaves the list', () => {
    const day = dayAt('10:02', { done: { GC: 1, REST: 1, EX: 0.5 } });
    expect(rowsOf(day)).toEqual(['10:00 GC 0-2']);
    expect(listDay(day).done.map(({ task }) => task.id)).toEqual(['REST', 'EX']);
  });

  test('only the next meal is listed, and only while something is planned after it', () => {
    const commitments = MEALS.map((meal) => ({ ...meal, days: ['mon'] }));
    const settings = { commitments, planningHours: { from: '09:00', to: '22:00' } };
    const meals = (time, hours) =>
      rowsOf(dayAt(time, { settings, hours })).filter((row) => /Lunch|Dinner/.test(row));
    expect(meals('09:00', { GC: 4, SCH: 6 })).toEqual(['13:00 Lunch']);
    expect(meals('15:00', { GC: 3, SCH: 2 })).toEqual(['18:00 Dinner']);
    expect(meals('09:00', { GC: 2 })).toEqual([]);
  });

  test('the last few minutes of a block do not come next', () => {
    expect(listDay(dayAt('11:00', { done: { GC: 1.95 } })).next?.task.id).toBe('REST');
  });

  test('a class that is over waits to be checked off, but is not next, and past busy time is gone', () => {
    const commitments = [
      { name: 'Class', date: DATE, from: '09:00', to: '11:00', task: 'GC' },
      { name: 'Call', date: DATE, from: '11:00', to: '12:00' },
      { name: 'Dentist', date: DATE, from: '15:00', to: '16:00' },
    ];
    const day = dayAt('13:00', { settings: { commitments } });
    expect(rowsOf(day)).toEqual(['09:00 GC 0-2', '13:00 REST 0-1', '15:00 Dentist']);
    expect(listDay(day).next?.task.id).toBe('REST');
  });

  test('a running timer keeps the rest of the day still until its block is over', () => {
    const timer = { task: 'GC', date: DATE, startedAt: at('09:00'), plannedHours: 2 };
    const rows = ['09:05', '10:50', '11:20'].map((time) => rowsOf(dayAt(time, { timer } as object)));
    expect(rows).toEqual([['11:00 REST 0-1'], ['11:00 REST 0-1'], ['11:20 REST 0-1']]);
  });

  test.each([
    ['15:10', { isRunningLate: false, isOver: false }],
    ['16:00', { isRunningLate: true, isOver: false }],
    ['18:00', { isRunningLate: false, isOver: true }],
  ])('with three hours to do by 18:00, at %s it is %j', (time, expected) => {
    expect(listDay(dayAt(time))).toMatchObject(expected);
  });

  test('hours that never fitted are no reason to plan again', () => {
    expect(listDay(dayAt('09:00', { hours: { GC: 12 } })).isRunningLate).toBe(false);
  });

  test('at any time, a task’s cards cover its planned hours exactly once', () => {
    const amount = fc.double({ min: 0.25, max: 5, noNaN: true });
    const hour = fc.integer({ min: 10, max: 22 });
    const property = fc.property(
      fc.record({ GC: amount, SCH: amount }),
      hour,
      hour,
      fc.boolean(),
      (hours, now, busy, hideTimes) => {
        const commitments = [{ name: 'Busy', date: DATE, from: `${busy}:00`, to: `${busy}:45` }];
        const { rows } = listDay(
          dayAt(`${now}:00`, { hours, done: { GC: 0.1 }, settings: { commitments, hideTimes } }),
        );
        expect(new Set(rows.map(({ key }) => key)).size).toBe(rows.length);
        for (const [id, planned] of Object.entries(hours)) {
          const cards = rows.flatMap((row) => (row.kind === 'block' && row.task.id === id ? row : []));
          expect([...cards.map(({ from }) => from), planned]).toEqual([0, ...cards.map(({ to }) => to)]);
        }
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  [`${DATE}T20:33`, '20:30'],
  ['2027-01-19T01:00', '01:00'],
  [`${DATE}T04:03`, '04:02'],
  [`${DATE}T03:00`, undefined],
  ['2027-01-19T06:00', '04:01'],
])('at %s, a day that starts at 04:02 is planned from %s', (now, time) => {
  expect(timeInDay(DATE, '04:02', new Date(now).getTime())).toBe(time);
});

test.each([
  ['04:00', '10:59', false],
  ['04:00', '11:00', true],
  ['14:00', '15:00', false],
  ['14:00', '19:00', true],
])('in a day that starts at %s, is the morning over at %s? %s', (dayStarts, time, isOver) => {
  expect(isMorningOver(DATE, dayStarts, at(time))).toBe(isOver);
});
