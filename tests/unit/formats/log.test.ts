import { describe, expect, test } from 'vitest';
import type { Facts } from '../../../src/domain/facts';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import type { Plan } from '../../../src/domain/plan';
import { withTask } from '../../../src/domain/settings';
import { mergeLog, readLog, unknownTasks, writeLog, writePlanCsv } from '../../../src/formats/log';
import { refusal } from './support';

const EMPTY: Facts = { settings: PAPER_SETTINGS, days: [], calendars: [] };
const HEADER = 'date,task,hours\n';
const CLEAN = `${HEADER}2027-01-18,Green card,2.5\n2027-02-03,Rest,0.75\n`;
const DAYS = [
  { date: '2027-01-18', done: { GC: 2.5 } },
  { date: '2027-02-03', done: { REST: 0.75 } },
];

function read(...args: Parameters<typeof readLog>) {
  const reading = readLog(...args);
  if ('question' in reading) throw new Error('It asked about dates.');
  return reading;
}
const imported = (text: string, facts = EMPTY) => mergeLog(facts, read(text).entries);
const withDates = (first: string, second: string) =>
  CLEAN.replace('2027-01-18', first).replace('2027-02-03', second);

test.each([
  ['semicolons and decimal commas', 'date;task;hours\n2027-01-18;Green card;2,5\n2027-02-03;Rest;0,75'],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  [
    'quoted decimal commas after spaces',
    'date, task, hours\n2027-01-18, "Green card", "2,5"\n2027-02-03, Rest , "0,75" ',
  ],
  ['a mark and mixed line ends', `\uFEFF${CLEAN.replace('\n', '\r').replace('2.5\n', '2.5\r\n')}`],
  [
    'any case, order and extra columns',
    ' HOURS ,Project,Task,Date\n2.5,x, green  CARD ,2027-01-18\n0.75,,rest,2027-02-03',
  ],
  ['ids', CLEAN.replace('Green card', 'gc').replace('Rest', 'REST')],
  ['a title and empty rows', `sep=,\nMy "hours; 2027\n\n${CLEAN.replaceAll('\n', '\n\n,,\n')}`],
  ['two files joined', `${HEADER}2027-01-18,GC,2.5\n${HEADER}2027-02-03,Rest,0.75`],
  ['rows that add up', `${HEADER}2027-02-03,Rest,45m\n2027-01-18,GC,1\n2027-01-18,Green card,1:30`],
  ['durations', CLEAN.replace('2.5', '2h 30m').replace('0.75', '0:45:00')],
  ['minutes', 'date,task,minutes\n2027-01-18,GC,150\n2027-02-03,Rest,45'],
  ['dates with dots', withDates('18.01.2027', '03.02.2027')],
  ['the month first', withDates('1/18/2027', '2/3/2027')],
  ['month names', withDates('18 Jan 2027', '"Wednesday, February 3rd, 2027"')],
  ['dates with times', withDates('2027-01-18T00:00:00Z', '2027/2/3 9:15 PM')],
  [
    "a tracker's Project, Start date and Duration",
    'User,Project,Task,Description,Start date,Start time,End date,Duration\n' +
      'Ana,Green card,Letters,"two\nlines",2027-01-18,23:00:00,2027-01-19,02:30:00\nAna,Rest,,,2027-02-03,09:00:00,2027-02-03,00:45:00',
  ],
  [
    "a timesheet's Project, Task, Hours and Billable",
    'Date,Client,Project,Task,Hours,Billable?\n2027-01-18,Me,Green card,Letters,2.5,No\n2027-02-03,Me,Rest,Nap,0.75,No',
  ],
  [
    "a tracker's Duration (decimal)",
    '"Project","Task","Start Date","Duration (decimal)"\n"Green card","","01/18/2027","2.50"\n"Rest","","02/03/2027","0.75"',
  ],
])('a log with %s gives the same as the clean one', (_, text) => {
  expect(imported(text).days).toEqual(DAYS);
  expect(read(text).notes).toEqual([]);
});

test.each([
  ['a total', `${CLEAN}Total,,3.25`, /^Line 4: left out as a total or a remark \("Total"\)/],
  ['hours above the header', `2027-01-01,Rest,1\n${CLEAN}`, /^Line 1: left out, being above the header/],
  ['two-digit years', withDates('18/01/27', '3-Feb-27'), /read as a year from 2000 on/],
  ["a spreadsheet's day numbers", withDates('46405', '46421'), /as a spreadsheet counts days/],
])('a log with %s is read, and says so', (_, text, note) => {
  expect(imported(text).days).toEqual(DAYS);
  expect(read(text).notes).toEqual([expect.stringMatching(note)]);
});

test("tracked work before the day's start belongs to the day before", () => {
  const text = 'Project,Start date,Start time,Duration\nRest,2027-01-19,1:00 AM,1\nRest,2027-01-19,1:00 PM,1';
  const { entries, notes } = read(text, { dayStarts: '04:00' });
  expect(entries.map(({ date }) => date)).toEqual(['2027-01-18', '2027-01-19']);
  expect(notes).toEqual(['Line 2: counted on the day before, since the day starts at 04:00.']);
});

describe('where day and month could be swapped', () => {
  const text = withDates('01/01/2027', '03/02/2027');

  test('the reader asks', () => {
    expect(readLog(text)).toEqual({
      question: { line: 3, text: '03/02/2027', dmy: '2027-02-03', mdy: '2027-03-02' },
    });
  });

  test('the answer settles it', () => {
    expect(read(text, { dateOrder: 'mdy' }).entries[1].date).toBe('2027-03-02');
  });

  test('dates that disagree with each other or with the answer are refused', () => {
    expect(refusal(() => readLog(withDates('18/01/2027', '01/19/2027')))).toBe(
      'Line 3: "01/19/2027" is not a date with the day first, as in "18/01/2027" on line 2.',
    );
    expect(refusal(() => readLog(withDates('18/01/2027', '1/1/2027'), { dateOrder: 'mdy' }))).toContain(
      'month first',
    );
  });
});

test.each([
  ['2027-02-30,Rest,1', '"2027-02-30" is not a date'],
  ['2027-01-18,Rest', 'The hours are missing'],
  ['2027-01-18,Rest,-1', 'cannot be negative'],
  ['2027-01-18,Rest,2,5', '2,5 could be one number or two cells'],
  ['2027-01-18,Rest,1,nap', 'more cells than the header'],
  ['2027-01-18;Rest;1', 'is not a date'],
  ['2027-01-18,"Rest,1\n2027-01-19,Rest,1', 'a quotation mark is not closed'],
])('the row %j is refused with its line', (row, cause) => {
  const message = refusal(() => readLog(`Title\n${HEADER}2027-01-17,"two\nlines",1\n\n${row}`));
  expect(message).toMatch(/^Line 6: /);
  expect(message).toContain(cause);
});

test('a first row with no date is refused', () => {
  expect(refusal(() => readLog(`${HEADER},Rest,1`))).toBe('Line 2: The date is missing.');
});

test('a missing or repeated column is named', () => {
  expect(refusal(() => readLog('Title\ndate;task\n'))).toMatch(/^Line 2: there is no "hours" column/);
  expect(refusal(() => readLog('date,task,hours,Hours\n'))).toContain('two columns are called "hours"');
});

describe('importing', () => {
  test('twice changes nothing the second time', () => {
    expect(imported(CLEAN, { ...EMPTY, days: DAYS })).toEqual({ days: DAYS, changes: [] });
  });

  test('keeps what the file does not mention, and lists what it replaces', () => {
    const days = [{ date: '2027-01-18', done: { GC: 1, EX: 1 }, recoveryHours: 2 }];
    const merged = imported(CLEAN, { ...EMPTY, days });
    expect(merged.days[0]).toEqual({ date: '2027-01-18', done: { GC: 2.5, EX: 1 }, recoveryHours: 2 });
    expect(merged.changes[0]).toEqual({ date: '2027-01-18', task: 'GC', before: 1, after: 2.5 });
  });

  test('waits until each unknown name is matched or left out', () => {
    const { entries } = read(`${HEADER}2027-01-18,Visa,2\n2027-01-18,,1\n2027-01-18,Visa,0.5`);
    expect(unknownTasks(entries, PAPER_SETTINGS.tasks)).toEqual([
      { name: 'Visa', line: 2, hours: 2.5 },
      { name: '', line: 3, hours: 1 },
    ]);
    expect(refusal(() => mergeLog(EMPTY, entries))).toContain('"Visa" has not been matched');
    const matches = new Map(Object.entries({ Visa: 'GC', '': null }));
    expect(mergeLog(EMPTY, entries, matches).days).toEqual([DAYS[0]]);
  });
});

describe('exporting', () => {
  test('writes the clean form', () => {
    expect(writeLog({ ...EMPTY, days: DAYS })).toBe(CLEAN);
  });

  test.each(['=SUM(A1:A9)', '+1', '-x', '@x', "'=x", '=a\nb'])(
    'keeps the name %j as text, and reads it back',
    (name) => {
      const facts = { ...EMPTY, settings: withTask(PAPER_SETTINGS, 'GC', { name }) };
      const text = writeLog({ ...facts, days: DAYS });
      expect(text).toContain(`'${name}`);
      expect(imported(text, facts).days).toEqual(DAYS);
    },
  );

  test('uses ids for tasks that share a name', () => {
    const facts = { ...EMPTY, settings: withTask(PAPER_SETTINGS, 'GC', { name: 'Rest' }), days: DAYS };
    expect(writeLog(facts)).toBe(`${HEADER}2027-01-18,GC,2.5\n2027-02-03,REST,0.75\n`);
  });

  test('a plan gives a file that cannot be imported as hours done', () => {
    const plan = { days: [{ date: '2027-01-18', hours: { GC: 4 / 3, EX: 0 } }] } as unknown as Plan;
    const text = writePlanCsv(plan, PAPER_SETTINGS);
    expect(text).toBe('date,task,planned_hours\n2027-01-18,Green card,1.33\n');
    expect(refusal(() => readLog(text))).toBe('This is a plan, not a log of hours done.');
  });
});
