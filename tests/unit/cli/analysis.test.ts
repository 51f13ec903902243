import { expect, test } from 'vitest';
import { writeConfig } from '../../../src/formats/config';
import { factsWith, MONDAY, task } from '../insight/support';
import { workspace } from './support';

const { settings } = factsWith([task('P', { name: 'Thesis', totalHours: 12, weeklyMin: 4 })]);
const { allot } = workspace({ 'life.json': writeConfig(settings) });
const simulate = (...flags: string[]) =>
  allot('simulate', 'life.json', '--date', MONDAY, '--days', '14', ...flags);

test('simulate prints JSON for four policies with intervals, and its progress apart', () => {
  const { status, stdout, stderr } = simulate('--runs', '3', '--seed', '7', '--json');
  const { policies, ...run } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(run).toEqual({ date: MONDAY, days: 14, runs: 3, seed: 7, project: 'P' });
  expect(policies.map(({ policy }: { policy: string }) => policy)).toEqual([
    'allot',
    'moving_window',
    'earliest_deadline',
    'timetable',
  ]);
  expect(policies[0]).toMatchObject({
    minimums_met: { mean: 1, low: 1, high: 1 },
    deadlines_met: null,
    finished_runs: 3,
  });
  expect(policies[2].allot_lead.finish_day.mean).toBeCloseTo(
    policies[0].finish_day.mean - policies[2].finish_day.mean,
  );
  expect(stderr).toMatch(/\[#+\] 100%\n$/);
});

test('simulate prints a table, and says when one run gives no intervals', () => {
  const { stdout } = simulate('--runs', '1');
  expect(stdout).toContain('One run gives no confidence intervals.');
  expect(stdout).toMatch(/Runs that finished +1 of 1/);
});

test('simulate refuses a count that it cannot use, by name', () => {
  expect(simulate('--runs', '0')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--runs'),
  });
});

test('sensitivity reports the finish and the weekly hours at both ends of five parameters', () => {
  const { base, parameters } = JSON.parse(
    allot('sensitivity', 'life.json', '--date', MONDAY, '--json').stdout,
  );
  const [{ finish }] = JSON.parse(allot('plan', 'life.json', '--date', MONDAY, '--json').stdout).projects;
  expect(base).toEqual({ finish, weekly_hours: { P: expect.closeTo(12) } });
  expect(parameters).toHaveLength(5);
  expect(parameters[0]).toMatchObject({ low: { days_later: 0 }, high: { days_later: 0 } });
  expect(allot('sensitivity', 'life.json', '--date', MONDAY).stdout).toContain(
    `Thesis: 12 h in the coming week; finish ${finish}.`,
  );
});
