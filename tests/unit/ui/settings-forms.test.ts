import { expect, test } from 'vitest';
import { DEFAULT_AFTERNOON } from '../../../src/domain/defaults';
import { hoursOf, sum } from '../../../src/domain/hours';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { findTask } from '../../../src/domain/settings';
import { TEMPLATES } from '../../../src/domain/templates';
import { makePlan } from '../../../src/planner/make-plan';
import { loadSolver } from '../../../src/solver/glpk';
import { NUMBER, NUMBERS, readRange } from '../../../src/ui/forms/codecs';
import { valueOf, withValue } from '../../../src/ui/forms/field-spec';
import { AFTERNOON, MODEL_GROUPS, SOLVER } from '../../../src/ui/settings/planning/advanced-fields';
import { withNewTask } from '../../../src/domain/new-task';
import { taskFields } from '../../../src/ui/tasks/form-fields';
import { exceptionsOf, withException, withoutException } from '../../../src/domain/day-exceptions';

test.each(['0.4; 0.6', '0,4; 0,6', '0,4 0,6', '0.4, 0.6', '0.4,0.6', '0,4, 0,6', ' .4 .6, '])(
  'the list "%s" is read as 0.4 and 0.6',
  (text) => expect(NUMBERS.read(text)).toEqual([0.4, 0.6]),
);

test.each(['', 'ten', '0x10', 'Infinity', '1,2,3'])('"%s" is refused as a number', (text) => {
  expect(() => NUMBER.read(text)).toThrow(/number/);
});

test('Advanced has a field for every parameter of the model', () => {
  const settings = { ...PAPER_SETTINGS, afternoon: DEFAULT_AFTERNOON };
  const offered = [...MODEL_GROUPS, AFTERNOON, SOLVER].flatMap(({ fields }) =>
    fields.map(({ path }) => path.join('.')),
  );
  const nested = (['weights', 'dynamics', 'scenarios', 'afternoon', 'solver'] as const).flatMap((group) =>
    Object.keys(settings[group]).map((key) => `${group}.${key}`),
  );
  expect(offered.sort()).toEqual([...nested, 'horizon', 'step', 'started', 'risk.alpha'].sort());
});

test('a field of a task called __proto__ is edited like any other', () => {
  const settings = withNewTask(PAPER_SETTINGS, '2027-01-18', { id: '__proto__' });
  const K = taskFields('__proto__', '2027-01-18', true).find(({ key }) => key === 'returns.K')!;
  const edited = withValue(settings, K, 7);
  expect(valueOf(edited, K)).toBe(7);
  expect(edited.tasks.slice(0, -1)).toEqual(PAPER_SETTINGS.tasks);
});

test('a new task starts today, in a colour that no other task has', () => {
  const task = findTask(withNewTask(PAPER_SETTINGS, '2027-01-18', { id: 'new' }), 'new')!;
  expect(task.started).toBe('2027-01-18');
  expect(PAPER_SETTINGS.tasks.map(({ color }) => color)).not.toContain(task.color);
});

test.each(TEMPLATES)('a new task is planned in its first week in "$title"', async ({ settingsFor }) => {
  const today = '2027-01-18';
  const settings = withNewTask(settingsFor(today), today, { id: 'new', name: 'Choir' });
  const plan = makePlan({ settings, days: [], calendars: [] }, today, await loadSolver());
  expect(sum(plan.days.slice(0, 7), ({ hours }) => hoursOf(hours, 'new'))).toBeGreaterThan(1.99);
  expect(plan.shortfalls).toEqual([]);
});

test('holidays that touch are shown as one range, and removing it leaves other dates alone', () => {
  const short = { from: '2027-03-01', to: '2027-03-02', hours: 0 };
  const settings = [readRange('2027-02-27', '2027-03-01'), readRange('2027-03-02', ''), short].reduce(
    withException,
    PAPER_SETTINGS,
  );
  const holiday = { from: '2027-02-27', to: '2027-03-02' };
  expect(exceptionsOf(settings)).toEqual([holiday, short]);
  expect(exceptionsOf(withoutException(settings, holiday))).toEqual([short]);
  expect(exceptionsOf(withoutException(settings, short))).toEqual([holiday]);
});

test.each([
  ['', '', 'First day: Choose a date'],
  ['2027-03-02', '2027-03-01', 'Last day: Must not be before'],
  ['2027-03-02', '2072-03-02', 'Last day: Must be within a year'],
])('the range "%s" to "%s" is refused by field and cause', (first, last, message) => {
  expect(() => readRange(first, last)).toThrow(message);
});
