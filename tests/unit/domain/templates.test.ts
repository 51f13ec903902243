import { describe, expect, test } from 'vitest';
import { daysFrom, WEEKDAYS } from '../../../src/domain/day';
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
import { warningsFor } from '../../../src/insight/reasons/settings-warnings';
import { plannedHours } from '../../../src/insight/what-if/plan-differences';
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

  test.each(WEEKDAYS)('can keep %s free of duties, with no shortfall', (freeDay) => {
    const plan = solve(facts, settingsFor(MONDAY, freeDay));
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
