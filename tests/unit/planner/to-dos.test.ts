import { describe, expect, test } from 'vitest';
import { addDays } from '../../../src/domain/day';
import { TEMPLATES } from '../../../src/domain/templates';
import { MONDAY } from '../../support/odd-problems';
import { follow, hoursIn, lifeOf, planFor, taskOf, worthDoing } from '../../support/planning';
import { refereeFor } from '../../support/referee';
import { factsOf } from '../../support/seeded-problems';

const day = (offset) => addDays(MONDAY, offset);
const daysOf = (plan, task) => plan.days.flatMap(({ hours }, t) => (hours[task] > 0 ? t : []));
const filler = taskOf('Filler', { max: 8, returns: worthDoing(2) });
const toDo = (id, totalHours, fields) =>
  taskOf(id, { min: Math.min(2, totalHours), max: 2, totalHours, todo: true, ...fields });

describe.each(TEMPLATES)('beside $id', ({ settingsFor }) => {
  const planWith = (...more) => {
    const settings = settingsFor(MONDAY);
    return planFor({ ...settings, tasks: [...settings.tasks, ...more] });
  };

  test('a to-do is done in one sitting, with a day to spare', () => {
    const days = daysOf(planWith(toDo('Passport', 1, { min: 0.25, deadline: day(4) })), 'Passport');
    expect(days).toHaveLength(1);
    expect(days[0]).toBeLessThan(4);
  });

  test('sixty to-dos cost no minimum, and those that are due are done in time', () => {
    const toDos = Array.from({ length: 60 }, (_, n) =>
      toDo(`T${n}`, [1 / 6, 0.25, 0.5, 1][n % 4], {
        energy: 4,
        deadline: n % 6 === 0 ? day(5 + n / 3) : undefined,
      }),
    );
    const plan = planWith(...toDos);
    expect(plan.shortfalls).toEqual([]);
    expect(toDos.filter(({ id }) => daysOf(plan, id).length > 1)).toEqual([]);
    expect(toDos.filter(({ id }) => daysOf(plan, id).length === 1).length).toBeGreaterThan(20);
  });
});

test('a to-do is split only where no day could hold it in time', () => {
  const settings = lifeOf([toDo('Taxes', 2, { min: 0.5, deadline: day(2) })], {}, { hours: 1 });
  expect(
    planFor(settings)
      .days.slice(0, 2)
      .map(({ hours }) => hours.Taxes),
  ).toEqual([1, 1]);
});

describe.each([true, false])('with pacing %s', (pacing) => {
  const planOf = (tasks, options) => {
    const settings = lifeOf(tasks, { pacing, horizon: 21 });
    const plan = planFor(settings, options);
    if (!options) expect(refereeFor(factsOf(settings), MONDAY).judge(plan).faults).toEqual([]);
    return plan;
  };

  test('nothing is planned or owed before a start date', () => {
    const plan = planOf([taskOf('Course', { weeklyMin: 7, weeklyMax: 7, notBefore: day(10) })]);
    expect(daysOf(plan, 'Course')[0]).toBeGreaterThanOrEqual(10);
    expect(hoursIn(plan.days.slice(0, 14), 'Course')).toBeCloseTo(4);
    expect(plan.shortfalls).toEqual([]);
  });

  test('a task begins the day after its project ends, at the earliest', () => {
    const returns = worthDoing();
    const plan = planOf([
      taskOf('Send', { totalHours: 2, after: 'Write', returns: worthDoing(3) }),
      taskOf('Write', { totalHours: 10, returns }),
    ]);
    expect(daysOf(plan, 'Send')[0]).toBeGreaterThan(daysOf(plan, 'Write').at(-1));
    expect(hoursIn(plan.days, 'Send')).toBeCloseTo(2);
  });

  test("the last task's deadline pulls a chain forward", () => {
    const plan = planOf([
      taskOf('Read', { totalHours: 12 }),
      taskOf('Write', { totalHours: 9, after: 'Read' }),
      toDo('Send', 1, { after: 'Write', deadline: day(11) }),
      filler,
    ]);
    expect(plan.shortfalls).toEqual([]);
    expect(daysOf(plan, 'Send').at(-1)).toBeLessThanOrEqual(11);
  });

  test('a project that was marked finished, or done in full, frees the next day', () => {
    const next = toDo('Send', 1, { after: 'Write', deadline: day(1) });
    const write = taskOf('Write', { totalHours: 3 });
    expect(daysOf(planOf([{ ...write, archived: true, finished: MONDAY }, next], {}), 'Send')).toEqual([1]);
    expect(daysOf(planOf([write, next], { days: [{ date: MONDAY, done: { Write: 3 } }] }), 'Send')).toEqual([
      1,
    ]);
  });

  test('a circle that got past the checks plans neither, and says what is missed', () => {
    const plan = planOf([toDo('A', 1, { after: 'B', deadline: day(5) }), toDo('B', 1, { after: 'A' })]);
    expect(hoursIn(plan.days, 'A') + hoursIn(plan.days, 'B')).toBe(0);
    expect(plan.shortfalls).toMatchObject([{ task: 'A', kind: 'deadline' }]);
  });
});

test('a chain that is followed ends with days to spare', () => {
  const tasks = [
    taskOf('Write', { totalHours: 15 }),
    toDo('Send', 2, { after: 'Write', deadline: day(13) }),
    filler,
  ];
  expect(follow(lifeOf(tasks), 13).total('Send')).toBe(2);
});
