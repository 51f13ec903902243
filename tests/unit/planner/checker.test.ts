import { expect, test } from 'vitest';
import { DEFAULT_AFTERNOON } from '../../../src/domain/defaults';
import { withTask } from '../../../src/domain/settings';
import { faultsOf } from '../../../src/planner/checker/faults';
import { makePlan } from '../../../src/planner/make-plan';
import { buildProblem } from '../../../src/planner/problem/build-problem';
import { fixedSchedule } from '../../../src/planner/problem/schedule';
import { MONDAY } from '../../support/odd-problems';
import { paper, solver, withBudgets } from '../../support/planning';
import { refereeFor } from '../../support/referee';
import { factsOf } from '../../support/seeded-problems';

const base = paper({ horizon: 2 });
const lunch = { name: 'Lunch', from: '10:30', to: '11:30', date: MONDAY };
const twoStages = { ...base, afternoon: DEFAULT_AFTERNOON };

test.each([
  ['block', base, { GC: 0.5 }],
  ['block', base, { JOB: 4.25 }],
  ['step', base, { GC: 1.1 }],
  ['block', withTask(base, 'GC', { days: ['tue'] }), { GC: 1 }],
  ['progress', withTask(base, 'GC', { doneHours: 99 }), { GC: 2 }],
  ['weekly_max', withTask(base, 'JOB', { weeklyMax: 3 }), { JOB: 4 }],
  ['time', withBudgets(base, { hours: 3 }), { REST: 4 }],
  ['energy', base, { GC: 6, SCH: 2 }],
  ['emotion', withBudgets(base, { emotion: 30 }), { GC: 3 }],
  ['recovery', withBudgets(base, { hours: 6, emotion: 40 }), { GC: 3 }],
  ['order', withTask(base, 'JOB', { after: 'GC' }), { JOB: 1 }],
  ['window', withTask(base, 'JOB', { times: [{ from: '09:00', to: '11:00' }] }), { JOB: 3 }],
  [
    'placement',
    { ...base, planningHours: { from: '09:00', to: '13:00' }, commitments: [lunch] },
    { JOB: 1, GC: 1, RES: 1 },
  ],
  ['morning', twoStages, { JOB: 1 }, { JOB: 2 }],
  ['morning_time', withBudgets(twoStages, { hours: 6 }), { REST: 4 }, { REST: 4 }],
  ['morning_energy', twoStages, { GC: 4 }, { GC: 4 }],
])('the checker finds a broken %s', (rule, settings, today, morning = {}) => {
  const problem = buildProblem(factsOf(settings), MONDAY);
  const listed = (hours) => problem.tasks.map(({ id }) => hours[id] ?? 0);
  const empty = fixedSchedule(problem);
  const hours = empty.hours.map((kept, slot) => (problem.slotDays[slot] === 0 ? listed(today) : kept));
  const broken = faultsOf(problem, { hours, morning: settings.afternoon ? listed(morning) : [] });
  expect(faultsOf(problem, empty)).toEqual([]);
  expect(new Set(broken.map((fault) => fault.split(' ')[0]))).toEqual(new Set([rule]));
});

test.each([false, true])("a solver's wrong answer never reaches the user (pacing %s)", (pacing) => {
  const wrong = {
    solve(model, options) {
      const solution = solver.solve(model, options);
      return typeof solution === 'string'
        ? solution
        : { ...solution, values: solution.values.map((value) => value * 1.3) };
    },
  };
  const facts = factsOf(paper({ pacing }));
  expect(refereeFor(facts, MONDAY).judge(makePlan(facts, MONDAY, wrong)).faults).toEqual([]);
});
