import { expect, test } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import { expectedFinish } from '../../../src/insight/forecast/expected-finish';
import { pastWeeks } from '../../../src/insight/history/past-weeks';
import { livedQuality, planQuality } from '../../../src/insight/history/quality';
import { estimateOf } from '../../../src/insight/simulation/statistics';
import { factsWith, MONDAY, planOf, task } from './support';

const project = task('P', { totalHours: 40, doneHours: 4, emotion: 30, weeklyMin: 7 });
const projects = [{ task: 'P', doneBefore: 4 }];
const logOf = (hours: number[]) =>
  daysFrom(MONDAY, hours.length).map((date, t) => ({ date, done: { P: hours[t] } }));

test('measures a plan’s completion, energy use and emotional variance', () => {
  const quality = planQuality(factsWith([project]).settings, planOf([{ P: 1 }, { P: 3 }], { projects }));
  expect(quality.completion).toEqual([{ task: 'P', shares: [0.125, 0.2] }]);
  expect(quality.energyUse).toEqual({ shares: [0.1, 0.3], mean: 0.2 });
  expect(quality.emotion).toMatchObject({
    loads: [30, 90],
    mean: 60,
    variance: 900,
    spread: 30,
    heavyDays: 1,
  });
  expect(quality.stability.mean).toBeNull();
});

test('a day is stable as far as it matches the same day a week earlier', () => {
  const week = Array(7).fill({ A: 2 });
  const { stability } = planQuality(
    factsWith([task('A'), task('B')]).settings,
    planOf([...week, { A: 2 }, { A: 1, B: 1 }, { B: 2 }]),
  );
  expect(stability).toEqual({ shares: [...Array(7).fill(null), 1, 0.5, 0], mean: 0.5 });
});

test('measures what was done from the first logged day to yesterday, unlogged days as empty', () => {
  const [first, , third, today] = logOf([2, 0, 2, 4]);
  const facts = factsWith([project], {}, [first, { ...third, roughMorning: true }, today]);
  const quality = livedQuality(facts, today.date);
  expect(quality.completion[0].shares).toEqual([0.15, 0.15, 0.2]);
  expect(quality.energyUse.shares).toEqual([0.2, 0, 20 / 70]);
  expect(livedQuality(factsWith([project]), MONDAY).dates).toEqual([]);
});

test('past weeks ask only for the days that counted, and for no more than a project had left', () => {
  const nearlyDone = { ...project, totalHours: 15 };
  const facts = factsWith([nearlyDone], { daysOff: daysFrom(MONDAY, 2) }, logOf([0, 0, 1, 1, 1, 1, 1, 4, 1]));
  expect(pastWeeks(facts, addDays(MONDAY, 16))).toEqual([
    { start: MONDAY, minimums: [{ task: 'P', need: 5, done: 5, met: true }] },
    { start: '2027-01-11', minimums: [{ task: 'P', need: 6, done: 5, met: false }] },
  ]);
  expect(pastWeeks(facts, addDays(MONDAY, 6))).toEqual([]);
});

test('a finish past the horizon continues the plan’s pace, around days off', () => {
  const plan = planOf(Array(14).fill({ P: 2 }), { projects });
  const finishWith = (settings = {}) => expectedFinish(factsWith([project], settings).settings, plan, 'P');
  expect(finishWith()).toEqual({ kind: 'estimated', date: '2027-01-21' });
  expect(finishWith({ daysOff: ['2027-01-19'] })).toEqual({ kind: 'estimated', date: '2027-01-22' });
});

test('a project with no planned hours has no finish, and one with none left is finished', () => {
  const { settings } = factsWith([project]);
  expect(expectedFinish(settings, planOf([{}], { projects }), 'P').kind).toBe('stalled');
  expect(
    expectedFinish(settings, planOf([{}], { projects: [{ task: 'P', doneBefore: 40 }] }), 'P').kind,
  ).toBe('finished');
});

test('confidence intervals follow Student’s t', () => {
  expect(estimateOf([1, 2, 3])?.high).toBeCloseTo(2 + 4.303 / Math.sqrt(3));
  expect(estimateOf([...Array(5).fill(0), ...Array(5).fill(6)])?.high).toBeCloseTo(3 + 2.262, 1);
  expect(estimateOf([5])).toEqual({ mean: 5 });
});

test('letting a week go leaves the weeks before it on record', () => {
  const facts = factsWith([task('P', { weeklyMin: 7, started: '2027-01-18' })], {}, logOf(Array(8).fill(1)));
  expect(pastWeeks(facts, '2027-01-18').map(({ minimums }) => minimums)).toEqual([
    [{ task: 'P', need: 7, done: 7, met: true }],
    [],
  ]);
});
