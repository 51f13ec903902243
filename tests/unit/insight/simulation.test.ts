import { expect, test } from 'vitest';
import { loadOf } from '../../../src/domain/capacity';
import { addDays, daysBetween } from '../../../src/domain/day';
import { totalHours } from '../../../src/domain/hours';
import { TEMPLATES } from '../../../src/domain/templates';
import { earliestDeadlineFirst, timetablePolicy } from '../../../src/insight/simulation/hand-policies';
import { live } from '../../../src/insight/simulation/live';
import { drawLuck, USUAL_HABITS } from '../../../src/insight/simulation/luck';
import { scoreOf } from '../../../src/insight/simulation/score';
import { simulate } from '../../../src/insight/simulation/simulate';
import { solver } from './solving';
import { factsWith, MONDAY, task, worth } from './support';

const goodLuck = { energyFactor: 1, recoveryHours: 4, shareDone: () => 1 };

test('every policy meets the same luck, so policies that plan alike score alike', () => {
  const facts = factsWith([task('A', { dailyMin: 2, max: 2, totalHours: 10 })]);
  const run = (seed: number) => simulate(facts, MONDAY, { days: 14, runs: 4, seed }, solver);
  const { results } = run(1);
  expect(results[0].estimates.finishDay!.high).toBeGreaterThan(results[0].estimates.finishDay!.mean);
  for (const { allotLead } of results.slice(1, 3))
    expect(allotLead?.finishDay).toEqual({ mean: 0, low: 0, high: 0 });
  expect(run(1).results).toEqual(results);
  expect(run(2).results).not.toEqual(results);
});

test('the moving window puts a duty off for ever, and Allot does it', () => {
  const facts = factsWith([task('Duty', { weeklyMin: 7, returns: worth(0) })]);
  const [allot, moving] = simulate(facts, MONDAY, { days: 14, runs: 2, seed: 1 }, solver).results;
  expect(moving.estimates.minimumHoursMet?.mean).toBe(0);
  expect(allot.estimates.minimumHoursMet?.mean).toBeGreaterThan(0.7);
});

test.each(TEMPLATES)(
  'the baselines made by hand meet every duty of “$title” when nothing goes wrong',
  ({ settingsFor }) => {
    const facts = { settings: settingsFor(MONDAY), days: [], calendars: [] };
    for (const policy of [earliestDeadlineFirst, timetablePolicy()]) {
      expect(
        scoreOf(
          live(facts, MONDAY, 63, policy, () => goodLuck),
          undefined,
        ),
      ).toMatchObject({ minimumsMet: 1, deadlinesMet: 1 });
    }
  },
);

test('a baseline does less on a low afternoon, and its duties first', () => {
  const facts = factsWith(
    [task('Extra', { max: 8 }), task('Duty', { totalHours: 4, deadline: addDays(MONDAY, 1) })],
    { budgets: { hours: 16 } },
  );
  const { hours } = earliestDeadlineFirst(facts, MONDAY, 0.6);
  expect(hours.Duty).toBe(4);
  expect(loadOf(facts.settings.tasks, hours).energy).toBe(80);
});

test('recovery that does not fit makes an overloaded day, and takes optional hours first', () => {
  const facts = factsWith([task('Duty', { emotion: 30, weeklyMin: 3, returns: worth(0) }), task('Extra')]);
  const [day] = live(
    facts,
    MONDAY,
    1,
    () => ({ hours: { Duty: 3, Extra: 3 } }),
    () => goodLuck,
  ).days;
  expect(day).toMatchObject({
    isHeavy: true,
    isOverloaded: true,
    record: { done: { Duty: 3, Extra: 1 }, recoveryHours: 4 },
  });
  expect(totalHours(day.record.planned)).toBe(6);
});

test('days are lost in runs: 12% after a worked day, and 32% after a lost one', () => {
  const { settings } = factsWith([task('A')]);
  const lost = Array.from(
    { length: 20_000 },
    (_, day) => drawLuck(settings, USUAL_HABITS, 1, day).shareDone('A') === 0,
  );
  const after = (wasLost: boolean) => {
    const next = lost.filter((_, day) => lost[day - 1] === wasLost);
    return next.filter(Boolean).length / next.length;
  };
  expect(Math.abs(after(false) - 0.12)).toBeLessThan(0.01);
  expect(Math.abs(after(true) - 0.32)).toBeLessThan(0.025);
});

test('swing and bunching tell a lumpy week from a level one', () => {
  const scoreWith = (week: number[]) => {
    const policy = (_: unknown, date: string) => ({ hours: { A: week[daysBetween(MONDAY, date)] } });
    return scoreOf(
      live(factsWith([task('A')]), MONDAY, 7, policy, () => goodLuck),
      undefined,
    );
  };
  expect(scoreWith([4, 4, 0, 0, 0, 0, 2])).toMatchObject({ swing: 0.5, bunching: 0.8 });
  expect(scoreWith([1, 1, 1, 1, 1, 1, 1])).toMatchObject({ swing: 0, bunching: 2 / 7 });
});
