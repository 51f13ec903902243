import { expect, test } from 'vitest';
import { readConfig } from '../../../src/formats/config';
import { makePlan } from '../../../src/planner/make-plan';
import { buildProblem } from '../../../src/planner/problem/build-problem';
import { fixedSchedule } from '../../../src/planner/problem/schedule';
import { Search } from '../../../src/planner/search/search';
import { steadyOutlook } from '../../../src/planner/steady/amounts';
import { arrangeWeek } from '../../../src/planner/steady/arrange-week';
import { Stakes } from '../../../src/planner/steady/stakes';
import { WEEK } from '../../../src/planner/tuning';
import { MONDAY, plantedProblem } from '../../support/odd-problems';
import { follow, lifeOf, planFor, seeds, solver, taskOf, worthDoing } from '../../support/planning';
import { LIFE_STARTS, seededLife } from '../../support/seeded-lives';
import { factsOf } from '../../support/seeded-problems';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const lives = seeds(10).map((seed) =>
  readConfig(JSON.stringify({ ...seededLife(seed), horizon: 7, afternoon: undefined })),
);
const tight = seeds(30)
  .map(plantedProblem)
  .map(({ facts }) => ({ ...facts, settings: { ...facts.settings, pacing: true } }));
const missedBy = (used, problems = tight) =>
  problems.map((facts) => total(makePlan(facts, MONDAY, used).shortfalls.map(({ hours }) => hours)));
const onlyLps = {
  solve: (model, options) =>
    model.columns.some(({ integer }) => integer) ? 'out_of_time' : solver.solve(model, options),
};

function tuned(change, measure) {
  const usual = { ...WEEK };
  try {
    Object.assign(WEEK, change);
    return measure();
  } finally {
    Object.assign(WEEK, usual);
  }
}

test('rebuilding a week in parts finds better arrangements, and never a worse one', () => {
  const costs = () =>
    lives.map((settings) => {
      const facts = factsOf(settings);
      const search = new Search(buildProblem(facts, LIFE_STARTS), solver, Infinity);
      const stakes = new Stakes(facts, search.problem);
      const outlook = steadyOutlook(search, stakes).schedule;
      return arrangeWeek(stakes, search.reach, fixedSchedule(search.problem), 0, { outlook });
    });
  const without = tuned({ rebuilds: { ...WEEK.rebuilds, byWeek: [] } }, costs);
  const gains = costs().map((cost, life) => without[life] - cost);
  expect(Math.min(...gains)).toBeGreaterThan(-1e-6);
  expect(total(gains)).toBeGreaterThan(10);
});

test('starting again from a task that falls short meets more goals with no MILP', () => {
  const missed = () => total(missedBy(onlyLps));
  expect(missed()).toBeLessThan(tuned({ mostRestarts: 0 }, missed));
});

test('the MILP meets the goals that the arrangement cannot, and without it they are not stated as fact', () => {
  const missed = missedBy(onlyLps);
  const hard = tight.filter((_, problem) => missed[problem] > 0);
  expect(hard).not.toEqual([]);
  expect(total(missedBy(solver, hard))).toBe(0);
  for (const facts of hard)
    expect(makePlan(facts, MONDAY, onlyLps).shortfalls.every(({ unproven }) => unproven)).toBe(true);
});

test('tomorrow is shown exactly as it will be planned', () => {
  for (const settings of lives) {
    const { plans } = follow(settings, 3, { from: LIFE_STARTS });
    expect(plans.slice(1).map(({ days }) => days[0].hours)).toEqual(
      plans.slice(0, -1).map(({ days }) => days[1].hours),
    );
  }
});

test('later weeks that are alike keep one rhythm', () => {
  const tasks = [3, 5, 8].map((hours) =>
    taskOf(`T${hours}`, { weeklyMin: hours, weeklyMax: hours + 2, returns: worthDoing() }),
  );
  const { days } = planFor(lifeOf(tasks, { horizon: 28 }));
  expect(days.slice(21).map(({ hours }) => hours)).toEqual(days.slice(14, 21).map(({ hours }) => hours));
});
