import { expect, test } from 'vitest';
import { addDays, daysBetween } from '../../../src/domain/day';
import { readConfig } from '../../../src/formats/config';
import { follow, planFor, seeds } from '../../support/planning';
import { LIFE_STARTS, seededLife } from '../../support/seeded-lives';
import { dice } from '../../support/seeded-problems';

// FOLLOWED_LIVES=100 tries more.
const LIVES = seeds(Number(process.env.FOLLOWED_LIVES ?? 6)).map((seed) => 200 + seed);
const settingsOf = (seed, change) =>
  readConfig(JSON.stringify({ ...seededLife(seed), afternoon: undefined, ...change }));

test('each day is what the day before showed, and projects end when they were first shown to', () => {
  const lived = LIVES.map(
    (seed) => follow(settingsOf(seed, { horizon: 42 }), 40, { from: LIFE_STARTS }).plans,
  );
  for (const plans of lived) {
    const surprises = plans
      .slice(1)
      .filter(({ days: [today] }, day) =>
        Object.entries(today.hours).some(
          ([task, hours]) => Math.abs(hours - plans[day].days[1].hours[task]) > 0.5,
        ),
      );
    expect(surprises.length).toBeLessThan(plans.length / 10);
  }

  const ends = lived.flatMap((plans) =>
    plans[0].projects.map(({ finish }, project) => ({
      shown: daysBetween(LIFE_STARTS, finish),
      ended: plans.findIndex(({ days, projects }) => projects[project].finish === days[0].date),
    })),
  );
  expect(ends.filter(({ ended }) => ended < 0)).toEqual([]);
  // About one project in twenty is further off: where days are full, optional hours can win some back from it.
  const off = ends.filter(({ shown, ended }) => Math.abs(ended - shown) > Math.max(2, shown / 10));
  expect(off.length).toBeLessThanOrEqual(Math.ceil(ends.length / 10));
});

test.each(seeds(20))('life %d: a shorter horizon names no shortfall that a longer one does not', (seed) => {
  const roll = dice(seed);
  const today = addDays(LIFE_STARTS, roll.int(0, 6));
  const missedWith = (horizon) =>
    planFor(settingsOf(300 + seed, { horizon, started: today }), { today }).shortfalls.reduce(
      (total, { hours }) => total + hours,
      0,
    );
  expect(missedWith(roll.int(1, 25))).toBeLessThanOrEqual(missedWith(42) + 1e-3);
});
