import { NOON, TODAY, useEmptyStorage } from './support';
import { beforeEach, expect, test } from 'vitest';
import { instantOf } from '../../../src/domain/clock';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { hoursTimed, seemsForgotten, splitByDay, withTimerCounted } from '../../../src/domain/timer';
import { readCurrent, readFacts, startWith } from '../../../src/storage';
import { resumeTimer, startTimer, stopTimer } from '../../../src/storage/timer';

useEmptyStorage();
beforeEach(() => startWith({ ...PAPER_SETTINGS, dayStarts: '04:00' }));

const timer = { task: 'GC', date: TODAY, startedAt: instantOf('2027-01-19', '03:30'), plannedHours: 2 };
const logged = async () => (await readFacts())!.facts.days.map(({ date, done }) => [date, done]);

test('one timer runs at a time, but that of a deleted task gives way', async () => {
  await startTimer({ ...timer, task: 'GONE' });
  expect(await Promise.all([startTimer(timer), startTimer({ ...timer, task: 'EX' })])).toEqual([true, false]);
  expect((await readCurrent(NOON)).meta.timer).toEqual(timer);
});

test('stopped twice, it logs once, split at the start of the day, and an undo lets it run on', async () => {
  await startTimer(timer);
  const [parts, again] = await Promise.all([stopTimer(timer, 2), stopTimer(timer, 2)]);
  expect(again).toBeUndefined();
  expect(await logged()).toEqual([
    [TODAY, { GC: 0.5 }],
    ['2027-01-19', { GC: 1.5 }],
  ]);

  await resumeTimer(timer, parts!);
  expect((await logged()).map(([, done]) => done)).toEqual([{}, {}]);
  expect((await readCurrent(NOON)).meta.timer).toEqual(timer);
});

test('it counts real time when the clocks change, and none when the clock is set back', () => {
  // One of these nights is an hour short in most zones that change their clocks.
  for (const [date, next] of [
    ['2027-03-13', '2027-03-14'],
    ['2027-03-27', '2027-03-28'],
  ]) {
    const night = { ...timer, date, startedAt: instantOf(date, '23:00') };
    const parts = splitByDay(night, hoursTimed(night, instantOf(next, '05:00')), '04:00');
    expect(parts.map(({ hours }) => hours)).toEqual([
      (instantOf(next, '04:00') - night.startedAt) / 3_600_000,
      1,
    ]);
  }
  expect(hoursTimed(timer, timer.startedAt - 600_000)).toBe(0);
});

test.each([
  [0.25, 45, false],
  [0.25, 46, true],
  [2, 180, false],
  [2, 181, true],
])('on a block of %s h, after %s min, does it ask? %s', (plannedHours, minutes, asks) => {
  expect(seemsForgotten({ ...timer, plannedHours }, timer.startedAt + minutes * 60_000)).toBe(asks);
});

test.each([
  [30, 1.5],
  [600, 3],
])('a plan made %s min into a two-hour block, after one logged hour, counts %s h', (minutes, hours) => {
  const running = { ...timer, startedAt: NOON.getTime() };
  const facts = { settings: PAPER_SETTINGS, days: [{ date: TODAY, done: { GC: 1 } }], calendars: [] };
  const { days } = withTimerCounted(facts, running, TODAY, running.startedAt + minutes * 60_000);
  expect(days).toEqual([{ date: TODAY, done: { GC: hours } }]);
});
