import { describe, expect, test, vi } from 'vitest';
import { todayAt } from '../../../src/domain/clock';
import { readLog, readLogFile, type Log, type LogOptions } from '../../../src/formats/log/read';
import { refusal } from './support';

const OPTIONS = { today: '2027-01-20', tasks: ['Thesis', 'Piano'].map((name) => ({ id: name, name })) };

/** In `text`, a "¶" stands for a line end. */
const read = (text: string, options: LogOptions = {}) =>
  readLog(text.replaceAll('¶', '\n'), { ...OPTIONS, ...options }) as Log;

/** As "18 Thesis 1.5", for days in January 2027. */
const hoursOf = ({ entries }: Log) =>
  entries
    .map(({ date, task, hours }) => `${date.replace('2027-01-', '')} ${task} ${+hours.toFixed(3)}`)
    .join(', ');

const ONE = '18 Thesis 1.5';
const THREE = '18 Thesis 1.5, 19 Thesis 2, 19 Piano 0.5';

test.each([
  [
    'Simple Time Tracker',
    'activity name,time started,time ended,comment,categories,record tags,duration,duration minutes¶"Thesis",2027-01-18 09:00:00,2027-01-18 10:30:00,"a, b","","",1:30:0,90',
  ],
  ['Super Productivity', 'Date;Start;End;Worked;Titles¶2027-01-18;09:00;18:00;1:30;Thesis'],
  [
    'Super Productivity, in milliseconds',
    'Date;Start;End;Worked;Titles¶2027-01-18;09:00;18:00;5400000;Thesis',
  ],
  [
    'Super Productivity, with no times',
    'Date;Start;End;Worked;Titles;Projects¶2027-01-18; - ; - ;1h 30m;Draft;Thesis',
  ],
  [
    'Kimai',
    'Date,From,To,Duration,Rate,User,Customer,Project,Activity¶2027-01-18,09:00,10:30,5400,0,ana,Me,Thesis,Draft',
  ],
  [
    'Toggl',
    '"Description","Duration","Member","Project","Tags","Start date","Start time","Stop date","Stop time"¶"Draft","1:30:00","Ana","Thesis","-","2027-01-18","23:00:00","2027-01-19","00:30:00"',
  ],
  [
    'Toggl, with no project',
    'Project,Description,Start date,Start time,Duration¶,Thesis,2027-01-18,09:00:00,01:30:00',
  ],
  [
    'Clockify',
    'Project,Task,Billable,Start Date,Start Time,End Date,End Time,Duration (h),Duration (decimal)¶Thesis,Draft,No,01/18/2027,11:30:00 AM,01/18/2027,01:00:00 PM,01:30:00,1.50',
  ],
  [
    'Harvest',
    'Date,Client,Project,Project Code,Task,Notes,Hours,Hours Rounded,Billable?¶2027-01-18,Me,Thesis,,Draft,,1.5,2,No',
  ],
  [
    'Hamster',
    'activity\tstart time\tend time\tduration minutes\tcategory¶Thesis\t2027-01-18 09:00\t2027-01-18 10:30\t90\tSchool',
  ],
  ['Watson', 'id,start,stop,project,tags¶a1b2c3d,2027-01-18 09:00:00,2027-01-18 10:30:00,Thesis,draft'],
  [
    'ATracker',
    'Task name,Task description,Start time,End time,Duration,Duration in hours¶Thesis,,"Jan 18, 2027 at 9:00:00 AM","Jan 18, 2027 at 10:30:00 AM",1:30:00,1.5',
  ],
  ['RescueTime', 'Date,Time Spent (seconds),Number of People,Activity¶2027-01-18T00:00:00,5400,1,Thesis'],
  ['Jira', 'Issue Key,Hours,Work date,Project Name¶T-1,1.5,2027-01-18 00:00,Thesis'],
  ['hours and minutes', 'Date,Task,Hours,Minutes¶2027-01-18,Thesis,1,30'],
  ['h, min and sec', 'Date,Task,h,min,sec¶2027-01-18,Thesis,1,29,60'],
  ['minutes beside blank hours', 'Date,Task,Hours,Minutes¶2027-01-18,Thesis,,90'],
  ['the same time in two units', 'Date,Task,Hours,Minutes¶2027-01-18,Thesis,1.5,90'],
  ['a unit in the name', 'date,task,duration_ms¶2027-01-18,Thesis,5400000'],
  ['minutes that the times settle', 'Date,Task,Begin,Finish,Time spent¶2027-01-18,Thesis,9am,10:30 am,90'],
  ['thousands of seconds', 'Date,Task,Start,End,Duration¶2027-01-18,Thesis,9:00,10:30,"5,400"'],
  [
    'minutes and seconds that the times settle',
    'Date,Task,Start,End,Duration¶2027-01-18,Thesis,9:00,10:30,90:00',
  ],
  ['points between thousands', 'Date;Task;Seconds¶2027-01-18;Thesis;5.400'],
  ['spaces between thousands', 'Date;Task;Start;End;Duration¶2027-01-18;Thesis;9:00;10:30;5 400 000'],
  ['only start and end', 'Date,Task,Start,End¶2027-01-18,Thesis,23:00,00:30'],
  ['a break', 'Date,Task,Time in,Time out,Break¶2027-01-18,Thesis,0900,1100,30'],
  ['a range of times', 'Date,Time,Task¶2027-01-18,09:00–10:30,Thesis'],
  ['a time of day beside the hours', 'Date,Time,Task,Hours¶2027-01-18,09:00,Thesis,1.5'],
  ['a running total', 'Date,Task,Duration,Total hours¶2027-01-18,Thesis,1:30,40'],
  ['weekdays under Day', 'Day,When,Subject,Hours studied¶Monday,2027-01-18,Thesis,1.5'],
  ['names that only the cells explain', 'Wann,Woran,Hours¶2027-01-18,Thesis,1.5'],
  [
    'a row with only a date',
    'Date,Task,Hours,Notes¶2027-01-18,Thesis,1.5,¶2027-01-19,,,ill¶2027-01-20¶2027-01-21,,0,',
  ],
  ['German', 'Tag;Tätigkeit;Von;Bis;Dauer¶Mo., 18. Jän. 2027;Thesis;9:00 Uhr;10:30 Uhr;1 Std. 30 Min.'],
  ['French', 'Date;Tâche;Heure de début;Heure de fin¶lundi 18 janvier 2027;Thesis;9h00;10h30'],
  ['French, in minutes', 'Jour;Activité;Durée (en minutes)¶18 janv. 2027;Thesis;90'],
  ['Spanish', 'Fecha;Proyecto;Duración¶lunes, 18 de enero de 2027;Thesis;1,5 horas'],
  [
    'a title that looks like a header',
    'Start date,End date¶2027-01-01,2027-01-31¶¶Date,Task,Hours¶2027-01-18,Thesis,1.5',
  ],
])('%s', (_, text) => {
  expect(hoursOf(read(text))).toBe(ONE);
  expect(read(text).notes).toEqual([]);
});

test.each([
  [
    'aTimeLogger',
    'Activity type,Duration,From,To,Comment¶Thesis,01:30,2027-01-18 09:00,2027-01-18 10:30,¶¶Activity type,Duration,%¶Thesis,01:30,100¶Total,01:30',
    ONE,
    /^Line 4 and 2 more: left out as a total/,
  ],
  ['no year', 'Activity type,Duration,From,To¶Thesis,01:30,18 Jan 09:00,18 Jan 10:30', ONE, /no year/],
  [
    'a task in a lesser column',
    'Date,Project,Activity,Duration¶2027-01-18,School,Thesis,1:30',
    ONE,
    /from "Activity", as "Project" names none/,
  ],
  [
    'a fraction of a day',
    'Date,Task,Start,End,Duration¶46405,Thesis,0.375,0.4375,0.0625',
    ONE,
    /spreadsheet counts days/,
  ],
  [
    'a fraction of a day under Hours',
    'Date,Task,Start,End,Hours¶2027-01-18,Thesis,9:00,10:30,0.0625',
    ONE,
    /fraction of a day/,
  ],
  [
    'a fraction of a day and no times',
    'Date,Task,Duration¶2027-01-18,Thesis,0.0625',
    ONE,
    /fraction of a day/,
  ],
  ['bare minutes', 'Date,Task,Duration¶2027-01-18,Thesis,90', ONE, /"90" .* read as minutes/],
  ['bare seconds', 'Date,Task,Duration¶2027-01-18,Thesis,5400', ONE, /read as seconds/],
  [
    'numbers that could be either',
    'Date,Task,Duration¶2027-01-18,Thesis,10',
    '18 Thesis 10',
    /as hours, not minutes/,
  ],
  ['a clock under Minutes', 'Date,Task,Minutes¶2027-01-18,Piano,22:30', '18 Piano 0.375', /read as minutes/],
  ['a clock under Time', 'Date,Task,Time¶2027-01-18,Thesis,1:30', ONE, /not the time of day/],
  ['times with dots', 'Datum;Aufgabe;Beginn;Ende¶18.01.2027;Thesis;23.00;0.30', ONE, /9\.30/],
  [
    'a twelve-hour clock with no pm',
    'Date,Task,Start,End¶2027-01-18,Thesis,11:00,1:00',
    '18 Thesis 2',
    /its end was read as "pm"/,
  ],
  [
    'a duration at odds with its times',
    'Date,Task,Start,End,Hours¶2027-01-18,Thesis,9:00,10:30,1.30',
    '18 Thesis 1.3',
    /duration was used/,
  ],
  [
    'a timer that is running',
    'Start,End,Tags¶2027-01-18 09:00,2027-01-18 10:30,Thesis¶2027-01-19 09:00,,Thesis',
    ONE,
    /^Line 3: .*no hours and no end/,
  ],
  [
    'a date written once',
    'Date,Task,Hours¶2027-01-18,Thesis,1.5¶2027-01-19,,¶,Thesis,2¶,Piano,0.5',
    THREE,
    /^Line 4 and 1 more: given the date above/,
  ],
  [
    'totals of many kinds',
    'Date,Task,Hours¶2027-01-18,Thesis,1.5¶2027-01-18,Day total,1.5¶Week 3 total,,1.5¶,Summe,1.5¶Total général,,1.5',
    ONE,
    /^Line 3 and 3 more/,
  ],
  ['totals by task', 'Date,Task,Hours¶2027-01-18,Thesis,1.5¶Totals,,¶,Thesis,1.5', ONE, /^Line 3 and 1 more/],
  [
    "a day's total with no word",
    'Date,Task,Hours¶2027-01-18,Thesis,1.5¶2027-01-19,Thesis,2¶2027-01-19,Piano,0.5¶2027-01-19,,2.5',
    THREE,
    /^Line 5: left out as the total/,
  ],
  [
    'sums under the name of their period',
    'Date,Task,Hours¶2027-01-18,Thesis,1.5¶Week 3,,1.5¶January 2027,,1.5',
    ONE,
    /^Line 3 and 1 more/,
  ],
  [
    'a team',
    'Date,User,Task,Hours¶2027-01-18,Ana,Thesis,1¶2027-01-18,Bo,Thesis,2',
    '18 Thesis 1, 18 Thesis 2',
    /2 people/,
  ],
  [
    'a day that is too long',
    'Date,Task,Hours¶2027-01-18,Thesis,20¶2027-01-18,Piano,15',
    '18 Thesis 20, 18 Piano 15',
    /^Line 2: 2027-01-18 adds up to more than 24 hours \(35\sh\)/,
  ],
])('a log with %s is read, and says so', (_, text, hours, note) => {
  expect(hoursOf(read(text))).toBe(hours);
  expect(read(text).notes).toEqual([expect.stringMatching(note)]);
});

test.each([
  'Date,Thesis,Piano,Total¶2027-01-18,1.5,,1.5¶2027-01-19,2,0.5,2.5¶Total,3.5,0.5,4',
  'Day,Date,Thesis (min),Piano,Hours,Notes¶Mon,2027-01-18,90,0,1.5,slow¶Tue,2027-01-19,120,0:30,2.5,',
  'Date,Thesis,Piano¶,[min],-¶2027-01-18,90,¶2027-01-19,120,0.5',
  ',Thesis,Piano¶2027-01-18,1.5,-¶2027-01-19,2,30m¶,3.5,0.5',
  'Task,2027-01-18,2027-01-19,Total¶Thesis,1.5,2,3.5¶Piano,,0.5,0.5¶Total,1.5,2.5,4',
  'Week 3;2027-01-18¶Client;Project;Mon 18 Jan 2027;Tue 19 Jan 2027¶Me;Thesis;1:30:00;2:00:00¶Me;Piano;0:00:00;0:30:00',
  'Task,2027-01-18¶Thesis,1.5¶¶Task,2027-01-19¶Thesis,2¶Piano,0.5',
])('tasks or dates may run across the top: %s', (text) => {
  expect(hoursOf(read(text))).toBe(THREE);
});

test('a column of steps beside the tasks does not make their hours minutes', () => {
  const log = read('Date,Thesis,Steps¶2027-01-18,1.5,12000¶2027-01-19,,9000');
  expect([hoursOf(log), log.notes]).toEqual([ONE, [expect.stringContaining('"Steps" was left out')]]);
});

test('tasks across the top need not be known, and a task may sound like a total', () => {
  expect(hoursOf(read('Date,Choir,Notes¶2027-01-18,1.5,good'))).toBe('18 Choir 1.5');
  expect(hoursOf(read('Date,Task,Hours¶2027-01-18,Total body workout,1'))).toBe('18 Total body workout 1');
});

test.each([
  ['3 März 2027', '03-03'],
  ['1er août 2027', '08-01'],
  ['mar. 2 mars 2027', '03-02'],
  ['5-dic-2027', '12-05'],
  ['7 juil. 2027', '07-07'],
  ['2027-02-03 (Wed)', '02-03'],
])('%s is a date', (date, day) => {
  expect(read(`Date,Task,Hours¶${date},Thesis,1`).entries[0].date).toBe(`2027-${day}`);
});

describe('the day of a piece of work', () => {
  test.each([
    'Date,From,To,Duration,Project¶2027-01-19,01:00,02:30,1:30,Thesis',
    'Date,Start,Hours,Project¶2027-01-19,1 am,1.5,Thesis',
    'Date,Start,End,Project¶2027-01-19,00:00,01:30,Thesis',
    'Start,Hours,Project¶46406.0625,1.5,Thesis',
  ])("is the one before if it began before the day's start: %s", (text) => {
    expect(hoursOf(read(text, { dayStarts: '04:00' }))).toBe(ONE);
  });

  test.each([
    ['2027-01-18T05:00:00Z', '05:00'],
    ['2027-01-18T00:00:00.000Z', '00:00'],
    ['20270118T230000Z', '23:00'],
    ['2027-01-19 03:00:00+09:00', '18:00'],
    ['2027-01-17 22:00 -0800', '06:00'],
    ['Mon Jan 18 02:00:00 GMT+01:00 2027', '01:00'],
    [String(Date.UTC(2027, 0, 18, 5) / 1000), '05:00'],
  ])("follows the device's clock for %s", (stamp, utc) => {
    const { entries } = read(`Start,Project,Duration¶${stamp},Thesis,1:30:00`, { dayStarts: '04:00' });
    expect(entries[0].date).toBe(todayAt(new Date(`2027-01-18T${utc}Z`), '04:00'));
  });
});

test('start and end in two zones give the real length', () => {
  expect(read('Start,End,Tags¶2027-01-18T09:00:00+01:00,2027-01-18T09:30:00Z,Thesis').entries[0].hours).toBe(
    1.5,
  );
});

test.each([
  ['Date,Task,Start,End¶2027-01-18,Thesis,9:00,late', 'Line 2: "late" is not a time of day'],
  ['Task,Start,End¶Thesis,2027-01-18 09:00,2027-01-18 08:00', 'Line 2: It ends before it starts'],
  ['Date;Worked;Titles¶2027-01-18 - 2027-01-19;3:00;Thesis', 'Export a row for each day'],
  ['Date,Thesis¶2027-01-18,1¶2027-01-19,lots', 'Line 3: "lots" is not an amount'],
  ['[{"id":1,"start":"20270118T090000Z"}]', 'This is JSON'],
])('%s is refused', (text, message) => {
  expect(refusal(() => read(text))).toContain(message);
});

describe('what cannot be told is asked', () => {
  const readFile = (text: string, options: LogOptions = {}) =>
    readLogFile(Buffer.from(text.replaceAll('¶', '\n')), { ...OPTIONS, ...options });

  test('the unit', () => {
    const text = 'Date,Task,Duration¶2027-01-18,Thesis,15';
    expect(read(text).unit).toMatchObject({ line: 2, text: '15', unit: 'minutes', isGuess: true });
    expect(read(text, { unit: 'hours' })).toMatchObject({ entries: [{ hours: 15 }], notes: [] });
  });

  test('the columns', () => {
    const text = 'Mina timmar¶Dag;Vad;Timmar¶2027-01-18;Thesis;1,5';
    expect(readFile(text)).toEqual({
      unclear: {
        names: ['Dag', 'Vad', 'Timmar'],
        rows: [['2027-01-18', 'Thesis', '1,5']],
        columns: { date: 0, task: 1 },
      },
    });
    expect(hoursOf(read(text, { columns: { date: 0, task: 'vad', hours: 2 } }))).toBe(ONE);
  });

  test('a file with no header, whose first row is not lost', () => {
    const text = '2027-01-18,Thesis,1.5¶2027-01-19,Thesis,2¶2027-01-19,Piano,0.5';
    expect(readFile(text)).toMatchObject({ unclear: { names: ['', '', ''] } });
    expect(hoursOf(read(text, { columns: { date: 0, task: 1, hours: 2 } }))).toBe(THREE);
  });

  test('the task of a file that has one only', () => {
    expect(readFile('Date,Hours¶2027-01-18,1.5')).toHaveProperty('unclear.columns', { date: 0, hours: 1 });
  });
});

test('a large file reports its progress, and comes back added up', () => {
  const onProgress = vi.fn();
  const text = `date,task,hours\n${'2027-01-18,Thesis,0.001\n'.repeat(12_000)}`;
  expect(hoursOf(readLogFile(Buffer.from(text), OPTIONS, onProgress) as Log)).toBe('18 Thesis 12');
  const shares = onProgress.mock.calls.flat();
  expect(shares.length).toBeGreaterThan(2);
  expect(shares).toEqual(shares.toSorted());
});

test.each([
  ['Hour and Minute', 'Date,Task,Hour,Minute¶2027-01-18,Thesis,1,30', '18 Thesis 1.5'],
  ['an hour of the day beside minutes', 'Date,Hour,Task,Minutes¶2027-01-18,14,Thesis,30', '18 Thesis 0.5'],
  ['Min beside Max', 'Date,Task,Hours,Min,Max¶2027-01-18,Thesis,2,1,3', '18 Thesis 2'],
  [
    'a column of units',
    'Date,Task,Amount,Unit¶2027-01-18,Piano,15,min¶2027-01-19,Thesis,2,h',
    '18 Piano 0.25, 19 Thesis 2',
  ],
  [
    'a column of units beside Duration',
    'Date,Task,Duration,Unit¶2027-01-18,Piano,6,minutes¶2027-01-19,Thesis,2,hours',
    '18 Piano 0.1, 19 Thesis 2',
  ],
  [
    "a length on a spreadsheet's day zero",
    'Date,Task,Duration¶2027-01-18,Thesis,1899-12-30 01:30:00',
    '18 Thesis 1.5',
  ],
  ['a length shown as a time of day', 'Date,Task,Duration¶2027-01-18,Thesis,1:30:00 AM', '18 Thesis 1.5'],
  ['days and a clock', 'Date,Task,Duration¶2027-01-18,Thesis,0 days 01:30:00', '18 Thesis 1.5'],
  [
    'minutes that a spreadsheet gave seconds',
    'Date,Task,Minutes¶2027-01-18,Piano,25:00:00¶2027-01-19,Piano,12:30',
    '18 Piano 0.417, 19 Piano 0.208',
  ],
  [
    'one long day among short ones',
    'Date,Task,Duration¶2027-01-18,Thesis,12:30¶2027-01-19,Thesis,1:30',
    '18 Thesis 12.5, 19 Thesis 1.5',
  ],
  [
    'ranges of times',
    'Date,Task,Time¶2027-01-18,Thesis,9:00-10:30¶2027-01-19,Piano,2–3pm',
    '18 Thesis 1.5, 19 Piano 1',
  ],
  ['noon', 'Date,Task,Start,End¶2027-01-18,Thesis,11:00 AM,noon', '18 Thesis 1'],
  [
    'two shifts a row',
    'Date,Task,In,Out,In,Out¶2027-01-18,Thesis,9:00,12:00,13:00,15:00',
    '18 Thesis 3, 18 Thesis 2',
  ],
  [
    'numbered shifts',
    'Date,Task,Start 1,End 1,Start 2,End 2¶2027-01-18,Thesis,9:00,12:00,13:00,15:00¶2027-01-19,Thesis,9:00,10:00,,',
    '18 Thesis 3, 18 Thesis 2, 19 Thesis 1',
  ],
  [
    'morning and afternoon shifts',
    'Date,Task,AM In,AM Out,PM In,PM Out¶2027-01-18,Thesis,9:00,12:00,1:00,3:00¶2027-01-19,Thesis,,,1:00,2:00',
    '18 Thesis 3, 18 Thesis 2, 19 Thesis 1',
  ],
  [
    "a break's start and end",
    'Date,Task,Start,Break start,Break end,End¶2027-01-18,Thesis,9:00,12:00,13:00,17:00',
    '18 Thesis 7',
  ],
  [
    'lunch on a twelve-hour clock',
    'Date,Task,Time In,Lunch Out,Lunch In,Time Out¶2027-01-18,Thesis,9:00,12:30,1:00,5:00',
    '18 Thesis 7.5',
  ],
  [
    'a session that starts at night',
    'Date,Task,Session start,Duration¶2027-01-19,Thesis,01:00,1:00',
    '18 Thesis 1',
  ],
  ['pages under From and To', 'Date,Task,Hours,From,To¶2027-01-18,Piano,1,3,12', '18 Piano 1'],
  [
    'weekdays across, and the week in the title',
    'Week of 2027-01-18¶Task,Mon,Tue,Wed,Thu,Fri¶Thesis,1.5,2,,,',
    '18 Thesis 1.5, 19 Thesis 2',
  ],
  [
    'weekdays across, and the week in a column',
    'Week starting,Task,Mon,Tue,Wed,Total¶2027-01-18,Thesis,1.5,2,,3.5',
    '18 Thesis 1.5, 19 Thesis 2',
  ],
  [
    'German weekdays, and the end of the week',
    'Week ending;Projekt;Mo;Di;Mi¶24.01.2027;Thesis;1,5;2;¶;Piano;;;1¶Summe;;1,5;2;1',
    '18 Thesis 1.5, 19 Thesis 2, 20 Piano 1',
  ],
  [
    'a block for each week',
    'Week of 2027-01-11¶Task,Mon,Tue¶Thesis,1,2¶¶Week of 2027-01-18¶Task,Mon,Tue¶Thesis,3,4',
    '11 Thesis 1, 12 Thesis 2, 18 Thesis 3, 19 Thesis 4',
  ],
  ['a French Tuesday', 'Tâche;lun. 18/01;mar. 19/01;Somme¶Thesis;1,5;2;3,5', '18 Thesis 1.5, 19 Thesis 2'],
  ['a unit in an unusual name', 'Log date,Topic,Minutes practiced¶2027-01-18,Piano,30', '18 Piano 0.5'],
  [
    'hours "and" minutes',
    'Date,Habit,Elapsed¶Monday 18th January 2027,Thesis,1 hour and 30 minutes',
    '18 Thesis 1.5',
  ],
  [
    'Spanish amounts',
    'Día;Proyecto;Duración¶lunes, 18 de enero de 2027;Thesis;1 hora y 30 minutos¶19-ene-27;Piano;0,5',
    '18 Thesis 1.5, 19 Piano 0.5',
  ],
  ['a French number of hours', "Date;Matière;Nombre d'heures¶18/01/2027;Thesis;1,5", '18 Thesis 1.5'],
  ['a ditto mark', 'Date,Task,Hours¶2027-01-18,Thesis,1.5¶"""",Piano,1', '18 Thesis 1.5, 18 Piano 1'],
  [
    'dates as headings',
    'Task,Hours¶Monday 18 January 2027¶Thesis,1.5¶Tuesday 19 January 2027¶Piano,1',
    '18 Thesis 1.5, 19 Piano 1',
  ],
  [
    'a pivot table',
    'Row Labels,Sum of Hours¶2027-01-18,2.5¶Thesis,1.5¶Piano,1¶2027-01-19,2¶Thesis,2¶Grand Total,4.5',
    '18 Thesis 1.5, 18 Piano 1, 19 Thesis 2',
  ],
  [
    'totals by task with no word',
    'Date,Task,Hours¶2027-01-18,Thesis,1.5¶2027-01-19,Thesis,2¶2027-01-19,Piano,1¶,,¶,Thesis,3.5¶,Piano,1',
    '18 Thesis 1.5, 19 Thesis 2, 19 Piano 1',
  ],
  [
    "each day's total on its date's row",
    'Date,Task,Hours¶2027-01-18,,1.5¶,Thesis,1.5¶2027-01-19,,2.5¶,Thesis,2¶,Piano,0.5',
    THREE,
  ],
  ['a period in words', 'Date,Task,Hours¶2027-01-18,Thesis,1.5¶This week,,1.5¶18 - 24 Jan,Total,1.5', ONE],
  [
    'two columns called Worked',
    'Date;Start;End;Worked;Titles;Worked¶2027-01-18;08:07;11:52;1:30;Thesis;5400000',
    ONE,
  ],
  ['units in the cells of Amount', 'Date,Task,Amount¶2027-01-18,Thesis,1h 30m', ONE],
  [
    'an end that is long after its start',
    'Date,Task,Start,End¶2027-01-18,Thesis,22:00,11:00',
    '18 Thesis 13',
  ],
])('a sheet with %s', (_, text, hours) => {
  expect(hoursOf(read(text, { dayStarts: '04:00' }))).toBe(hours);
});

test("a zone's short name counts as its offset does", () => {
  const dayAt = (time: string) => hoursOf(read(`Date,Task,Hours¶2027-01-19 ${time},Thesis,1`));
  expect(dayAt('02:00 JST')).toBe(dayAt('02:00 +09:00'));
  expect(dayAt('23:00 PST')).toBe(dayAt('23:00 -08:00'));
});

test('decimals that make a day too long are not taken for minutes', () => {
  expect(read('Date,Thesis,Piano¶2027-01-18,20.5,6').doubts).toContainEqual(
    expect.stringContaining('more than 24 hours'),
  );
});

test.each([
  ['Date,Task,Estimated hours¶2027-01-18,Thesis,2', 'no "hours" column'],
  [
    'Date,Task,Duration,Unit¶2027-01-18,Thesis,2,h¶2027-01-18,Thesis,2,h¶2027-01-19,Piano,3,pages',
    '"pages" is not a unit',
  ],
  ['Week of 2027-01-11¶Task,Mon,Tue¶Thesis,1,2¶Week 2¶Thesis,3,4', "Line 5: The week's date is missing"],
])('%s is not guessed at', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
