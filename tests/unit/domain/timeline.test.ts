import { describe, expect, test } from 'vitest';
import { stintAfter } from '../../../src/domain/order-of-day';
import { availabilityOn, shareLeftOn } from '../../../src/domain/calendar';
import { instantOf, timeAt } from '../../../src/domain/clock';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { findTask, withTask, type Settings } from '../../../src/domain/settings';
import { movedOrder, timelineOn, type TimelineInput } from '../../../src/domain/timeline';

const MONDAY = '2027-01-18';
const CLASS = { name: 'Class', from: '09:00', to: '12:00', days: ['mon' as const] };
const DAYTIME = { ...PAPER_SETTINGS, planningHours: { from: '08:00', to: '18:00' } };

const input = (settings: Settings, planned, rest: Partial<TimelineInput> = {}): TimelineInput => ({
  settings,
  calendars: [],
  date: MONDAY,
  planned,
  done: {},
  ...rest,
});
const shown = (...given: Parameters<typeof input>) =>
  timelineOn(input(...given)).rows.map(
    (row) => `${timeAt(row.start)}-${timeAt(row.end)} ${row.kind === 'event' ? row.name : row.task}`,
  );

describe('the order of a day', () => {
  const planned = { REST: 1, EX: 1, SCH: 2, GC: 2, JOB: 2 };

  test('demanding work is first, something restoring follows it, a long run earns a break, and rest is last', () => {
    expect(shown(DAYTIME, planned)).toEqual([
      '08:00-10:00 GC',
      '10:00-11:00 EX',
      '11:00-13:00 JOB',
      '13:15-15:15 SCH',
      '15:15-16:15 REST',
    ]);
  });

  test('checking hours off on time moves nothing else', () => {
    const later = shown(DAYTIME, planned, { done: { GC: 2, EX: 0.5 }, time: '10:30' });
    expect(later).toEqual(['10:30-11:00 EX', ...shown(DAYTIME, planned).slice(2)]);
  });

  test("the morning stage's tasks go first", () => {
    expect(shown(DAYTIME, { GC: 1, SCH: 2 }, { morning: { SCH: 2 } })[0]).toBe('08:00-10:00 SCH');
  });

  test('a long block has a break in it, but only where there is room', () => {
    const sittings = (hours) =>
      timelineOn(input(DAYTIME, hours)).rows[0].sittings.map((span) => span.map(timeAt).join('-'));
    expect(sittings({ GC: 4 })).toEqual(['08:00-10:00', '10:15-12:15']);
    expect(sittings({ GC: 4, SCH: 6 })).toEqual(['08:00-12:00']);
  });

  test('something short gives way so that a long block with tight times keeps its breaks', () => {
    const settings = withTask(DAYTIME, 'SCH', { times: [{ from: '08:00', to: '16:30' }] });
    expect(shown(settings, { GC: 2, EX: 0.5, SCH: 6 })).toEqual([
      '08:00-10:00 GC',
      '10:00-16:30 SCH',
      '16:30-17:00 EX',
    ]);
  });

  test('demanding work stays whole in the long gap, and something small fills the short one', () => {
    expect(shown({ ...DAYTIME, commitments: [CLASS] }, { GC: 2, JOB: 1 })).toEqual([
      '08:00-09:00 JOB',
      '09:00-12:00 Class',
      '12:15-14:15 GC',
    ]);
  });

  test('a task keeps to its times', () => {
    const settings = withTask(DAYTIME, 'GC', { times: [{ from: '14:00', to: '17:00' }] });
    expect(shown(settings, { GC: 2, JOB: 1 })).toEqual(['08:00-09:00 JOB', '14:00-16:00 GC']);
  });

  test('a moved block takes its new place, and the rest flows around it', () => {
    const hours = { GC: 1, JOB: 1, REST: 1 };
    const order = movedOrder(input(DAYTIME, hours), 'REST', -1);
    expect(shown(DAYTIME, hours, { order })).toEqual([
      '08:00-09:00 GC',
      '09:00-10:00 REST',
      '10:00-11:00 JOB',
    ]);
    expect(movedOrder(input(DAYTIME, hours), 'GC', -1)).toBeUndefined();
  });

  test('a block cannot be moved out of its times', () => {
    const settings = withTask(DAYTIME, 'SOC', { times: [{ from: '17:00', to: '18:00' }] });
    expect(movedOrder(input(settings, { GC: 1, SOC: 1 }), 'SOC', -1)).toBeUndefined();
  });
});

describe('breaks', () => {
  const LOW = { ...DAYTIME, budgets: { ...DAYTIME.budgets, energy: 30 } };
  const logged = (...entries: [string, number, string][]) =>
    entries.reduce(
      (before, [id, hours, time]) =>
        stintAfter(before, findTask(DAYTIME, id)!, hours, instantOf(MONDAY, time)),
      undefined as TimelineInput['stint'],
    );
  const next = (settings, planned, done, time, stint) =>
    shown(settings, planned, { done, time, stint, grace: true })[0];

  test('with little energy, every effort is followed by half an hour off, where there is room', () => {
    const planned = { GC: 1, JOB: 0.25, EX: 0.25, REST: 1 };
    expect(shown(LOW, planned).map((row) => row.slice(0, 11))).toEqual([
      '08:00-09:00',
      '09:30-09:45',
      '10:15-10:30',
      '11:00-12:00',
    ]);
    expect(timelineOn(input(LOW, planned, { time: '15:30' })).unplaced).toEqual({});
    expect(next(LOW, planned, { GC: 1 }, '09:40', logged(['GC', 1, '09:42']))).toMatch(/^10:10/);
  });

  test('a break outlasts the check-off before it, however late that came, and then ends', () => {
    const stint = logged(['GC', 1, '09:40'], ['JOB', 1, '10:41']);
    const at = (time) => next(DAYTIME, { GC: 1, JOB: 1, SCH: 2 }, { GC: 1, JOB: 1 }, time, stint);
    expect(['10:40', '10:50', '11:10'].map(at)).toEqual([
      '10:55-12:55 SCH',
      '10:55-12:55 SCH',
      '11:10-13:10 SCH',
    ]);
  });

  test('there is none after a short run, before something restoring, or at the cost of hours', () => {
    const after = (planned, time, ...entries) =>
      next(DAYTIME, { GC: 2, ...planned }, { GC: 2 }, time, logged(...entries));
    expect(after({ SCH: 2 }, '11:00', ['GC', 1, '09:00'], ['GC', 1, '11:00'])).toBe('11:00-13:00 SCH');
    expect(after({ REST: 1 }, '11:00', ['GC', 2, '11:00'])).toBe('11:00-12:00 REST');
    expect(after({ SCH: 2 }, '16:00', ['GC', 2, '16:00'])).toBe('16:00-18:00 SCH');
  });

  test('a day does not open with its rest, if some work can go there', () => {
    const rows = shown({ ...DAYTIME, commitments: [CLASS] }, { GC: 4, JOB: 2, REST: 1 });
    expect([rows[0], rows.at(-1)]).toEqual([
      expect.stringMatching(/^08:00-09:00 (GC|JOB)/),
      expect.stringMatching(/REST/),
    ]);
  });
});

describe('running late', () => {
  test('40 minutes late, the times slide; later still, the last block no longer fits', () => {
    const planned = { GC: 2, REST: 1 };
    expect(shown(DAYTIME, planned, { time: '08:38' })).toEqual(['08:40-10:40 GC', '10:40-11:40 REST']);
    expect(timelineOn(input(DAYTIME, planned, { time: '15:40' })).unplaced).toEqual({ REST: 1 });
  });

  test('a few minutes are forgiven', () => {
    const late = (time) => timelineOn(input(DAYTIME, { GC: 2 }, { time, grace: true })).unplaced;
    expect([late('16:12'), late('16:20')]).toEqual([{}, { GC: 0.5 }]);
    const beforeClass = shown(
      { ...DAYTIME, commitments: [CLASS] },
      { GC: 1 },
      { time: '08:03', grace: true },
    );
    expect(beforeClass[0]).toBe('08:00-09:00 GC');
  });
});

describe('without planning hours', () => {
  test('the list starts at 08:00 or now, and earlier only if the hours need it', () => {
    const start = (planned, time?) => shown(PAPER_SETTINGS, planned, { time })[0].slice(0, 5);
    expect([start({ GC: 2 }), start({ GC: 2 }, '06:10'), start({ GC: 2 }, '15:00')]).toEqual([
      '08:00',
      '08:00',
      '15:00',
    ]);
    expect(start({ GC: 6, SCH: 8, JOB: 3 })).toBe('07:00');
  });

  test('budgets stay for a whole day, and an evening ends at a sensible hour', () => {
    const settings = {
      ...PAPER_SETTINGS,
      dayStarts: '04:00',
      budgets: { ...PAPER_SETTINGS.budgets, hours: 12 },
    };
    const hoursFrom = (time) => availabilityOn(settings, [], MONDAY, { time, done: { GC: 1 } }).hours;
    expect(availabilityOn(settings, [], MONDAY)).toEqual({ hours: 12, busyHours: 0, booked: {} });
    expect(['08:00', '20:30', '01:00'].map(hoursFrom)).toEqual([12, 3.5, 1]);
    expect(['08:00', '20:00', '23:30'].map((time) => shareLeftOn(settings, [], MONDAY, time))).toEqual([
      1, 0.25, 0,
    ]);
  });
});

describe('commitments', () => {
  const settings = { ...DAYTIME, budgets: { ...DAYTIME.budgets, hours: 6 } };
  const on = (...commitments) => availabilityOn({ ...settings, commitments }, [], MONDAY);
  const once = { name: 'Meeting', from: '11:00', to: '13:00', date: MONDAY };

  test('one on a date comes off the hours; a weekly one only caps them; an overlap counts once', () => {
    expect(
      [on(once), on(CLASS), on({ ...CLASS, to: '14:00' }), on(CLASS, once)].map(({ hours }) => hours),
    ).toEqual([4, 6, 5, 5]);
  });

  test("a task's commitment is its hours, and what is logged is set against it", () => {
    const lecture = { ...settings, commitments: [{ ...CLASS, task: 'SCH' }] };
    expect(availabilityOn(lecture, [], MONDAY)).toMatchObject({ hours: 6, booked: { SCH: 3 } });
    expect(timelineOn(input(lecture, { SCH: 3 }, { done: { SCH: 1 } })).rows).toMatchObject([
      { name: 'Class', hours: 2, sittings: [[instantOf(MONDAY, '10:00'), instantOf(MONDAY, '12:00')]] },
    ]);
  });

  test('where the commitments of two tasks overlap, the earlier keeps the time', () => {
    expect(on({ ...CLASS, task: 'SCH' }, { ...once, task: 'GC' }).booked).toEqual({ SCH: 3, GC: 1 });
  });

  test('one that ends before it starts runs past midnight', () => {
    const shift = { name: 'Night shift', from: '22:00', to: '09:00', days: ['sun'] };
    expect(on(shift).clock?.gaps).toEqual([[9, 18]]);
  });

  test("an imported event goes by its own name, or else its calendar's", () => {
    const spans = ['13', '10'].map((hour): [number, number] => [
      instantOf(MONDAY, `${hour}:00`),
      instantOf(MONDAY, `${hour}:30`),
    ]);
    const calendars = [{ name: 'Work', coversUntil: MONDAY, spans, names: ['Dentist', ''] }];
    expect(shown(DAYTIME, {}, { calendars })).toEqual(['10:00-10:30 Work', '13:00-13:30 Dentist']);
  });
});

test("a weekday's planning hours come before the usual ones", () => {
  const settings = { ...DAYTIME, planningHoursByDay: { mon: { from: '19:00', to: '22:00' } } };
  expect([MONDAY, '2027-01-19'].map((date) => availabilityOn(settings, [], date))).toMatchObject([
    { hours: 3, clock: { gaps: [[19, 22]], morningHours: 0 } },
    { hours: 10, clock: { gaps: [[8, 18]], morningHours: 4 } },
  ]);
});
