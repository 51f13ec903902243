import { describe, expect, test } from 'vitest';
import { instantOf } from '../../../src/domain/clock';
import { addDays } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { hoursOf } from '../../../src/domain/hours';
import { withOverride, withTask } from '../../../src/domain/settings';
import type { Task } from '../../../src/domain/task';
import { describeExplanation } from '../../../src/insight/reasons/explanation';
import { plannedHours } from '../../../src/insight/what-if/plan-differences';
import { explain } from '../../../src/insight/reasons/explain';
import { solve, solver } from './solving';
import { factsWith, formatDay, MONDAY, task, worth } from './support';

/** Asks about task A, and gives the means to check the answer by fresh solves. */
function ask(facts: Facts, index = 0) {
  const [plan, date] = [solve(facts), addDays(MONDAY, index)];
  const explanation = explain(facts, plan, 'A', date, solver);
  return {
    ...explanation,
    plan,
    text: describeExplanation(explanation, facts.settings, formatDay),
    withHours: (hours: number) => solve(facts, withOverride(facts.settings, date, 'A', hours)),
    hoursIf: (change: Partial<Task>) =>
      hoursOf(solve(facts, withTask(facts.settings, 'A', change)).days[index].hours, 'A'),
    hoursUnder: (settings: Partial<Facts['settings']>) =>
      hoursOf(solve(facts, { ...facts.settings, ...settings }).days[index].hours, 'A'),
  };
}

const chore = (fields: Partial<Task>) => task('A', { returns: worth(0), ...fields });

describe('why a task is planned', () => {
  test('a daily minimum: without it the task goes', () => {
    const { reason, hoursIf } = ask(factsWith([chore({ dailyMin: 1 })]));
    expect(reason).toEqual({ kind: 'daily_min', hours: 1 });
    expect(hoursIf({ dailyMin: 0 })).toBe(0);
  });

  test.each([
    ['weekly_min', { weeklyMin: 26 }],
    ['deadline', { totalHours: 10, deadline: addDays(MONDAY, 2) }],
  ])('a %s that cannot spare the day: skipping it falls short by the hours named', (kind, fields) => {
    const { reason, withHours, text } = ask(factsWith([chore(fields)]));
    expect(reason).toMatchObject({ kind: 'needed', shortfall: { kind, hours: expect.closeTo(2) } });
    expect(withHours(0).shortfalls).toMatchObject([{ kind, hours: expect.closeTo(2) }]);
    expect(text).toContain('Without it today, A falls 2 h short');
  });

  test.each([
    ['weekly_pace', { weeklyMin: 14 }],
    ['deadline_pace', { totalHours: 20, deadline: addDays(MONDAY, 11) }],
  ])('%s: skipping it falls behind, and without pacing it waits', (kind, fields) => {
    const { reason, plan, withHours, hoursUnder } = ask(factsWith([chore(fields)]));
    expect(reason?.kind).toBe(kind);
    expect(withHours(0).behindPace).toBeGreaterThan(plan.behindPace + 1);
    expect(hoursUnder({ pacing: false })).toBe(0);
  });

  test.each([
    ['weekly_share', { weeklyMin: 4 }],
    ['deadline_share', { totalHours: 4, deadline: addDays(MONDAY, 6) }],
  ])('%s on a later day: skipping it puts the hours on other days', (kind, fields) => {
    const { reason, withHours } = ask(factsWith([chore(fields)], { pacing: false }), 6);
    expect(reason?.kind).toBe(kind);
    expect(plannedHours(withHours(0).days.slice(0, 6), 'A')).toBeCloseTo(4);
  });

  test('overdue work: with no deadline it would not be planned', () => {
    const { reason, hoursIf } = ask(factsWith([chore({ totalHours: 9, deadline: '2027-01-01' })]));
    expect(reason?.kind).toBe('overdue');
    expect(hoursIf({ deadline: undefined })).toBe(0);
  });

  test('rest that makes room: without it the named task shrinks', () => {
    const facts = factsWith(
      [chore({ emotion: -10, max: 2 }), task('B', { emotion: 20, returns: worth(3) })],
      { budgets: { emotion: 50, hours: 16 } },
    );
    const { reason, plan, withHours } = ask(facts);
    const lost = plan.days[0].hours.B - withHours(0).days[0].hours.B;
    expect(reason).toEqual({ kind: 'makes_room', for: [{ task: 'B', hours: lost }] });
  });

  test('its own worth: the named runner-up takes its place, and the plan is worse', () => {
    const { reason, plan, withHours } = ask(
      factsWith([task('A'), task('B', { returns: worth(0.5) })], { budgets: { hours: 4 } }),
    );
    expect(reason).toEqual({ kind: 'worthwhile', insteadOf: [{ task: 'B', hours: 4 }] });
    expect(withHours(0).days[0].hours.B).toBe(4);
    expect(withHours(0).utility).toBeLessThan(plan.utility);
  });

  test('an override, a booking or logged hours: without them the task goes', () => {
    const facts = factsWith([chore({})]);
    const lecture = {
      name: 'Lectures',
      task: 'A',
      coversUntil: MONDAY,
      spans: [[instantOf(MONDAY, '10:00'), instantOf(MONDAY, '12:00')]],
    };
    const overruled = { ...facts, settings: withOverride(facts.settings, MONDAY, 'A', 2) };
    expect(ask(overruled).reason).toEqual({ kind: 'overruled', hours: 2 });
    expect(ask({ ...facts, calendars: [lecture] } as Facts).reason).toEqual({ kind: 'booked', hours: 2 });
    expect(ask({ ...facts, days: [{ date: MONDAY, done: { A: 2 } }] }).reason).toEqual({
      kind: 'done',
      hours: 2,
    });
    expect(ask(facts).hours).toBe(0);
  });
});

describe('why there is no more of it', () => {
  test.each<[string, Partial<Task>, Partial<Task>]>([
    ['archived', { archived: true }, { archived: false }],
    ['paused', { pauses: [{ from: MONDAY, to: MONDAY }] }, { pauses: [] }],
    ['not_its_day', { days: ['sat', 'sun'] }, { days: ['mon'] }],
    ['finished', { totalHours: 5, doneHours: 5 }, { totalHours: 9 }],
    ['finishes', { totalHours: 2 }, { totalHours: 9 }],
    ['daily_max', {}, { max: 5 }],
    ['weekly_max', { weeklyMax: 2 }, { weeklyMax: 9 }],
  ])('%s: lifting that rule gives more', (kind, rule, lifted) => {
    const { limit, hours, hoursIf } = ask(factsWith([task('A', rule)]));
    expect(limit?.kind).toBe(kind);
    expect(hoursIf(lifted)).toBeGreaterThan(hours);
  });

  test('a day off: working that day gives more', () => {
    const { text, hoursUnder } = ask(factsWith([task('A')], { daysOff: [MONDAY] }));
    expect(text).toBe('Today is a day off.');
    expect(hoursUnder({ daysOff: [] })).toBe(4);
  });

  test.each([
    ['hours', 2, 3],
    ['energy', 20, 30],
    ['emotion', 10, 15],
  ])('%s runs out, alone or against a better task: a larger budget gives more', (budget, tight, looser) => {
    const strain = { emotion: 5, max: 2 };
    const budgets = { hours: 16, [budget]: tight };
    const alone = factsWith([task('A', { emotion: 5 })], { budgets });
    const shared = factsWith([task('A', strain), task('B', { ...strain, returns: worth(2) })], { budgets });
    const loose = { budgets: { ...alone.settings.budgets, [budget]: looser } };
    expect(ask(alone).limit).toEqual({ kind: 'no_room', extra: 1, budget });
    expect(ask(alone).hoursUnder(loose)).toBe(3);
    const { limit, withHours, hoursUnder } = ask(shared);
    expect(limit).toEqual({ kind: 'displaces', extra: 1, budget, displaced: [{ task: 'B', hours: 1 }] });
    expect(withHours(1).days[0].hours.B).toBe(1);
    expect(hoursUnder(loose)).toBe(1);
  });

  test('another task’s minimum: one more hour breaks it', () => {
    const { limit, withHours } = ask(
      factsWith([task('A'), task('B', { weeklyMin: 28 })], { budgets: { hours: 4 } }),
    );
    expect(limit).toEqual({ kind: 'breaks', extra: 1, shortfall: withHours(1).shortfalls[0] });
  });

  test('not worth its energy: an hour of it lowers the plan’s value though there is room', () => {
    const { text, plan, withHours } = ask(factsWith([chore({})]));
    expect(text).toBe('Adding 1 h would take more out of you than it gives back.');
    expect(withHours(1).utility).toBeLessThan(plan.utility);
  });

  test('a heavy day: one more hour makes it one', () => {
    const { limit, plan, withHours, hours } = ask(
      factsWith([task('A', { emotion: 20, max: 5, returns: worth(2) })], { budgets: { hours: 6 } }),
    );
    expect(limit?.kind).toBe('heavy_day');
    expect([plan, withHours(hours + 1)].map(({ days }) => days[0].recovery !== undefined)).toEqual([
      false,
      true,
    ]);
  });

  test('other days suit it: an hour here only comes off them', () => {
    const { limit, withHours } = ask(factsWith([chore({ weeklyMin: 4 })], { pacing: false }));
    expect(limit?.kind).toBe('other_days');
    expect(plannedHours(withHours(1).days.slice(0, 7), 'A')).toBeCloseTo(4);
  });
});

test('a day outside the plan is refused by name', () => {
  const facts = factsWith([task('A')]);
  expect(() => explain(facts, solve(facts), 'A', '2030-01-01', solver)).toThrow(
    'no longer has that task or day',
  );
});
