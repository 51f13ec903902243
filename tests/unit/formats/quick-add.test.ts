import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withTaskAdded } from '../../../src/domain/new-task';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings } from '../../../src/formats/config';
import { readEvent, readQuickAdd } from '../../../src/formats/quick-add';

const WEDNESDAY = '2027-01-20';
const read = (line: string, context = {}) =>
  readQuickAdd(line, {
    today: WEDNESDAY,
    weekStarts: 'mon',
    isMonthFirst: false,
    projects: [{ id: 'GC', name: 'Green card' }],
    ...context,
  });
const on = (day: string) => ({ notBefore: day, deadline: day });
const EVENING = [{ from: '17:00', to: '23:00' }];

test.each([
  ['passport 1h by friday', 'Passport', { hours: 1, deadline: '2027-01-22' }],
  ['renew the passport, an hour, by Friday', 'Renew the passport', { hours: 1, deadline: '2027-01-22' }],
  ['report (2h, by Monday)', 'Report', { hours: 2, deadline: '2027-01-25' }],
  ['call bank, 15 mins, today!', 'Call bank', { hours: 0.25, deadline: WEDNESDAY }],
  ['tax return 6 hours due January 31st.', 'Tax return', { hours: 6, deadline: '2027-01-31' }],
  ['tomorrow call mum', 'Call mum', on('2027-01-21')],
  ['call mum tomorrow evening', 'Call mum', { ...on('2027-01-21'), times: EVENING }],
  ['bins tonight', 'Bins', { deadline: WEDNESDAY, times: EVENING }],
  ['dentist on friday at 3pm', 'Dentist', { ...on('2027-01-22'), times: [{ from: '15:00', to: '15:30' }] }],
  ['dentist friday 3pm', 'Dentist', { ...on('2027-01-22'), times: [{ from: '15:00', to: '15:30' }] }],
  ['pay rent on the 1st', 'Pay rent', on('2027-02-01')],
  ['garage this weekend', 'Garage', { notBefore: '2027-01-23', deadline: '2027-01-24' }],
  ['haircut in february', 'Haircut', { notBefore: '2027-02-01', deadline: '2027-02-28' }],
  ['essay 6h friday', 'Essay', { hours: 6, deadline: '2027-01-22' }],
  ['slides for monday', 'Slides', { deadline: '2027-01-25' }],
  ['weekly report by friday', 'Weekly report', { deadline: '2027-01-22' }],
  ['report by 5pm friday', 'Report by 5pm', { deadline: '2027-01-22' }],
  ['invoice not before 1 feb by 10 feb', 'Invoice', { notBefore: '2027-02-01', deadline: '2027-02-10' }],
  ['apply 2h after the green card', 'Apply', { hours: 2, after: 'GC' }],
  ['<b>Choir</b> 1h', '<b>Choir</b>', { hours: 1 }],
])('"%s" is a to-do', (line, name, fields) => {
  expect(read(line)).toEqual({ kind: 'todo', name, ...fields });
});

test.each([
  ['gym 3x a week 45m', { times: 3, hours: 0.75 }],
  ['Gym three times a week', { times: 3, hours: 1 }],
  ['gym, 3 times a week, 1 h each', { times: 3, hours: 1 }],
  ['gym 2-3 times per week 30 mins', { times: 2, hours: 0.5 }],
  ['gym 1h weekly', { times: 1, hours: 1 }],
  ['gym twice a week', { times: 2, hours: 1 }],
  ['gym 3x/week', { times: 3, hours: 1 }],
  ['gym 3x45m', { times: 3, hours: 0.75 }],
  ['gym about 6 h a week', { weekly: 6 }],
  ['gym 15 min daily', { times: 7, hours: 0.25 }],
  ['gym 45min/day', { times: 7, hours: 0.75 }],
  ['gym mon wed fri', { times: 3, hours: 1 }, { days: ['mon', 'wed', 'fri'] }],
  ['gym on tuesdays and thursdays', { times: 2, hours: 1 }, { days: ['tue', 'thu'] }],
  ['gym fri-mon', { times: 4, hours: 1 }, { days: ['mon', 'fri', 'sat', 'sun'] }],
  ['gym on weekends 90m', { times: 1, hours: 1.5 }, { days: ['sat', 'sun'] }],
  ['gym every tuesday evening 2h', { times: 1, hours: 2 }, { days: ['tue'], times: EVENING }],
  ['gym 3x a week from 1 feb', { times: 3, hours: 1 }, { notBefore: '2027-02-01' }],
])('"%s" is a habit', (line, rhythm, fields = {}) => {
  expect(read(line)).toEqual({ kind: 'habit', name: 'Gym', rhythm, ...fields });
});

test('so much a day is a daily habit', () => {
  expect(read('write 500 words a day')).toMatchObject({ name: 'Write 500 words', rhythm: { times: 7 } });
});

test('more than a day of work is a project', () => {
  expect(read('thesis 120h by 1 June, 10h a week')).toEqual({
    kind: 'project',
    name: 'Thesis',
    hours: 120,
    deadline: '2027-06-01',
    rhythm: { weekly: 10 },
  });
});

test.each([
  ['1h30', 1.5],
  ['1,5h', 1.5],
  ['1 hour and 15 minutes', 1.25],
  ['an hour and a half', 1.5],
  ['half an hour', 0.5],
  ['2-3 hours', 3],
  ['for about two hours', 2],
])('"%s" is %f hours', (words, hours) => {
  expect(read(`report ${words}`)).toEqual({ kind: 'todo', name: 'Report', hours });
});

test.each([
  ['by wednesday', WEDNESDAY],
  ['by tmrw', '2027-01-21'],
  ['before friday', '2027-01-21'],
  ['due in 3 days', '2027-01-23'],
  ['by EOW', '2027-01-24'],
  ['due next friday', '2027-01-29'],
  ['by the end of next week', '2027-01-31'],
  ['by end of month', '2027-01-31'],
  ['in a fortnight', '2027-02-03'],
  ['by the 15th', '2027-02-15'],
  ['by march', '2027-03-01'],
  ['by end of march', '2027-03-31'],
  ['by Feb 12', '2027-02-12'],
  ['by 12 Feb', '2027-02-12'],
  ['by feb 28', '2027-02-28'],
  ['by Jan 5', '2028-01-05'],
  ['by mid feb', '2027-02-14'],
  ['by tonight', WEDNESDAY],
  ['by end of jan', '2027-01-31'],
  ['by january', '2027-01-31'],
  ['by 3/4', '2027-04-03'],
  ['by 15 Feb 2028', '2028-02-15'],
])('"%s" is %s', (words, deadline) => {
  expect(read(`report ${words}`)).toEqual({ kind: 'todo', name: 'Report', deadline });
});

test('the order of day and month follows the locale', () => {
  expect(read('report by 3/4', { isMonthFirst: true }).deadline).toBe('2027-03-04');
});

test.each([
  'Call May',
  'Buy sun cream',
  'Study for SAT',
  'Buy 2m cable',
  'Swim 400m',
  'Buy 3x AA batteries',
  'Watch Friday Night Lights',
  'Prepare slides for monday meeting',
  'Type up notes from monday',
  'Read chapters 1-2',
  'Water plants every 2 weeks',
  'Pills twice a day',
  'Physio 3 times a day',
  'Leave in 2 hours',
  'Read book by Jan Smith',
  'Find flat by 31 feb',
  'iPhone backup',
  '更新护照',
])('"%s" is all name', (line) => {
  expect(read(line)).toEqual({ kind: 'todo', name: line });
});

test('what the chosen kind has no field for stays in the name', () => {
  expect(read('gym 3x a week', { kind: 'todo' }).name).toBe('Gym 3x a week');
  expect(read('gym by friday', { kind: 'habit' }).name).toBe('Gym by friday');
});

test('any mix of phrases is read without a fault, and makes valid settings', () => {
  const phrases = `2h|45m|0h|20 hours|3x|3x a week|daily|6h a week|0 times a week|by|friday|by friday|on sunday|tonight
    |at 3pm|at 23:50|every morning|mon-fri|weekends|from 1 feb|in march|the 31st|next week|after green card|,|(|)`;
  const word = fc.constantFrom(...phrases.split(/\s*\|/));
  const settings = TEMPLATES[0].settingsFor(WEDNESDAY);
  fc.assert(
    fc.property(fc.array(word, { maxLength: 5 }), (words) => {
      const asked = read(['Xyz', ...words].join(' '));
      expect(asked.name).toMatch(/^Xyz/);
      expect(checkSettings(withTaskAdded(settings, 'new', asked, WEDNESDAY))).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

const event = (line: string) => readEvent(line, { today: WEDNESDAY, weekStarts: 'mon', isMonthFirst: false });
const WORKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'];

test.each([
  ['School run weekdays 8:15-8:45', 'School run', '08:15-08:45', { days: WORKDAYS }],
  ['Pick up kids every weekday 15:00 to 15:30', 'Pick up kids', '15:00-15:30', { days: WORKDAYS }],
  ['work mon-fri 9-5', 'Work', '09:00-17:00', { days: WORKDAYS }],
  ['Stats class Tue and Thu 10-12', 'Stats class', '10:00-12:00', { days: ['tue', 'thu'] }],
  ['stories every evening 7:30-8', 'Stories', '19:30-20:00', { days: [...WORKDAYS, 'sat', 'sun'] }],
  ['choir tuesdays at 7pm for 90 min', 'Choir', '19:00-20:30', { days: ['tue'] }],
  ['shift fridays 22:00-6:00', 'Shift', '22:00-06:00', { days: ['fri'] }],
  ['dentist friday 3pm', 'Dentist', '15:00-16:00', { date: '2027-01-22' }],
  ['dentist tomorrow at 12:30 for 45m', 'Dentist', '12:30-13:15', { date: '2027-01-21' }],
  ['viva 11-1pm on 3 Feb', 'Viva', '11:00-13:00', { date: '2027-02-03' }],
  ['meeting friday 2-4', 'Meeting', '14:00-16:00', { date: '2027-01-22' }],
  ['party tonight 9pm-1', 'Party', '21:00-01:00', { date: WEDNESDAY }],
  ['busy from 14:00 to 16:00', 'Busy', '14:00-16:00', {}],
])('"%s" is an event', (line, name, range, when) => {
  const [from, to] = range.split('-');
  expect(event(line)).toEqual({ isFixed: true, fields: { name, from, to, ...when } });
});

test.each([
  'read chapters 1-2 tomorrow',
  'tomorrow 3-4 emails',
  'gym mondays 2-3 hours',
  'gym 3x a week 6-7pm',
  'gym weekdays 45m 6-9pm',
  'pills daily at 8am',
  'bins at 7pm',
  'report by 5pm friday',
  'call the bank 9am-5pm by friday',
  'plumber next week 9am-11am',
  'match friday 25-30',
])('"%s" is no event', (line) => {
  expect(event(line).isFixed).toBe(false);
});

test('times that leave a choice are the time of day of a task', () => {
  expect(read('gym 3x a week 6-7:30pm')).toEqual({
    kind: 'habit',
    name: 'Gym',
    rhythm: { times: 3, hours: 1.5 },
    times: [{ from: '18:00', to: '19:30' }],
  });
});
