import { expect, test } from 'vitest';
import { addDays, daysBetween, daysFrom } from '../../../src/domain/day';
import type { Task } from '../../../src/domain/task';
import { deadlineWarning } from '../../../src/insight/forecast/finish-in-words';
import { describeForecast, forecastProjects } from '../../../src/insight/forecast/forecast';
import { judgeForecasts, liveToTheEnd } from './calibration';
import { solve } from './solving';
import { factsWith, formatDay, MONDAY, planOf, task, worth } from './support';

/** A project with 60 hours left, after days on which two hours were planned and these were done. */
function forecastAfter(done: number[], fields: Partial<Task> = {}, settings = {}) {
  const dates = daysFrom(addDays(MONDAY, -done.length), done.length);
  const days = dates.map((date, t) => ({ date, planned: { P: 2 }, done: { P: done[t] } }));
  const totalHours = done.reduce((total, hours) => total + hours, 60);
  const facts = factsWith([task('P', { totalHours, max: 2, ...fields })], settings, days);
  return forecastProjects(facts, solve(facts))[0];
}

const repeated = (hours: number[]) =>
  Array(56 / hours.length)
    .fill(hours)
    .flat();

test('with little history the forecast says so, and its range is wider', () => {
  const [fresh, seasoned] = [forecastAfter([]), forecastAfter(repeated([2]))];
  expect([fresh.kind, seasoned.kind]).toEqual(['thin_history', 'from_history']);
  expect(describeForecast(fresh, formatDay).basis).toContain('little history');
  expect(daysBetween(fresh.earliest!, fresh.latest!)).toBeGreaterThan(
    daysBetween(seasoned.earliest!, seasoned.latest!),
  );
});

test('someone who does half of the plan takes about twice as long, well past the horizon', () => {
  const forecast = forecastAfter(repeated([2, 0]));
  expect(forecast.shareDone).toBe(0.5);
  expect(daysBetween(MONDAY, forecast.likely!)).toBeGreaterThan(52);
  expect(daysBetween(MONDAY, forecast.likely!)).toBeLessThan(66);
  expect(forecast.fan.at(-1)).toMatchObject({ date: forecast.latest, middle: 116 });
  expect(forecast.fan.every(({ low, middle, high }) => low <= middle && middle <= high)).toBe(true);
});

test('a deadline is likely to be met only where there is room to catch up', () => {
  const chanceWith = (max: number) =>
    forecastAfter(repeated([2, 2, 2, 0]), { max, returns: worth(0), deadline: addDays(MONDAY, 32) })
      .deadlineChance;
  expect(chanceWith(2)).toBeLessThan(0.1);
  expect(chanceWith(8)).toBeGreaterThan(0.8);
});

test('an overdue project is forecast at full speed, past the horizon too', () => {
  const forecast = forecastAfter(repeated([2]), { returns: worth(0), deadline: '2026-12-01' });
  expect(forecast.deadlineChance).toBe(0);
  expect(daysBetween(MONDAY, forecast.likely!)).toBeLessThan(33);
});

test('a holiday delays the forecast by its length', () => {
  const [working, away] = [[], daysFrom(addDays(MONDAY, 20), 7)].map((daysOff) =>
    forecastAfter(repeated([2]), {}, { daysOff }),
  );
  expect(daysBetween(working.likely!, away.likely!)).toBeCloseTo(7, -0.5);
});

test('a project that never gets planned has no finish, and a finished one no forecast', () => {
  expect(describeForecast(forecastAfter([], { pauses: [{ from: MONDAY }] }), formatDay).range).toContain(
    'no end in sight',
  );
  expect(forecastAfter([], { doneHours: 60 })).toBeUndefined();
});

test('the 80% range holds the true finish about that often', () => {
  const projects = [
    { max: 2 },
    { weeklyMin: 14, returns: worth(0) },
    { deadline: addDays(MONDAY, 18), max: 2.5, returns: worth(0) },
  ];
  const trials = Array.from({ length: 24 }, (_, seed) => {
    const facts = factsWith([task('P', { totalHours: 30, ...projects[seed % 3] })], {
      keyProject: 'P',
      horizon: 7,
    });
    const habits = { lostDay: seed % 2 ? 0.1 : 0.25, cutShort: 0.25 };
    return judgeForecasts(liveToTheEnd(facts, MONDAY, habits, seed, [5]));
  }).flat();
  const coverage = trials.filter(({ held }) => held).length / trials.length;
  expect(coverage).toBeGreaterThanOrEqual(0.65);
  expect(coverage).toBeLessThanOrEqual(0.96);
});

test('projects compete for the same days, and one that comes after another waits for it', () => {
  const due = { totalHours: 30, max: 4, deadline: addDays(MONDAY, 17) };
  const forecastsOf = (...tasks: Task[]) => {
    const facts = factsWith(tasks, { budgets: { hours: 4 } });
    return forecastProjects(facts, solve(facts));
  };
  expect(forecastsOf(task('A', due))[0].deadlineChance).toBeGreaterThan(0.85);
  expect(forecastsOf(task('A', due), task('B', due))[1].deadlineChance).toBeLessThan(0.6);
  const [first, second] = forecastsOf(task('B', { totalHours: 8, after: 'A' }), task('A', due));
  expect([first.task, second.task]).toEqual(['A', 'B']);
  expect(daysBetween(first.latest!, second.latest!)).toBeGreaterThanOrEqual(2);
});

test('a deadline is called at risk by its chance, by the date shown, or by a shortfall', () => {
  const project = { ...task('P'), totalHours: 9, deadline: '2027-01-20' };
  const warning = (date: string, chance?: number, fields = {}) =>
    deadlineWarning(project, planOf([{}], fields), { kind: 'planned', date }, chance, formatDay);
  expect([warning('2027-01-18'), warning('2027-01-18', 0.6)]).toEqual([undefined, undefined]);
  expect(warning('2027-01-18', 0.55)?.words).toBe('Its deadline, <2027-01-20>, is at risk if hours slip');
  expect(warning('2027-01-21')?.words).toBe('Its deadline, <2027-01-20>, is at risk');
  const shortfalls = [{ task: 'P', kind: 'deadline', by: '2027-01-20', hours: 1, unproven: true }];
  expect(warning('2027-01-21', 0, { shortfalls })).toEqual({
    words: 'It may not all fit before its deadline, <2027-01-20>',
    isShortfall: true,
  });
});
