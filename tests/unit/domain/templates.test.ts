import { describe, expect, test } from 'vitest';
import { shareLeftOn } from '../../../src/domain/calendar';
import { daysBetween, daysFrom, WEEKDAYS } from '../../../src/domain/day';
import { hoursOf } from '../../../src/domain/hours';
import {
  DRAINING,
  GOOD_FOR,
  levelOf,
  MATTERING,
  middlingTask,
  TIRING,
} from '../../../src/domain/human-terms';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings } from '../../../src/formats/config';
import { expectedFinish } from '../../../src/insight/forecast/expected-finish';
import { forecastProjects } from '../../../src/insight/forecast/forecast';
import { warningsFor } from '../../../src/insight/fixes/settings-warnings';
import { plannedHours } from '../../../src/insight/what-if/plan-differences';
import { liveToTheEnd } from '../insight/calibration';
import { solve } from '../insight/solving';
import { MONDAY } from '../insight/support';

describe.each(TEMPLATES)('$title', ({ settingsFor }) => {
  const settings = settingsFor(MONDAY);
  const facts = { settings, days: [], calendars: [] };

  test('is valid and raises no warning', () => {
    expect([...checkSettings(settings), ...warningsFor(settings)]).toEqual([]);
  });

  test('starts on any weekday with no shortfall, and with the key project in its first days', () => {
    for (const today of daysFrom(MONDAY, 7)) {
      const plan = solve(facts, settingsFor(today), today);
      expect(plan.shortfalls, today).toEqual([]);
      expect(plannedHours(plan.days.slice(0, 2), settings.keyProject!), today).toBeGreaterThan(0);
    }
  });

  test('a first day begun late leaves no shortfall, whatever the weekday and hour', () => {
    daysFrom(MONDAY, 7).forEach((date, index) => {
      const first = { ...settingsFor(date), started: date, horizon: 7 };
      for (const time of [['11:10', '15:00', '18:45'][index % 3], ['20:40', '21:30', '01:00'][index % 3]]) {
        const days = [{ date, done: {}, shareLeft: shareLeftOn(first, [], date, time) }];
        const plan = solve({ ...facts, days, now: { date, time } }, first, date);
        expect(plan.shortfalls, `${date} ${time}`).toEqual([]);
      }
    });
  });

  test('followed with nothing lost, its project ends when it was first said to, and its deadline is likely to be met', () => {
    const { asked, finishes } = liveToTheEnd(facts, MONDAY, { lostDay: 0, cutShort: 0 }, 1, [0]);
    const [{ plan }, id] = [asked[0], settings.keyProject!];
    const { date } = expectedFinish(settings, plan, id);
    expect(Math.abs(daysBetween(date!, finishes[id]!))).toBeLessThanOrEqual(
      Math.max(2, daysBetween(MONDAY, date!) / 10),
    );
    expect(forecastProjects(facts, plan)[0].deadlineChance).toBeGreaterThan(0.7);
  });

  test.each(WEEKDAYS)('can keep %s free of duties, with no shortfall', (freeDay) => {
    const plan = solve(facts, { ...settingsFor(MONDAY, freeDay), horizon: 7 });
    const { hours } = plan.days[WEEKDAYS.indexOf(freeDay)];
    expect(settings.tasks.filter(({ id, emotion }) => emotion > 0 && hoursOf(hours, id) > 0)).toEqual([]);
    expect(plan.shortfalls).toEqual([]);
  });

  test('gives every task some of the first week, and a new task with middling answers too', () => {
    const tasks = [...settings.tasks, middlingTask('NEW', 'New')];
    const week = solve(facts, { ...settings, tasks }).days.slice(0, 7);
    expect(tasks.filter(({ id }) => plannedHours(week, id) < 1)).toEqual([]);
  });
});

test('every answer in human terms reads back as itself', () => {
  for (const scale of [TIRING, DRAINING, MATTERING, ...GOOD_FOR.map((purpose) => purpose.scale)]) {
    expect(scale.map(({ value }) => levelOf(scale, value))).toEqual(scale);
  }
  expect(levelOf(TIRING, 99).label).toBe('Exhausting');
});
