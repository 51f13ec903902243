import { describe, expect, test } from 'vitest';
import { loadOf } from '../../../src/domain/capacity';
import { addDays, daysFrom, WEEKDAYS } from '../../../src/domain/day';
import { learnLostDays, USUAL_LOST_DAYS } from '../../../src/domain/learning';
import { TEMPLATES } from '../../../src/domain/templates';
import { makePlan } from '../../../src/planner/make-plan';
import { expectedMisses, valueAt } from '../../../src/planner/steady/lost-days';
import { WEEK } from '../../../src/planner/tuning';
import { MONDAY } from '../../support/odd-problems';
import { follow, hoursIn, lifeOf, planFor, taskOf, worthDoing } from '../../support/planning';
import { refereeFor } from '../../support/referee';
import { dice, factsOf } from '../../support/seeded-problems';

const day = (offset) => addDays(MONDAY, offset);
const weekOf = (plan, task) => plan.days.slice(0, 7).map(({ hours }) => hours[task]);
const hoursByDate = (from, count, hours) =>
  Object.fromEntries(daysFrom(day(from), count).map((date) => [date, hours]));
const filler = taskOf('Filler', { max: 8, returns: worthDoing(2) });
const gym = taskOf('Gym', { emotion: -3, max: 1, weeklyMin: 3, weeklyMax: 3, returns: worthDoing(0.4) });

describe('weekly_risk', () => {
  const teaching = taskOf('Teaching', { max: 5, weeklyMin: 20, days: WEEKDAYS.slice(0, 5) });

  test.each([0, 1, 2, 3, 4])('a minimum survives the loss of day %d', (lost) => {
    expect(follow(lifeOf([teaching, gym, filler]), 5, { lost: [lost] }).total('Teaching')).toBe(20);
  });

  test('a duty whose last days are short is done earlier', () => {
    const chores = taskOf('Chores', { min: 0.5, weeklyMin: 8 });
    const byWednesday = (budgets) =>
      hoursIn(planFor(lifeOf([chores], {}, budgets)).days.slice(0, 3), 'Chores');
    expect(byWednesday({ hoursByDate: hoursByDate(3, 4, 1) })).toBeGreaterThan(byWednesday({}) + 1);
  });

  test('more caution, or a log with more lost days, leaves less to chance', () => {
    const lateness = (mode, days = []) =>
      [6, 9, 12, 15, 18]
        .map((weeklyMin) =>
          lifeOf([taskOf('Chores', { min: 0.5, max: 5, weeklyMin })], {
            risk: { mode, alpha: 0.8 },
            horizon: 7,
          }),
        )
        .flatMap((settings) => weekOf(planFor(settings, { days }), 'Chores').map((hours, t) => t * hours))
        .reduce((a, b) => a + b);
    const patchy = daysFrom(day(-70), 70).map((date, t) => ({
      date,
      done: t % 5 < 2 ? {} : { Chores: 1 },
      planned: { Chores: 1 },
    }));
    expect(lateness('cvar')).toBeLessThan(lateness('expected'));
    expect(lateness('expected', patchy)).toBeLessThan(lateness('expected'));
  });

  test('the expected miss is what drawing lost days gives', () => {
    const rooms = [0, 3, 1, 0, 2, 2];
    const roll = dice(1);
    let missed = 0;
    for (let run = 0; run < 40_000; run++) {
      let [left, wasLost] = [7, false];
      for (const room of rooms.filter(Boolean)) {
        wasLost = roll.chance(USUAL_LOST_DAYS[wasLost ? 'afterLost' : 'afterWorked']);
        if (!wasLost) left -= Math.min(left, room) * (roll.chance(WEEK.cutShort) ? 0.5 : 1);
      }
      missed += left / 40_000;
    }
    expect(valueAt(expectedMisses(rooms, 7, 1, USUAL_LOST_DAYS)[0], 7)).toBeCloseTo(missed, 1);
  });
});

describe('the rate of lost days', () => {
  const ratesOf = (isWorked, change) => {
    const days = daysFrom(day(-84), 84)
      .filter((_, t) => isWorked(t))
      .map((date) => ({ date, done: { Gym: 1 } }));
    return learnLostDays(factsOf(lifeOf([gym], change), days), MONDAY);
  };

  test('starts from the usual, and follows the log', () => {
    expect(ratesOf(() => false)).toEqual(USUAL_LOST_DAYS);
    expect(ratesOf(() => true).afterWorked).toBeLessThan(0.05);
    expect(ratesOf((t) => t % 4 !== 1).afterWorked).toBeGreaterThan(0.2);
  });

  test('takes no loss from free weekends, days off or a holiday', () => {
    expect(ratesOf((t) => t % 7 < 5).afterWorked).toBeLessThan(0.05);
    expect(ratesOf((t) => t < 30 || t > 44).afterLost).toBeCloseTo(USUAL_LOST_DAYS.afterLost);
    const daysOff = daysFrom(day(-84), 84).filter((_, t) => t % 4 === 1);
    expect(ratesOf((t) => t % 4 !== 1, { daysOff }).afterWorked).toBeLessThan(0.05);
  });
});

describe('level and spacing', () => {
  test('what is liked and what is not share the week, in days of like fullness', () => {
    const liked = taskOf('Liked', { max: 6, weeklyMax: 14, returns: worthDoing(2) });
    const disliked = taskOf('Disliked', { max: 6, weeklyMin: 14 });
    const settings = lifeOf([liked, disliked], {}, { hoursByDay: { sat: 4, sun: 4 } });
    const days = planFor(settings).days.slice(0, 7);
    const fullness = days.map(({ hours, budget }) => loadOf(settings.tasks, hours).hours / budget.hours);
    expect([hoursIn(days, 'Liked'), hoursIn(days, 'Disliked')]).toEqual([14, 14]);
    expect(Math.max(...fullness) - Math.min(...fullness)).toBeLessThan(0.15);
  });

  test('three sessions a week have a day between them', () => {
    expect(
      follow(lifeOf([gym]), 14)
        .hoursOn('Gym')
        .join(''),
    ).toBe('10101001010100');
  });

  test("yesterday's log counts", () => {
    const before = [-3, -2, -1].map((offset) => ({ date: day(offset), done: { Gym: 1 } }));
    const lived = follow(lifeOf([gym], { started: day(-7) }), 7, { before });
    expect([lived.hoursOn('Gym')[0], lived.total('Gym')]).toEqual([0, 3]);
  });

  test('a week joined on Saturday gets its share of a habit, not all of it', () => {
    const friends = taskOf('Friends', { weeklyMax: 7, returns: worthDoing() });
    expect(follow(lifeOf([friends], { started: day(5) }), 2, { from: day(5) }).total('Friends')).toBe(2);
  });
});

describe('projects end', () => {
  test.each([
    ['grow faster than the discount', { returns: { I: 0, Y: 0.5, K: 0, O: 0 } }],
    [
      'fade toward its end',
      { energy: 15, emotion: 12, returns: { I: 1, Y: 0, K: 0, O: 0 }, totalHours: 40, doneHours: 32 },
    ],
    ['are nothing', {}],
  ])('within a week in idle time, when its returns %s', (_, fields) => {
    const settings = lifeOf([taskOf('Novel', { totalHours: 8, ...fields })], { keyProject: 'Novel' });
    expect(follow(settings, 7).total('Novel')).toBe(8);
  });

  test('when optional hours could fill every day', () => {
    expect(follow(lifeOf([taskOf('Novel', { totalHours: 16 }), filler]), 14).total('Novel')).toBe(16);
  });

  test('with days to spare before a deadline, and no crunch', () => {
    const lived = follow(
      lifeOf([taskOf('Grant', { max: 8, totalHours: 40, deadline: day(27) }), filler]),
      25,
    );
    expect(lived.total('Grant')).toBe(40);
    expect(
      hoursIn(
        lived.plans.slice(0, 14).map(({ days }) => days[0]),
        'Grant',
      ),
    ).toBeGreaterThan(20);
    expect(Math.max(...lived.hoursOn('Grant'))).toBeLessThanOrEqual(4);
  });
});

describe("the horizon's edge", () => {
  test.each([1, 5, 9, 30])('%d days ask nothing of a last week whose room comes later', (horizon) => {
    const chores = taskOf('Chores', { weeklyMin: 3 });
    expect(
      planFor(lifeOf([chores], { horizon }, { hours: 0, hoursByDay: { sat: 8, sun: 6 } })).shortfalls,
    ).toEqual([]);
  });

  test('a first week owes by the days that have room', () => {
    const weekends = lifeOf(
      [taskOf('Chores', { weeklyMin: 4 })],
      { started: undefined },
      { hours: 0, hoursByDay: { sat: 8, sun: 6 } },
    );
    expect([5, 6].map((offset) => planFor(weekends, { today: day(offset) }).thisWeek[0].need)).toEqual([
      4, 2,
    ]);
  });

  test('a far deadline is no shortfall when the days past the horizon can hold it', () => {
    const thesis = taskOf('Thesis', { max: 6, totalHours: 100, deadline: day(46) });
    expect(planFor(lifeOf([thesis], {}, { hoursByDate: hoursByDate(0, 30, 1) })).shortfalls).toEqual([]);
  });

  test('it is met early when they cannot, and named by its date when no days can', () => {
    const away = (totalHours) =>
      lifeOf(
        [taskOf('Grant', { max: 4, totalHours, deadline: day(27) }), filler],
        { horizon: 7 },
        { hoursByDate: hoursByDate(14, 14, 0) },
      );
    expect(follow(away(50), 14).total('Grant')).toBe(50);
    expect(planFor(away(60)).shortfalls).toEqual([
      { task: 'Grant', kind: 'deadline', by: day(27), hours: 4 },
    ]);
  });

  test('a weekly maximum counts past the horizon too', () => {
    const capped = taskOf('Thesis', { weeklyMax: 5, totalHours: 50, deadline: day(55) });
    expect(planFor(lifeOf([capped], { horizon: 7 })).shortfalls).toMatchObject([
      { kind: 'deadline', hours: 10 },
    ]);
  });
});

describe('any block length', () => {
  test.each([10, 20, 40, 50])('a daily habit of %d minutes is planned today', (minutes) => {
    const hours = minutes / 60;
    const plan = planFor(lifeOf([taskOf('Habit', { min: hours, max: hours, dailyMin: hours })]));
    expect(plan.days[0].hours.Habit).toBeCloseTo(hours, 6);
    expect(plan.shortfalls).toEqual([]);
  });

  test('so are three a week of 50 minutes, and what an odd log leaves of a minimum', () => {
    const swim = { ...gym, min: 5 / 6, max: 5 / 6, weeklyMin: 2.5, weeklyMax: 2.5 };
    expect(follow(lifeOf([swim]), 7).total('Gym')).toBeCloseTo(2.5, 6);
    const exact = lifeOf([taskOf('Work', { weeklyMin: 3, weeklyMax: 3 })]);
    const plan = planFor(exact, { days: [{ date: MONDAY, done: { Work: 0.9 } }], today: day(6) });
    expect(plan.days[0].hours.Work).toBeCloseTo(2.1, 6);
  });
});

test('after four days unwell, energy climbs back over four, and the week asks for less', () => {
  const settings = {
    ...TEMPLATES.find(({ id }) => id === 'low-energy').settingsFor(day(-7)),
    started: day(-7),
  };
  const [pressed, eased] = [0, 4].map((unwellDays) =>
    planFor(settings, { today: day(4), days: [{ date: day(4), done: {}, unwellDays }] }),
  );
  const shares = eased.days.slice(0, 6).map(({ budget }, t) => budget.energy / pressed.days[t].budget.energy);
  expect(shares).toEqual([0.6, 0.7, 0.8, 0.9, 1, 1].map((share) => expect.closeTo(share, 1)));
  const energyOn = ({ hours }) => loadOf(settings.tasks, hours).energy;
  expect(energyOn(eased.days[0])).toBeLessThan(0.75 * Math.max(...eased.days.slice(7, 14).map(energyOn)));
  expect(pressed.shortfalls.filter(({ kind }) => kind === 'weekly_min')).not.toEqual([]);
  expect(eased.shortfalls.filter(({ kind }) => kind === 'weekly_min')).toEqual([]);
});

test('with no time to solve, the week is still arranged, and marked', () => {
  const facts = factsOf(lifeOf([gym, taskOf('Grant', { totalHours: 20, deadline: day(12) }), filler]));
  const plan = makePlan(facts, MONDAY, { solve: () => 'out_of_time' });
  expect(plan).toMatchObject({ status: 'time_limit', shortfalls: [] });
  expect(refereeFor(facts, MONDAY).judge(plan).faults).toEqual([]);
});
