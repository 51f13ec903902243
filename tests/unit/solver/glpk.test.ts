import { expect, test } from 'vitest';
import { loadSolver } from '../../../src/solver/glpk';
import { LinearModel, objectiveAt } from '../../../src/solver/linear-model';
import { lpText } from '../../../src/solver/lp-text';
import { loadHighs } from '../../bench/highs';

const OPTIONS = { absoluteGap: 0, seconds: 60 };

/** Maximise 3x + 2y with x + y ≤ 4.5 and x − y ≤ 1. */
function corner({ integer = false, start = 0 } = {}) {
  const model = new LinearModel();
  const [x, y] = ['x', 'y'].map((name) => Object.assign(model.column(name, 0, 10, start), { integer }));
  model.reward([[x, 3], [y, 2]]); // prettier-ignore
  model.atMost('sum', [[x, 1], [y, 1]], 4.5); // prettier-ignore
  model.atMost('difference', [[x, 1], [y, -1]], 1); // prettier-ignore
  return { model, x, y };
}

test.each([0, 1.3, 10, 99])('an LP has the same optimum from the start %d', async (start) => {
  const { values } = (await loadSolver()).solve(corner({ start }).model, OPTIONS);
  expect([...values]).toEqual([expect.closeTo(2.75), expect.closeTo(1.75)]);
});

test('integer columns come back whole, and a fractional bound on one is rounded inwards', async () => {
  const solver = await loadSolver();
  const { model, x } = corner({ integer: true });
  expect([...solver.solve(model, OPTIONS).values]).toEqual([2, 2]);
  model.atMost('small', [[x, 1]], 1.5);
  expect([...solver.solve(model, OPTIONS).values]).toEqual([1, 3]);
});

test('an equality gives its dual value', async () => {
  const { model, x, y } = corner();
  const row = model.equal('fixed_sum', [[x, 1], [y, 1]], 3); // prettier-ignore
  expect((await loadSolver()).solve(model, { ...OPTIONS, priced: [row] }).duals).toEqual([
    expect.closeTo(2.5),
  ]);
});

test.each([false, true])('an infeasible model is called so (integer: %s)', async (integer) => {
  const { model, x, y } = corner({ integer });
  model.atLeast('too_much', [[x, 2], [y, 1]], 9); // prettier-ignore
  expect((await loadSolver()).solve(model, OPTIONS)).toBe('infeasible');
});

test('a NaN is refused by name, and the next solver works', async () => {
  const broken = corner();
  broken.y.cost = NaN;
  const solver = await loadSolver();
  expect(() => solver.solve(broken.model, OPTIONS)).toThrow('no finite number for y');
  const renewed = await loadSolver();
  expect(renewed).not.toBe(solver);
  expect(renewed.solve(corner().model, OPTIONS).values[0]).toBeCloseTo(2.75);
});

test('a curved column stops near the top of its curve, in GLPK and in the LP file', async () => {
  const model = new LinearModel(0.001);
  Object.assign(model.column('x', 0, 10, 2), { cost: 0.4, curvature: 2 });
  model.constant = 7;
  const { values } = (await loadSolver()).solve(model, OPTIONS);
  expect(values[0]).toBeCloseTo(2.2, 1);

  const result = (await loadHighs()).solve(lpText(model, []));
  expect(result.ObjectiveValue).toBeCloseTo(objectiveAt(model, values), 6);
});

test.each([false, true])('an unbounded model is a fault, not infeasible (integer: %s)', async (integer) => {
  const { model, x } = corner({ integer });
  const endless = Object.assign(model.column('endless', 0, Infinity), { cost: 1 });
  model.atLeast('above', [[endless, 1], [x, -1]], 0); // prettier-ignore
  const solver = await loadSolver();
  expect(() => solver.solve(model, OPTIONS)).toThrow('unbounded');
});

/** Even numbers that should add up to an odd one, but for `slack`. Branching takes years to see that they cannot. */
function parity(slack) {
  const model = new LinearModel();
  const picks = Array.from({ length: 61 }, (_, k) =>
    Object.assign(model.column(`x${k}`, 0, 1), { integer: true, cost: Math.sqrt(k) / 1e4 }),
  );
  const odd = Object.assign(model.column('odd', 0, slack), { cost: -1 });
  model.equal('sum', [...picks.map((pick) => [pick, 2]), [odd, 1]], 61);
  return model;
}

test('a search that finds nothing in time is out of time, not infeasible', async () => {
  expect((await loadSolver()).solve(parity(0), { ...OPTIONS, seconds: 0.02 })).toBe('out_of_time');
});

test('a solution says whether the clock stopped the search for a better one', async () => {
  const solver = await loadSolver();
  expect(solver.solve(parity(61), { ...OPTIONS, seconds: 0.5 }).isCutShort).toBe(true);
  expect(solver.solve(corner({ integer: true }).model, OPTIONS).isCutShort).toBe(false);
});
