import ICAL from 'ical.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import researcher from '../../cases/researcher.json';
import { event, ics } from '../formats/ics';
import { fixture } from '../formats/support';
import { workspace } from './support';

const week = { ...researcher.config, horizon: 7 };
const { folder, allot } = workspace({
  'week.json': JSON.stringify(week),
  'short.json': JSON.stringify({ ...week, budgets: { hours: 3 } }),
  'late.json': JSON.stringify({ horizon: 2, tasks: { GC: { deadline: '2026-01-19' } } }),
  'timed.json': JSON.stringify({
    version: 1,
    horizon: 8,
    day_starts: '04:00',
    planning_hours: { from: '18:00', to: '01:00' },
    commitments: [{ name: 'Choir', from: '19:00', to: '23:00', days: ['mon'] }],
    tasks: {
      'a;b': {
        name: '論文, part 1; draft',
        energy: 10,
        emotion: 5,
        min: 2,
        max: 2,
        daily_min: 2,
        returns: { K: 1 },
      },
      WALK: { name: 'Walk', energy: 5, emotion: -3, min: 1, max: 1, daily_min: 1, returns: {} },
    },
  }),
  'none.json': '{"version": 1, "tasks": {}}',
  'full.json': fixture('config-v1.json'),
  'typo.json': '{"version": 1,\n"horizn": 7}',
  'log.csv': Buffer.from(
    '\uFEFFDate;Task;Hours\r\n18.01.2027;green card;2,5\r\n19.01.2027;Social;4:10\r\n',
    'utf16le',
  ),
  'swap.csv': 'date,task,hours\n01/02/2027,Social,4',
  'unknown.csv': 'date,task,hours\n2027-01-18,Teachng,1',
  'dentist.ics': ics(event('DTSTART:20270119T090000|DURATION:PT90M'), event('SUMMARY:Odd|DTSTART:soon')),
  'lectures.ics': ics(event('DTSTART:20270105T130000|DURATION:PT3H|RRULE:FREQ=WEEKLY')),
});

const planOf = (line: string) => JSON.parse(allot('plan', '--json', ...line.split(' ')).stdout);

test('with no configuration, plan prints the researcher template in plain words', () => {
  const { status, stdout, stderr } = allot('plan', '--date', '2027-01-18');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^Plan for Mon 18 Jan 2027\n.*\d\d:\d\d-\d\d:\d\d {2}Green card.*Energy.*Green card.*Outlook.*Tue 16 Feb/s,
  );
  expect(stdout).not.toMatch(/\bGC\b|undefined|NaN|\u00a0|.{101}/);
});

test('the JSON lists every active task on every day, and the morning when there are two stages', () => {
  const plan = planOf('full.json --date 2027-01-21');
  expect(plan).toMatchObject({
    utility: expect.any(Number),
    objective: expect.any(Number),
    status: 'solved',
  });
  expect(plan.days).toHaveLength(21);
  for (const hours of [plan.days[0].morning, ...plan.days.map((day) => day.hours)]) {
    expect(Object.keys(hours).sort()).toEqual(['12', 'THESIS', '__proto__']);
  }
  expect(plan.days[0]).toMatchObject({ date: '2027-01-21', hours: { THESIS: 2 }, busy_hours: 0 });
  expect(plan.days[1].morning).toBeUndefined();
});

test("the log counts, and today's hours include what is logged", () => {
  const plan = planOf('week.json --date 2027-01-19 --log log.csv');
  expect(plan.days[0].hours.SOC).toBeCloseTo(4 + 10 / 60);
  expect(plan.projects).toMatchObject([{ task: 'GC', done_before: 32.5 }]);
  expect(planOf('week.json --date 2027-02-01 --log swap.csv --date-order dmy').days[0].hours.SOC).toBe(4);
});

test('calendars take time or stand for a task, and what is left out is named', () => {
  const calendars = [
    '--calendar',
    'dentist.ics',
    '--calendar',
    'dentist.ics',
    '--task-calendar',
    'Teaching=lectures.ics',
  ];
  const { status, stdout, stderr } = allot(
    'plan',
    'week.json',
    '--date',
    '2027-01-19',
    '--json',
    ...calendars,
  );
  const [today] = JSON.parse(stdout).days;
  expect([status, today.busy_hours, today.budget.hours]).toEqual([0, 1.5, 14.5]);
  expect(today.hours.SCH).toBeGreaterThanOrEqual(3);
  expect(stderr).toContain('dentist.ics: Line 7: "Odd" was left out');
});

test('today is listed in the order of the clock, from --now, and wide names line up', () => {
  expect(planOf('timed.json --date 2027-01-18').days[0].timeline).toEqual([
    { task: 'WALK', from: '2027-01-18T18:00', to: '2027-01-18T19:00' },
    { task: 'a;b', from: '2027-01-18T23:00', to: '2027-01-19T01:00' },
  ]);
  expect(allot('plan', 'timed.json', '--date', '2027-01-18', '--now', '9:05').stdout).toContain(
    [
      'Plan for Mon 18 Jan 2027, from 09:05\n',
      '  18:00-19:00  Walk                 1 h',
      '  19:00-23:00  (Choir)',
      '  23:00-01:00  論文, part 1; draft  2 h',
    ].join('\n'),
  );
});

test('once the day is over, tomorrow is shown, and a first day owes nothing', () => {
  const { stdout } = allot('plan', '--template', 'student', '--date', '2027-01-24', '--now', '23:45');
  expect(stdout).toMatch(/No time is left today\.\n\nTomorrow\n {2}\d\d:\d\d-/);
  expect(stdout).not.toContain('What does not fit');
});

test('--ics writes seven days with alarms and lasting UIDs, and reading it back takes no time away', () => {
  const exported = (...more: string[]) => {
    allot('plan', 'timed.json', '--date', '2027-01-18', '--ics', 'plan.ics', ...more);
    const text = readFileSync(join(folder, 'plan.ics'), 'utf8');
    return ICAL.Component.fromString(text)
      .getAllSubcomponents('vevent')
      .map((each) => new ICAL.Event(each));
  };
  const events = exported();
  const uids = events.map(({ uid }) => uid);
  expect(new Set(uids).size).toBe(14);
  expect(events[1].summary).toBe('論文, part 1; draft');
  expect(events[1].startDate.toJSDate()).toEqual(new Date('2027-01-18T23:00'));
  expect(events.every(({ component }) => component.getFirstSubcomponent('valarm'))).toBe(true);
  expect(exported('--now', '20:00').map(({ uid }) => uid)).toEqual(uids.slice(1));
  const { days } = planOf('timed.json --date 2027-01-18 --calendar plan.ics');
  expect(days.map((day) => day.busy_hours)).toEqual(Array(8).fill(0));
});

test('a plan with shortfalls names them and exits 0', () => {
  const { status, stdout } = allot('plan', 'short.json', '--date', '2027-01-18');
  expect(status).toBe(0);
  expect(stdout).toMatch(/What does not fit.*Teaching .* short of its weekly minimum by Sun 24 Jan/s);
  const shortfall = { task: 'SCH', kind: 'weekly_min', by: '2027-01-24', hours: expect.any(Number) };
  expect(planOf('short.json --date 2027-01-18').shortfalls).toContainEqual(shortfall);
});

test('overdue work is given with the whole date on which it was due', () => {
  const { stdout } = allot('plan', 'late.json', '--date', '2027-01-18');
  expect(stdout).toContain('70 h left to do, which was due on Mon 19 Jan 2026');
});

test('a configuration with no tasks has an empty plan', () => {
  expect(allot('plan', 'none.json').stdout).toContain('Nothing is planned today.');
});

test('--lp writes the model, and a plan is still printed when time runs out', () => {
  const plan = planOf('week.json --lp week.lp --gap 0.01 --time-limit 0.0001');
  expect([plan.status, plan.days.length]).toEqual(['time_limit', 7]);
  expect(readFileSync(join(folder, 'week.lp'), 'utf8')).toMatch(/maximize.*subject to.*end/is);
});

test.each([
  ['plan typo.json', 'typo.json: Line 2: horizn is not a known field. Did you mean "horizon"?'],
  ['plan missing.json', 'missing.json: There is no such file'],
  ['plan .', '.: This is a folder'],
  ['plan log.csv', 'log.csv: This is a CSV table, not a configuration.'],
  [
    'plan --log swap.csv',
    'swap.csv: Line 2: "01/02/2027" is ambiguous, as day and month could be swapped. Add --date-order',
  ],
  [
    'plan --log unknown.csv',
    'unknown.csv: Line 2: the configuration has no task "Teachng". The nearest is "Teaching".',
  ],
  ['plan --task-calendar lectures.ics', 'Must be a task, "=" and a file.'],
  ['plan --date 2027-02-30', '--date is "2027-02-30". Must be a date'],
  ['plan --gap -1', '--gap is "-1". Must be a number from 0 to 1.'],
  ['plan --log --json', '--log needs a value'],
  ['plan --log log.csv --log swap.csv', '--log is given twice.'],
  ['plan --jsno', '"--jsno" is not an option of allot plan. Did you mean --json?'],
  ['plan --config week.json', '"--config" is not an option of allot plan. See --help.'],
  ['--json plan', '"--json" is not an option of allot serve. See --help.'],
  ['plan ', 'CONFIG is an empty argument.'],
  ['plan --task-calendar Gardening=lectures.ics', 'the configuration has no task "Gardening".\n'],
  ['week.json', '"week.json" is not a command. Did you mean "plan week.json"?'],
  ['export', '"export" is not a command. See allot --help.'],
  ['plan --lp week.json', 'It names the file to write'],
  ['plan --calendar dentist.ics --ics ./dentist.ics', 'That file is also being read.'],
  ['plan --now 25:00', '--now is "25:00". Must be a time from 00:00 to 23:59.'],
  ['plan week.json short.json', '"short.json" is one argument too many.'],
  ['paln', '"paln" is not a command. Did you mean "plan"?'],
])('allot %s exits 2 with one message', (line, message) => {
  const { status, stdout, stderr } = allot(...line.split(' '));
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(message);
});

test('there is a version, and help for the whole and for each command', () => {
  expect(allot('--version').stdout).toBe(`${version}\n`);
  const commands = [...allot('--help').stdout.matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name);
  expect(commands).toEqual(['serve', 'plan', 'simulate', 'sensitivity']);
  for (const name of commands) expect(allot(name, '--help').stdout).toContain(`Usage: allot ${name}`);
});
