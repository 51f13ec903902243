import { expect, test } from 'vitest';
import { daysFrom } from '../../../src/domain/day';
import { DEFAULT_AFTERNOON, DEFAULT_SETTINGS } from '../../../src/domain/defaults';
import { sum } from '../../../src/domain/hours';
import { learnAfternoon, learnRecovery } from '../../../src/domain/learning';
import { drawIndex, drawNormal, seededRandom } from '../../../src/insight/simulation/random';

const { scenarios } = DEFAULT_SETTINGS;
const dates = daysFrom('2027-01-04', 200);
const distance = (a: number[], b: number[]) => sum(a, (p, s) => Math.abs(p - b[s])) / 2;
const reports = (hours: number[]) =>
  hours.map((recoveryHours, t) => ({ date: dates[t], done: {}, recoveryHours }));

test.each([
  { truth: [0.4, 0.3, 0.2, 0.1], noise: 0 },
  { truth: [0.1, 0.2, 0.3, 0.4], noise: 0 },
  { truth: [0.1, 0.2, 0.3, 0.4], noise: 0.5 },
  { truth: [0.1, 0.6, 0.2, 0.1], noise: 0.25 },
  { truth: [0, 0, 0, 1], noise: 0 },
])(
  '200 reports bring recovery within 0.1 of $truth, and nothing falls to 0 (noise $noise)',
  ({ truth, noise }) => {
    const random = seededRandom(1);
    const hours = dates.map(
      () => scenarios.recoveryHours[drawIndex(truth, random)] + noise * drawNormal(random),
    );
    const { learnt, reports: count } = learnRecovery(scenarios, reports(hours));
    expect(count).toBe(200);
    expect(distance(learnt, truth)).toBeLessThan(0.1);
    expect(Math.min(...learnt)).toBeGreaterThan(0.005);
  },
);

test('200 check-ins bring the afternoon within 0.1 of the truth, and nothing falls to 0', () => {
  const [truth, random] = [[0.7, 0.3, 0], seededRandom(1)];
  const days = dates.map((date) => ({
    date,
    done: {},
    midday: { energyFactor: DEFAULT_AFTERNOON.energyFactors[drawIndex(truth, random)], morning: {} },
  }));
  const { learnt } = learnAfternoon(DEFAULT_AFTERNOON, days);
  expect(distance(learnt, truth)).toBeLessThan(0.1);
  expect(learnt[2]).toBeCloseTo(2.5 / 210);
});

test('editing a report gives what the right report would have given', () => {
  const mistaken = reports([1, 4, 2]);
  const edited = mistaken.with(1, { ...mistaken[1], recoveryHours: 1 });
  expect(learnRecovery(scenarios, edited)).toEqual(learnRecovery(scenarios, reports([1, 1, 2])));
  expect(learnRecovery(scenarios, edited).learnt[3]).toBeLessThan(
    learnRecovery(scenarios, mistaken).learnt[3],
  );
});

test('with no reports the assumed probabilities stand', () => {
  expect(distance(learnRecovery(scenarios, []).learnt, scenarios.probabilities)).toBeCloseTo(0);
});

test('a report far beyond every scenario counts for the longest', () => {
  expect(
    distance(learnRecovery(scenarios, reports([24])).learnt, [4 / 11, 3 / 11, 2 / 11, 2 / 11]),
  ).toBeCloseTo(0);
});
