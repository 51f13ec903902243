import { expect, test } from 'vitest';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings } from '../../../src/formats/config';
import { firstWeekdayIn, formFor, readForm } from '../../../src/ui/first-run/set-up-form';
import { usableLocale } from '../../../src/ui/kit/format';
import { planFor } from '../../support/planning';

const TODAY = '2027-01-18';
const researcher = TEMPLATES[0].settingsFor(TODAY);

test.each(TEMPLATES)(
  '$title: with no meals, the form left as it is gives the template, starting today',
  ({ settingsFor }) => {
    const template = settingsFor(TODAY);
    expect(readForm({ ...formFor(template), keepsMeals: false }, template, TODAY).settings).toEqual({
      ...template,
      started: TODAY,
    });
  },
);

test.each([
  ['name', '  ', /name/],
  ['name', 'x'.repeat(201), /200 characters/],
  ['total', '0', /more than 0/],
  ['total', '1e9', /more than/],
  ['done', '100', /less than the hours in all/],
  ['done', '-2', /negative/],
  ['deadline', '2027-01-17', /has passed/],
  ['deadline', '20270-01-17', /not a date/],
  ['hours', '', /Enter some hours/],
  ['hours', '24:30', /more than 24\sh/],
])('a bad %s (%s) is named with its cause', (field, text, cause) => {
  const { settings, errors = {} } = readForm({ ...formFor(researcher), [field]: text }, researcher, TODAY);
  expect(settings).toBeUndefined();
  expect(Object.entries(errors).filter(([, error]) => error)).toEqual([
    [field, expect.stringMatching(cause)],
  ]);
});

test('the most unusual answers that are accepted can still be backed up and restored', () => {
  const form = {
    ...formFor(researcher),
    name: 'x'.repeat(200),
    total: '100000',
    done: '',
    deadline: '2199-12-31',
    hours: '1m',
  };
  expect(checkSettings(readForm(form, researcher, TODAY).settings!)).toEqual([]);
});

test('tasks are unticked and renamed, and only a kept one needs a name', () => {
  const form = formFor(researcher);
  form.tasks[0] = { ...form.tasks[0], name: '', isKept: false };
  form.tasks[1].name = ' Lectures ';
  const names = readForm(form, researcher, TODAY).settings?.tasks.map(({ name }) => name);
  expect(names).toEqual(['Green card', 'Lectures', 'Rest', 'Research', 'Social', 'Exercise']);
  form.tasks[0].isKept = true;
  expect(readForm(form, researcher, TODAY).errors?.['tasks.JOB']).toBe('Give it a name.');
});

test('a day that ends early frees the tasks that were meant for the evening, and caps the weekend', () => {
  const form = { ...formFor(researcher), weekdays: { from: '06:00', to: '17:30' }, hours: '6' };
  const settings = readForm(form, researcher, TODAY).settings!;
  expect(settings.tasks.filter(({ times }) => times).map(({ id }) => id)).toEqual(['SCH']);
  expect(settings.budgets.hoursByDay).toEqual({ sat: 6, sun: 6 });
});

test('the week starts where the locale starts it', () => {
  expect(['en-GB', 'en-US', 'ar-EG'].map(firstWeekdayIn)).toEqual(['mon', 'sun', 'sat']);
});

test('a system language that is no valid tag does not stop the set-up', () => {
  expect(['C', 'en-US@posix', 'de_DE.UTF-8', ''].map(usableLocale)).toEqual([
    'en-GB',
    'en-US',
    'de-DE',
    'en-GB',
  ]);
});

test.each([
  ['09:00', '22:00', ['Lunch', 'Dinner']],
  ['10:00', '19:00', ['Lunch']],
  // Dinner would leave no two hours for friends.
  ['10:00', '20:00', ['Lunch']],
  ['18:30', '22:30', []],
  ['16:00', '02:00', ['Dinner']],
])('weekdays from %s to %s keep %j free', (from, to, meals) => {
  const settings = readForm({ ...formFor(researcher), weekdays: { from, to } }, researcher, TODAY).settings!;
  const on = (day) => settings.commitments?.filter(({ days }) => days?.includes(day)).map(({ name }) => name);
  expect([on('mon'), on('sat'), checkSettings(settings)]).toEqual([meals, ['Lunch', 'Dinner'], []]);
});

test.each(TEMPLATES)('$title: everything still fits around the meals', ({ settingsFor }) => {
  const template = settingsFor(TODAY);
  const { settings } = readForm(formFor(template), template, TODAY);
  expect(planFor(settings!, { today: TODAY }).shortfalls).toEqual([]);
});
