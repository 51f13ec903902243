import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { event, ics } from '../formats/ics';
import { workspace } from './support';

const task = { energy: 5, emotion: 2, min: 1, max: 3, returns: { K: 0.5 }, weekly_min: 5 };
const lesson = 'SUMMARY:Scales|DTSTART:20270120T100000|DURATION:PT1H|TRANSP:TRANSPARENT';
const { allot } = workspace({
  'week.json': JSON.stringify({ version: 1, horizon: 3, tasks: { Piano: task } }),
  'odd.csv': 'Dag;Vad;Tid\n2027-01-18;Piano;6',
  'wide.csv': 'Date,Piano,Mood\n2027-01-18,30,3',
  'export.zip': zipSync({
    'Lessons.ics': strToU8(ics(event(`${lesson}|X-APPLE-TRAVEL-DURATION:PT30M`))),
    'Home.ics': strToU8(ics(event('SUMMARY:Vacation|DTSTART:20270121|DTEND:20270123'))),
  }),
});
const plan = (...args: string[]) => allot('plan', 'week.json', '--date', '2027-01-20', '--json', ...args);

test('a log whose columns cannot be told names the flag that points at them', () => {
  expect(plan('--log', 'odd.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--log-columns'),
  });
  expect(plan('--log', 'odd.csv', '--log-columns', 'when=1').stderr).toContain('Must be one of date, task');
  const { stdout } = plan('--log', 'odd.csv', '--log-columns', 'date=1,task=vad,minutes=3');
  expect(JSON.parse(stdout).this_week[0].done_before).toBeCloseTo(0.1);
});

test('a guessed unit, and a column that is no task, are named', () => {
  const { stdout, stderr } = plan('--log', 'wide.csv');
  expect(JSON.parse(stdout).this_week[0].done_before).toBe(0.5);
  expect(stderr).toMatch(/no task "Mood"[^]*read as minutes/);
});

test("a zip's calendars and days away are named, and the way to a task's events is busy", () => {
  const { stdout, stderr } = plan('--task-calendar', 'Piano=export.zip');
  expect(JSON.parse(stdout).days[0].busy_hours).toBe(0.5);
  expect(stderr).toMatch(
    /though marked free: "Scales"[^]*"Lessons", "Home"[^]*2027-01-21 to 2027-01-22 \("Vacation"\)/,
  );
});
