import { expect, test } from 'vitest';
import { describeExplanation } from '../../../src/insight/reasons/explanation';
import { describeForecast, forecastProjects } from '../../../src/insight/forecast/forecast';
import { planQuality } from '../../../src/insight/history/quality';
import { explain } from '../../../src/insight/reasons/explain';
import { simulate } from '../../../src/insight/simulation/simulate';
import { wildProblem } from '../../support/odd-problems';
import { solve, solver } from './solving';
import { formatDay } from './support';

test.each([1, 2, 3, 4, 24])(
  'odd problem %i is explained, forecast, measured and lived in sound figures',
  (seed) => {
    const { facts, today } = wildProblem(seed);
    const plan = solve(facts, facts.settings, today);
    const { date } = plan.days[seed % plan.days.length];
    const sentences = [
      ...facts.settings.tasks.map(({ id }) =>
        describeExplanation(explain(facts, plan, id, date), facts.settings, formatDay),
      ),
      ...forecastProjects(facts, plan).flatMap((forecast) =>
        Object.values(describeForecast(forecast, formatDay)).filter(Boolean),
      ),
    ];
    for (const sentence of sentences) {
      expect(sentence).toMatch(/\.$/);
      expect(sentence).not.toMatch(/NaN|undefined|Infinity/);
    }
    const figures = [
      planQuality(facts.settings, plan),
      simulate(facts, today, { days: 2, runs: 1, seed }, solver),
    ];
    JSON.stringify(figures, (key, value) => {
      if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
      return value;
    });
  },
);
