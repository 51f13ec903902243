import { describe, expect, test } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import { withOverride, withTask } from '../../../src/domain/settings';
import { MONDAY } from '../../support/odd-problems';
import { hoursIn, paper, planFor, withBudgets } from '../../support/planning';

const day = (offset) => addDays(MONDAY, offset);
const project = (settings, id, totalHours, deadline) =>
  withTask(settings, id, { totalHours, doneHours: 0, deadline });

describe('weekly_min', () => {
  test('counts the hours already logged in the calendar week', () => {
    const days = [{ date: day(0), done: { SCH: 8, GC: 6 } }];
    const plan = planFor(paper(), { days, today: day(3) });
    expect(hoursIn(plan.days.slice(0, 4), 'SCH')).toBeCloseTo(12);
    expect(plan.thisWeek).toContainEqual({ task: 'SCH', need: 20, doneBefore: 8 });
  });

  test('is pro rata in the first week, over days off and for a task added later', () => {
    const needOf = (settings, today) =>
      planFor(settings, { today }).thisWeek.find(({ task }) => task === 'SCH').need;
    expect(needOf(paper(), day(5))).toBeCloseTo((20 * 2) / 7);
    expect(needOf(paper({ daysOff: daysFrom(day(1), 3) }), day(0))).toBeCloseTo((20 * 4) / 7);
    expect(needOf(withTask(paper({ started: day(-30) }), 'SCH', { started: day(4) }), day(4))).toBeCloseTo(
      (20 * 3) / 7,
    );
  });

  test('leaves no debt after a missed week', () => {
    const plan = planFor(paper({ started: day(-14) }));
    expect(hoursIn(plan.days.slice(0, 7), 'SCH')).toBeCloseTo(20);
  });

  test('asks a project for no more than it has left, even off the step and under a block', () => {
    const plan = planFor(withTask(paper(), 'GC', { doneHours: 99.6, deadline: day(0) }));
    expect(plan.days[0].hours.GC).toBeCloseTo(0.4, 8);
    expect(hoursIn(plan.days, 'GC')).toBeCloseTo(0.4, 8);
    expect(plan.projects).toEqual([{ task: 'GC', doneBefore: 99.6, finish: day(0) }]);
    expect(plan.shortfalls).toEqual([]);
  });
});

describe('deadline', () => {
  const unloved = withTask(paper(), 'SCH', { weeklyMin: 0 });

  test('beyond the horizon asks for its share', () => {
    expect(hoursIn(planFor(project(unloved, 'SCH', 40, day(27))).days, 'SCH')).toBeCloseTo(20);
  });

  test('that has passed asks for the rest as early as possible, and is named', () => {
    const plan = planFor(project(unloved, 'SCH', 12, day(-2)));
    expect(plan.days.slice(0, 3).map(({ hours }) => hours.SCH)).toEqual([8, 4, 0]);
    expect(plan.shortfalls).toEqual([{ task: 'SCH', kind: 'overdue', by: day(-2), hours: 12 }]);
  });

  test('on the same date as another is served by its worth, not by its place in the list', () => {
    const free = withTask(unloved, 'GC', { weeklyMin: 0 });
    const both = withBudgets(project(project(free, 'SCH', 6, day(1)), 'RES', 6, day(1)), { hours: 4 });
    const missed = planFor(both).shortfalls.filter(({ kind }) => kind === 'deadline');
    expect(missed).toEqual([{ task: 'SCH', kind: 'deadline', by: day(1), hours: 6 }]);
  });

  test('with no allowed day before it is named by its own date', () => {
    const paused = withTask(project(unloved, 'SCH', 60, day(90)), 'SCH', { pauses: [{ from: day(-1) }] });
    expect(planFor(paused).shortfalls).toEqual([{ task: 'SCH', kind: 'deadline', by: day(90), hours: 60 }]);
  });

  test('that cannot be met is worked on straight after', () => {
    const plan = planFor(project(unloved, 'SCH', 20, day(1)));
    expect(plan.days.slice(0, 4).map(({ hours }) => hours.SCH)).toEqual(
      [8, 8, 4, 0].map((hours) => expect.closeTo(hours, 4)),
    );
    expect(plan.shortfalls).toEqual([
      { task: 'SCH', kind: 'deadline', by: day(1), hours: expect.closeTo(4, 4) },
    ]);
  });
});

test('daily minimums come first, then the earliest deadline, then weekly minimums', () => {
  const short = withBudgets(paper({ horizon: 7 }), { hours: 3 });
  const plan = planFor(project(project(short, 'RES', 6, day(2)), 'JOB', 10, day(4)));
  expect(plan.days.every(({ hours }) => hours.REST >= 1)).toBe(true);
  const missed = (kind) => plan.shortfalls.filter((shortfall) => shortfall.kind === kind);
  expect(missed('deadline')).toEqual([
    { task: 'JOB', kind: 'deadline', by: day(4), hours: expect.closeTo(6) },
  ]);
  expect(missed('weekly_min').reduce((total, { hours }) => total + hours, 0)).toBeCloseTo(26);
});

describe('fixed hours', () => {
  test('logged hours are valid at any size, and nothing is added past a budget', () => {
    const plan = planFor(paper(), { days: [{ date: MONDAY, done: { JOB: 17.1 } }] });
    expect(Object.entries(plan.days[0].hours).filter(([, hours]) => hours > 0)).toEqual([['JOB', 17.1]]);
  });

  test('an override is kept exactly, today or later, and the rest is planned around it', () => {
    const plan = planFor(withOverride(withOverride(paper(), day(0), 'JOB', 0), day(2), 'EX', 1.1));
    expect([plan.days[0].hours.JOB, plan.days[2].hours.EX]).toEqual([0, 1.1]);
    expect(plan.shortfalls).toEqual([]);
  });

  test('an archived task is not planned, but what it logged today still uses the day', () => {
    const plan = planFor(withTask(paper(), 'JOB', { archived: true }), {
      days: [{ date: MONDAY, done: { JOB: 2 } }],
    });
    expect(hoursIn(plan.days, 'JOB')).toBe(2);
  });

  test('an id such as __proto__ is a task like any other', () => {
    const plan = planFor(withTask(paper(), 'JOB', { id: '__proto__' }));
    expect(hoursIn(plan.days, '__proto__')).toBe(hoursIn(planFor(paper()).days, 'JOB'));
  });
});

test('with no tasks, the plan is empty', () => {
  expect(planFor(paper({ tasks: [], keyProject: undefined }))).toMatchObject({ utility: 0, shortfalls: [] });
});
