import { expect, test } from 'vitest';
import type { Facts } from '../../../src/domain/facts';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { findTask, withTask } from '../../../src/domain/settings';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings, readConfig, writeConfig } from '../../../src/formats/config';
import {
  calendarNameOf,
  changesBetween,
  withCalendar,
  withConfiguration,
  withLog,
  type Match,
} from '../../../src/formats/imports';

const TODAY = '2027-01-18';
const FACTS: Facts = {
  settings: PAPER_SETTINGS,
  days: [{ date: '2027-01-15', done: { GC: 2, JOB: 1, EX: 0.5 }, planned: { GC: 2, SOC: 1 } }],
  calendars: [{ name: 'Lectures', task: 'SCH', coversUntil: TODAY, spans: [] }],
};
const student = TEMPLATES.find(({ id }) => id === 'student')!.settingsFor(TODAY);

test.each(TEMPLATES)('importing the configuration "$title" orphans no history', ({ settingsFor }) => {
  const { settings, days, calendars } = withConfiguration(FACTS, settingsFor(TODAY), TODAY);
  const named = [
    ...Object.keys({ ...days[0].done, ...days[0].planned }),
    ...calendars.map(({ task }) => task),
  ];
  expect(days[0].done).toEqual(FACTS.days[0].done);
  expect(named.filter((id) => !findTask(settings, id))).toEqual([]);
  expect(checkSettings(settings)).toEqual([]);
});

test('the preview of a configuration says what becomes of every task and calendar', () => {
  expect(changesBetween(FACTS, withConfiguration(FACTS, student, TODAY)).map(({ names }) => names)).toEqual([
    ['Thesis', 'Coursework', 'Friends'],
    ['Part-time job (was Job search)', 'Rest', 'Exercise'],
    ['Green card'],
    ['Teaching', 'Research', 'Social'],
    ['Lectures'],
  ]);
});

test('a task with the same name under another id keeps its history and its place as key project', () => {
  const { settings } = withConfiguration(FACTS, withTask(student, 'THESIS', { name: 'green card' }), TODAY);
  expect(settings.keyProject).toBe('GC');
  expect(findTask(settings, 'GC')).toMatchObject({
    totalHours: student.tasks[0].totalHours,
    archived: false,
  });
});

test('exporting the configuration and importing it changes nothing', () => {
  expect(withConfiguration(FACTS, readConfig(writeConfig(FACTS.settings)), TODAY)).toEqual(FACTS);
});

test('a log can add a task, and importing it again doubles nothing', () => {
  const entries = [{ line: 2, date: TODAY, task: 'Choir', hours: 2 }];
  const matches = new Map<string, Match>([['Choir', { task: 'choir', isNew: true }]]);
  const { facts } = withLog(FACTS, entries, matches, TODAY);
  expect(facts.days[1].done).toEqual({ choir: 2 });
  expect(withLog(facts, entries, new Map(), TODAY)).toEqual({ facts, changes: [], overfull: [] });
});

test('a calendar that was downloaded a second time gets the same name', () => {
  expect(['work.ics', 'work (1).ics', 'work(2).ICS', 'work.ical (1).zip'].map(calendarNameOf)).toEqual(
    Array(4).fill('work'),
  );
});

test('what waits for a task, or is its hours, follows it to the stored id', () => {
  const renamed = withTask(withTask(student, 'THESIS', { name: 'Green card' }), 'REST', { after: 'THESIS' });
  const commitments = [{ name: 'Lawyer', from: '09:00', to: '10:00', date: TODAY, task: 'THESIS' }];
  const { settings } = withConfiguration(FACTS, { ...renamed, commitments }, TODAY);
  expect([findTask(settings, 'REST')?.after, settings.commitments?.[0].task]).toEqual(['GC', 'GC']);
});

test('a day is too long by what was logged and imported together', () => {
  const entries = [{ line: 2, date: '2027-01-15', task: 'Rest', hours: 21 }];
  expect(withLog(FACTS, entries, new Map(), TODAY).overfull).toEqual([{ date: '2027-01-15', hours: 24.5 }]);
});

test('a calendar that is imported again takes its old travel time with it', () => {
  const [lectures] = FACTS.calendars;
  const travelled = withCalendar(FACTS, lectures, { ...lectures, task: undefined });
  expect(travelled.calendars.map(({ name }) => name)).toEqual(['Lectures', 'Travel to Lectures']);
  expect(withCalendar(travelled, lectures)).toEqual(FACTS);
});
