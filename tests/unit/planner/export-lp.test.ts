import { expect, test } from 'vitest';
import { addDays } from '../../../src/domain/day';
import { withTask } from '../../../src/domain/settings';
import { TEMPLATES } from '../../../src/domain/templates';
import { exportLp } from '../../../src/planner/export-lp';
import { loadHighs } from '../../bench/highs';
import { MONDAY } from '../../support/odd-problems';
import { paper, planFor, withBudgets } from '../../support/planning';
import { factsOf, seededProblem } from '../../support/seeded-problems';

const highs = await loadHighs();
const solveElsewhere = (text) => highs.solve(text, { mip_rel_gap: 0.01, output_flag: false });
const cautious = { ...seededProblem('recourse and pacing', 3).settings, risk: { mode: 'cvar', alpha: 0.7 } };

const onTheClock = {
  ...withTask(withTask(paper({ horizon: 5 }), 'RES', { times: [{ from: '09:00', to: '12:00' }] }), 'JOB', {
    after: 'GC',
  }),
  planningHours: { from: '08:00', to: '19:00' },
  commitments: [{ name: 'Class', from: '10:00', to: '11:30', date: MONDAY }],
};

test.each([
  ['the paper', paper()],
  ['a project that ends', withTask(paper(), 'GC', { doneHours: 86, deadline: addDays(MONDAY, 10) })],
  ['a template', { ...TEMPLATES[1].settingsFor(MONDAY), horizon: 10 }],
  ['heavy days, two stages and CVaR', { ...cautious, horizon: 5, pacing: false }],
  ['the same with pacing', { ...cautious, horizon: 5 }],
  ['commitments, times and order', onTheClock],
])('another solver lands within 2 percent of our objective on %s', (_, settings) => {
  const plan = planFor(settings);
  expect(plan.shortfalls).toEqual([]);
  const result = solveElsewhere(exportLp(factsOf(settings), plan));
  expect(result.Status).toBe('Optimal');
  expect(Math.abs(result.ObjectiveValue / plan.objective - 1)).toBeLessThan(0.02);
});

test('with a shortfall, another solver finds that it cannot be smaller', () => {
  const settings = withBudgets(paper({ horizon: 7 }), { hours: 4 });
  const plan = planFor(settings);
  const { Columns } = solveElsewhere(exportLp(factsOf(settings), plan));
  const missed = Object.values(Columns).filter(({ Name }) => /^weekly_min_.*_missed$/.test(Name));
  expect(missed.reduce((total, { Primal }) => total + Primal, 0)).toBeCloseTo(9, 1);
  expect(plan.shortfalls.reduce((total, { hours }) => total + hours, 0)).toBeCloseTo(9, 2);
});

test("a task's name and id stay inside a comment", () => {
  const plain = paper({ horizon: 2 });
  const settings = withTask(plain, 'JOB', { id: 'a b\nEnd', name: 'Jobs\r\nEnd\u2028Maximize é' });
  const modelOf = (chosen) => exportLp(factsOf(chosen), planFor(chosen)).split('\n');
  const withoutComments = (lines) => lines.filter((line) => !line.startsWith('\\'));
  expect(withoutComments(modelOf(settings))).toEqual(withoutComments(modelOf(plain)));
  expect(modelOf(settings).join('')).toMatch(/^[ -~]*$/);
});
