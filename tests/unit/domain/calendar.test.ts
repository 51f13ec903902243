import { expect, test } from 'vitest';
import { availabilityOn, type Calendar, type Span } from '../../../src/domain/calendar';
import { instantOf } from '../../../src/domain/clock';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { withTask, type Settings } from '../../../src/domain/settings';

const [MONDAY, TUESDAY] = ['2027-01-18', '2027-01-19'];

const span = (from: string, to: string, date = MONDAY, until = date): Span => [
  instantOf(date, from),
  instantOf(until, to),
];
const calendar = (spans: Span[], task?: string): Calendar => ({
  name: task ?? 'Busy',
  task,
  coversUntil: '2029-01-01',
  spans,
});
const on = (date: string, change: Partial<Settings>, ...calendars: Calendar[]) =>
  availabilityOn({ ...PAPER_SETTINGS, ...change }, calendars, date);

test("a date's hours come before its weekday's, and those before the usual", () => {
  const budgets = { ...PAPER_SETTINGS.budgets, hoursByDay: { mon: 5 }, hoursByDate: { [MONDAY]: 0 } };
  expect([MONDAY, '2027-01-25', TUESDAY].map((date) => on(date, { budgets }).hours)).toEqual([0, 5, 16]);
});

test('free hours from 22:00 to 03:00 are 5 hours, and only events inside them cost any', () => {
  const night = { dayStarts: '04:00', planningHours: { from: '22:00', to: '03:00' } };
  expect(on(MONDAY, night).hours).toBe(5);
  const events = calendar([span('09:00', '17:00'), span('02:00', '03:30', TUESDAY)]);
  expect(on(MONDAY, night, events)).toMatchObject({ hours: 4, busyHours: 1 });
});

test('overlaps count once, across calendars too', () => {
  const [first, second] = [
    calendar([span('09:00', '11:00')]),
    calendar([span('10:00', '12:00'), span('10:30', '11:00')]),
  ];
  expect(on(MONDAY, {}, first, second)).toMatchObject({ hours: 13, busyHours: 3, booked: {} });
});

test('an event over midnight is split where the day starts', () => {
  const late = calendar([span('23:00', '02:00', MONDAY, TUESDAY)]);
  const busyWith = (dayStarts: string) =>
    [MONDAY, TUESDAY].map((date) => on(date, { dayStarts }, late).busyHours);
  expect([busyWith('00:00'), busyWith('04:00')]).toEqual([
    [1, 2],
    [3, 0],
  ]);
});

test('a day that is busy throughout has no hours, and its real length when the clocks change', () => {
  const away = calendar([span('00:00', '00:00', '2027-03-13', '2027-03-16')]);
  const busyHours = process.env.TZ === 'America/Los_Angeles' ? 23 : 24;
  expect(on('2027-03-14', {}, away)).toMatchObject({ hours: 0, busyHours });
});

test('a lecture counts as its task, and only once if it is in the busy calendar too', () => {
  const calendars = [calendar([span('09:00', '11:00')], 'SCH'), calendar([span('09:00', '12:00')])];
  expect(on(MONDAY, {}, ...calendars)).toMatchObject({ hours: 15, busyHours: 1, booked: { SCH: 2 } });
});

test("an archived or deleted task's events still take the time", () => {
  const archived = withTask(PAPER_SETTINGS, 'SCH', { archived: true });
  const calendars = [calendar([span('09:00', '11:00')], 'SCH'), calendar([span('13:00', '14:00')], 'GONE')];
  expect(on(MONDAY, archived, ...calendars)).toMatchObject({ hours: 13, busyHours: 3, booked: {} });
});
