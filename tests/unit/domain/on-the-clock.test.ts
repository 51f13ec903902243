import { describe, expect, test } from 'vitest';
import { shareLeftOn } from '../../../src/domain/calendar';
import { instantOf, timeAt, timeFromMinutes } from '../../../src/domain/clock';
import { addDays, weekdayOf, WEEKDAYS } from '../../../src/domain/day';
import { DEFAULT_AFTERNOON, DEFAULT_SETTINGS, makeTask } from '../../../src/domain/defaults';
import { hoursOf, totalHours } from '../../../src/domain/hours';
import { sittingsOf, timelineOf } from '../../../src/domain/timeline';
import { makePlan } from '../../../src/planner/make-plan';
import { seeds, solver } from '../../support/planning';
import { dice } from '../../support/seeded-problems';

// The real planner and the timeline, together.

const MONDAY = '2027-01-18';
const MINUTE = 60_000;

const task = (id, fields = {}) =>
  makeTask({
    id,
    name: id,
    energy: 5,
    emotion: 1,
    min: 1,
    max: 8,
    returns: { I: 0, Y: 1, K: 0, O: 0 },
    ...fields,
  });

function planned(change, { date = MONDAY, time = undefined, days = [], calendars = [] } = {}) {
  const settings = { ...DEFAULT_SETTINGS, horizon: 7, tasks: [task('WORK', { dailyMin: 8 })], ...change };
  const facts = { settings, days, calendars, now: time && { date, time } };
  const plan = makePlan(facts, date, solver);
  const timeline = timelineOf(facts, plan.days[0]);
  const times = timeline.rows.map(({ start, end }) => `${timeAt(start)}-${timeAt(end)}`);
  return { facts, plan, today: plan.days[0], timeline, times };
}

describe.each([true, false])('with pacing %s', (pacing) => {
  const daytime = { pacing, planningHours: { from: '08:00', to: '18:00' }, afternoon: DEFAULT_AFTERNOON };

  test('first opened at 15:00, only the time left is planned, with no morning, and earlier work still counts', () => {
    const { today, times } = planned(daytime, { time: '15:00' });
    expect([today.hours.WORK, totalHours(today.morning), times]).toEqual([3, 0, ['15:00-18:00']]);
    const days = [{ date: MONDAY, done: { WORK: 2 } }];
    expect(planned(daytime, { time: '15:00', days })).toMatchObject({ today: { hours: { WORK: 5 } }, times });
  });

  test('opened at 21:30 with no time left, tomorrow is planned, and a first day leaves no debt', () => {
    const change = { ...daytime, tasks: [task('WORK', { weeklyMin: 56 })] };
    const shareLeft = shareLeftOn({ ...DEFAULT_SETTINGS, ...change }, [], MONDAY, '21:30');
    const { plan, timeline } = planned(change, {
      time: '21:30',
      days: [{ date: MONDAY, done: {}, shareLeft }],
    });
    expect(timeline).toEqual({ rows: [], unplaced: {}, freeHours: 0 });
    expect(plan.days[1].hours.WORK).toBeCloseTo(8);
    expect([plan.thisWeek[0].need, plan.shortfalls]).toEqual([48, []]);
  });

  test('a class from 09:00 to 12:00 is listed, nothing overlaps it, and the morning has only the hour before it', () => {
    const commitments = [{ name: 'Class', from: '09:00', to: '12:00', days: ['mon'] }];
    const { today, times } = planned({ ...daytime, commitments });
    expect(times).toEqual(['08:00-09:00', '09:00-12:00', '12:00-18:00']);
    expect(totalHours(today.morning)).toBeLessThanOrEqual(1);
  });

  test('running 40 minutes late, the times slide, and planning again makes the day fit', () => {
    const { facts, today } = planned(daytime, { time: '10:00' });
    const late = timelineOf({ ...facts, now: { date: MONDAY, time: '10:40' } }, today);
    expect([timeAt(late.rows[0].start), late.unplaced]).toEqual(['10:40', { WORK: 0.75 }]);
    expect(planned(daytime, { time: '10:40' }).timeline.unplaced).toEqual({});
  });

  test('two gaps of 45 minutes get no task whose shortest block is an hour, on any day', () => {
    const { plan, today } = planned({
      pacing,
      planningHours: { from: '09:00', to: '11:30' },
      commitments: [{ name: 'Call', from: '09:45', to: '10:45', days: WEEKDAYS }],
      tasks: [task('LONG', { weeklyMin: 7 }), task('SHORT', { min: 0.5, max: 0.5, dailyMin: 0.5 })],
    });
    expect(plan.days.map(({ hours }) => hoursOf(hours, 'LONG'))).toEqual(Array(7).fill(0));
    expect(today.hours.SHORT).toBe(0.5);
  });

  test('free from 22:00 to 03:00, a night has its real length when the clocks change', () => {
    const night = { pacing, dayStarts: '04:00', planningHours: { from: '22:00', to: '03:00' } };
    const nights = ['2027-01-18', '2027-03-13', '2027-11-06'].map((date) => planned(night, { date }));
    const isPacific = process.env.TZ === 'America/Los_Angeles';
    // A longer night does not raise the budget of five hours.
    expect(nights.map(({ today }) => today.hours.WORK)).toEqual([5, isPacific ? 4 : 5, 5]);
    expect(nights.map(({ timeline }) => timeline.freeHours)).toEqual(isPacific ? [5, 4, 6] : [5, 5, 5]);
    expect(nights.slice(0, 2).map(({ times }) => times)).toEqual([['22:00-03:00'], ['22:00-03:00']]);
    expect(planned({ ...night, dayStarts: '00:00' }).times).toEqual(['00:00-03:00', '22:00-00:00']);
  });

  test('settings with no planning hours keep their budgets, and the list starts at 08:00 or now', () => {
    const stored = { pacing, dayStarts: '04:00' };
    const [whole, evening] = [planned(stored), planned(stored, { time: '20:30' })];
    expect([whole.today.budget.hours, whole.times[0].slice(0, 5)]).toEqual([16, '08:00']);
    expect(evening.times).toEqual(['20:30-00:00']);
    const commitments = [{ name: 'Job', from: '09:00', to: '17:00', days: WEEKDAYS }];
    expect(planned({ ...stored, commitments }, { time: '20:30' }).times[1]).toBe('20:30-00:00');
  });
});

/** Energy never binds here, so only time can be the reason for a shortfall. */
function randomDay(seed) {
  const roll = dice(seed);
  const some = (most, make) => Array.from({ length: roll.int(0, most) }, (_, index) => make(index));
  const range = (earliest, latest, shortest, longest) => {
    const from = roll.int(earliest * 12, latest * 12) * 5;
    return {
      from: timeFromMinutes(from),
      to: timeFromMinutes(from + roll.int(shortest * 4, longest * 4) * 15),
    };
  };
  const date = roll.pick([MONDAY, '2027-01-23', '2027-03-13', '2027-11-06', '2027-04-03']);
  const tasks = Array.from({ length: roll.int(2, 6) }, (_, index) => {
    const min = roll.pick([0, 0.5, 1, 1, 1.5, 2]);
    return task(`T${index}`, {
      min,
      max: min + roll.int(1, 3),
      energy: roll.int(0, 5),
      emotion: roll.int(-3, 3),
      dailyMin: roll.pick([0, 0, min]),
      weeklyMin: roll.pick([0, 4, 10, 20]),
      times: roll.pick([
        undefined,
        undefined,
        [range(6, 18, 2, 8)],
        [range(6, 10, 1, 3), range(15, 21, 1, 5)],
      ]),
    });
  });
  const commitments = some(4, () => ({
    name: 'Busy',
    ...range(6, 22, 0.5, 3),
    ...roll.pick([{ date }, { days: [weekdayOf(date), 'wed'] }]),
    task: roll.pick([undefined, undefined, undefined, 'T0']),
  }));
  const spans = some(4, () => {
    const start = instantOf(date, '06:00') + roll.int(0, 200) * 5 * MINUTE;
    return [start, start + roll.int(3, 24) * 5 * MINUTE];
  });
  const change = {
    tasks,
    commitments,
    pacing: seed % 2 === 0,
    dayStarts: '04:00',
    budgets: { ...DEFAULT_SETTINGS.budgets, hours: roll.int(4, 14), energy: 500, emotion: 500 },
    planningHours: roll.pick([undefined, range(6, 10, 6, 14), range(6, 10, 6, 14), range(17, 21, 3, 6)]),
    afternoon: roll.pick([undefined, DEFAULT_AFTERNOON]),
  };
  const done = Object.fromEntries(some(2, (index) => [`T${index}`, roll.pick([0.25, 0.5, 1, 4 / 3])]));
  const time = roll.pick([
    undefined,
    timeFromMinutes(roll.int(5 * 60, 14 * 60)),
    timeFromMinutes(roll.int(0, 1439)),
  ]);
  return planned(change, {
    date,
    time,
    days: [{ date, done }],
    calendars: [{ name: 'Work', coversUntil: date, spans }],
  });
}

/** The day minute by minute, read off the wall clock, with none of the code under test. */
function minutesOfDay({ settings, calendars, now }, date) {
  const covers = ({ from, to }, time) => (from < to ? from <= time && time < to : from <= time || time < to);
  const onDay = (time) => instantOf(time < settings.dayStarts ? addDays(date, 1) : date, time);
  const minutes = [];
  for (let at = onDay('04:00'); at < instantOf(addDays(date, 1), '04:00'); at += MINUTE) {
    const time = timeAt(at);
    const within = ({ from, to }) => onDay(from) <= at && at < onDay(to);
    const commitments = settings.commitments.filter(within);
    const isBusy =
      commitments.length > 0 || calendars[0].spans.some(([start, end]) => start <= at && at < end);
    const isOpen = !settings.planningHours || within(settings.planningHours);
    minutes.push({
      at,
      isFree: isOpen && !isBusy && at >= (now ? onDay(now.time) : 0),
      isLate: !settings.planningHours && now !== undefined && at >= onDay('23:00'),
      suits: ({ times }) => !times || times.some((range) => covers(range, time) || within(range)),
    });
  }
  return minutes;
}

test.each(seeds(Number(process.env.CLOCK_SEEDS ?? 60)))(
  'random day %i lies in free time, adds up, and wastes no gap',
  (seed) => {
    const { facts, plan, today, timeline } = randomDay(seed);
    const minutes = minutesOfDay(facts, today.date);
    const during = ({ start, end }) => minutes.filter(({ at }) => start <= at && at < end);
    const sittings = sittingsOf(timeline.rows);
    const ownBlocks = sittingsOf(timeline.rows.filter(({ kind }) => kind === 'block'));
    const hoursIn = (list) => list.reduce((hours, { start, end }) => hours + (end - start) / MINUTE / 60, 0);

    expect(timeline.unplaced).toEqual({});
    sittings
      .slice(1)
      .forEach(({ start }, before) => expect(start).toBeGreaterThanOrEqual(sittings[before].end));
    for (const each of facts.settings.tasks) {
      const [all, blocks] = [sittings, ownBlocks].map((list) => list.filter(({ task }) => task === each.id));
      const hours = hoursOf(today.hours, each.id);
      expect(Math.abs(hoursIn(all) - (hours - hoursOf(facts.days[0].done, each.id)))).toBeLessThan(1 / 59);
      for (const block of blocks) {
        expect(during(block).every((minute) => minute.isFree && minute.suits(each))).toBe(true);
        if (blocks.length > 1) expect(hoursIn([block])).toBeGreaterThanOrEqual(Math.max(each.min, 0.25));
      }

      const sunday = addDays(today.date, 6 - WEEKDAYS.indexOf(weekdayOf(today.date)));
      const isShort = plan.shortfalls.some(
        ({ task, kind, by }) => task === each.id && by === (kind === 'daily_min' ? today.date : sunday),
      );
      const more = Math.max(each.min, 0.25);
      if (!isShort || hours + more > each.max || totalHours(today.hours) + more > today.budget.hours)
        continue;
      const idle = minutes.map((minute) => {
        const isTaken = ownBlocks.some(({ start, end }) => start <= minute.at && minute.at < end);
        return minute.isFree && !minute.isLate && !isTaken && minute.suits(each) ? 'x' : ' ';
      });
      expect(idle.join('').includes('x'.repeat(more * 60)), `an idle gap for ${each.id}`).toBe(false);
    }
  },
);
