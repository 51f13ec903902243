import { describe, expect, test } from 'vitest';
import { daysFrom } from '../../../src/domain/day';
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

  test('starts on any weekday with the key project and no shortfall', () => {
    for (const today of daysFrom(MONDAY, 7)) {
      const plan = solve(facts, settingsFor(today), today);
      expect(plan.shortfalls, today).toEqual([]);
      expect(hoursOf(plan.days[0].hours, settings.keyProject!), today).toBeGreaterThan(0);
    }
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
