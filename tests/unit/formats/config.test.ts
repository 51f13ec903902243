import { describe, expect, test } from 'vitest';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { withTask } from '../../../src/domain/settings';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings, readConfig, writeConfig } from '../../../src/formats/config';
import researcher from '../../cases/researcher.json';
import { FROZEN, FROZEN_TIMED } from './frozen';
import { fixture, refusal } from './support';

const frozen = fixture('config-v1.json');
const edited = (from: string, to: string) => readConfig(frozen.replace(from, to));
const TASK = '{"energy": 1, "emotion": 1, "min": 0, "max": 1, "returns": {"K": 1}}';

test('the first released format still opens, with its tasks in order', () => {
  expect(readConfig(frozen)).toStrictEqual(FROZEN.settings);
});

test('so does the one with times, commitments and to-dos', () => {
  expect(readConfig(fixture('config-v1-timed.json'))).toStrictEqual(FROZEN_TIMED.settings);
});

test.each(TEMPLATES)('the $id template survives export and import', ({ settingsFor }) => {
  const settings = settingsFor('2027-01-18');
  expect(readConfig(writeConfig(settings))).toEqual(settings);
});

test.each([
  ['"sun",', '" Sunday ",'],
  ['["tue", "thu"]', '["TUES", "Thurs."]'],
  ['"cvar"', '"CVaR"'],
  ['"2027-02-02"', '"2027/2/2"'],
  [frozen, `\`\`\`json\n${frozen}\`\`\`\n`],
])('another way of writing a value means the same (%#)', (from, to) => {
  expect(edited(from, to)).toStrictEqual(FROZEN.settings);
});

test('what a file leaves out gets its default', () => {
  const settings = readConfig(
    `{"version": 1, "budgets": {"hours": 5}, "key_project": null, "tasks": {"A": ${TASK}}}`,
  );
  expect(settings).toMatchObject({
    horizon: 30,
    pacing: true,
    dayStarts: '00:00',
    budgets: { hours: 5, energy: 100 },
  });
  expect(settings.tasks).toMatchObject([{ name: 'A', returns: { I: 0, K: 1 }, priority: 1 }]);
  expect([settings.keyProject, settings.afternoon]).toEqual([undefined, undefined]);
});

test('an impossible week is accepted, for the plan to report as a shortfall', () => {
  expect(edited('"weekly_min": 4', '"weekly_min": 200').tasks[1].weeklyMin).toBe(200);
});

describe("the paper's format", () => {
  test("fills the seven tasks in with the paper's own instance", () => {
    const tasks = Object.keys(researcher.config.tasks).map((id) => `"${id}": {}, // as printed\n`);
    const settings = readConfig(`{"pacing": false, "tasks": {${tasks.join('')}},}`);
    expect(settings).toEqual(readConfig(JSON.stringify(researcher.config)));
  });

  test('takes the key project from initial_state', () => {
    const state = '"initial_state": {"gc_completed": 0.07, "total_gc_hours": 200}';
    const settings = readConfig(`{"tasks": {"GC": {"max": 3}}, ${state}}`);
    expect(settings).toMatchObject({
      keyProject: 'GC',
      tasks: [{ max: 3, min: 1, totalHours: 200, doneHours: 14 }],
    });
  });

  test.each([
    ['{"tasks": {\n"GC": {},\n...\n}}', /^Line 3: "\.\.\." stands for something left out/],
    [
      '{"tasks": {"GC": {}},\n"initial_state": {"gc_completed": 30}}',
      /^Line 2: initial_state.gc_completed is 30\. .*0 to 1/,
    ],
    ['{"tasks": {"JOB": {}}, "initial_state": {}}', /initial_state describes the task GC, which is not/],
    ['{"tasks": {"NEW": {}}}', /tasks.NEW.energy is missing/],
    [
      '{"tasks": {"GC": {"total_hours": 20}}}',
      /tasks.GC.done_hours is left out, so it is 30\. Must not be more/,
    ],
    [
      '{"tasks": {}, "scenarios": {"recovery_hours": [2, 3]}}',
      /probabilities is left out, so it is \[0.4,0.3,0.2,0.1\]/,
    ],
  ])('refuses %j', (text, message) => {
    expect(refusal(() => readConfig(text))).toMatch(message);
  });
});

test.each([
  ['"horizon": 21', '"horizon": 181', 'Line 4: horizon is 181. Must be a whole number from 1 to 180.'],
  ['"horizon": 21', '"horizon": "21"', 'Line 4: horizon is "21". Must be a whole number'],
  ['"step": 0.5', '"step": 1e999', 'Line 5: step is Infinity.'],
  ['"step": 0.5', '"step": 0.5, "step": 1', 'Line 5: "step" is given twice.'],
  ['"step": 0.5,', '"step": 0.5', 'Line 6: a comma is missing before "week_starts".'],
  ['"sun",', '“sun”,', 'Line 6: "“sun”" needs straight double quotes.'],
  ['"03:30"', '"24:00"', 'Line 8: day_starts is "24:00". Must be a time from 00:00 to 23:59.'],
  ['"2027-02-02"', '"2027-02-30"', 'Line 9: days_off[1] is "2027-02-30". Must be a date'],
  [
    '"sat": 6',
    '"saturday": 6',
    'Line 15: budgets.hours_by_day.saturday is not a known field. Did you mean "sat"?',
  ],
  [
    '"2027-01-22": 3.5',
    '"__proto__": 3.5',
    'Line 16: budgets.hours_by_date.__proto__ is 3.5. Must be a date',
  ],
  ['"key_project": "THESIS"', '"key_project": "12"', 'Line 19: key_project is "12". Must be a project'],
  ['"key_project": "THESIS"', '"key_project": "constructor"', 'There is no such task.'],
  ['"energy": 14', '"energy": -1', 'Line 23: tasks.THESIS.energy is -1.'],
  ['"energy": 14,', '', 'Line 21: tasks.THESIS.energy is missing.'],
  [
    '"max": 5',
    '"max": 0.5',
    'Line 25: tasks.THESIS.min is 1. Must not be more than the daily maximum (30\u00a0min).',
  ],
  [
    '"weekly_min": 8',
    '"weekly_mni": 8',
    'Line 29: tasks.THESIS.weekly_mni is not a known field. Did you mean "weekly_min"?',
  ],
  [
    '"weekly_max": 24',
    '"weekly_max": 2',
    'tasks.THESIS.weekly_min is 8. Must not be more than the weekly maximum',
  ],
  [
    '"done_hours": 42.5',
    '"done_hours": 121',
    'tasks.THESIS.done_hours is 121. Must not be more than the total',
  ],
  ['"total_hours": 120,', '', 'tasks.THESIS.deadline is "2027-03-19". Only a project can have this.'],
  ['["tue", "thu"]', '[]', 'tasks.12.days is not valid. Must have at least one day.'],
  ['["tue", "thu"]', '["tue", "tue"]', 'Must name each day only once.'],
  ['"to": "2027-01-29"', '"to": "2027-01-01"', 'tasks.12.pauses[0].to is "2027-01-01". Must not be before'],
  ['"task": "THESIS"', '"task": "X"', 'overrides[0].task is "X". There is no such task.'],
  ['[0.75, 0.25]', '[0.75, 0.5]', 'scenarios.probabilities is not valid. Must add up to 1, not 1.25.'],
  ['[0.3, 0.6, 0.1]', '[1]', 'afternoon.probabilities is not valid. Must have one entry for each of the 3'],
  ['"discount": 0.97', '"discount": 0', 'dynamics.discount is 0. Must be a number above 0, up to 1.'],
  ['"alpha": 0.9', '"alpha": 1', 'risk.alpha is 1. Must be at least 0 and below 1.'],
  ['"cvar"', '"careful"', 'Must be one of reserve, expected, cvar.'],
  ['"time_limit": 20', '"time_limit": 0', 'solver.time_limit is 0.'],
  ['"version": 1', '"version": 2, "moods": []', 'Update Allot'],
])('with %s changed to %s, the message names the place and the cause', (from, to, message) => {
  expect(refusal(() => edited(from, to))).toContain(message);
});

test('past a limit, the message says which', () => {
  const withTasks = (count: number) =>
    `{"version": 1, "tasks": {${Array.from({ length: count }, (_, id) => `"${id}": ${TASK}`)}}}`;
  expect(readConfig(withTasks(48)).tasks).toHaveLength(48);
  expect(refusal(() => readConfig(withTasks(49)))).toContain('The limit is 48 tasks');
  expect(refusal(() => readConfig('['.repeat(1e6)))).toContain('nesting is deeper than the limit of 32');
});

test('a form gets every faulty field by its path, in words with no file jargon', () => {
  const settings = withTask({ ...PAPER_SETTINGS, horizon: NaN }, 'SCH', { name: ' ', weeklyMin: -1 });
  expect(checkSettings(settings)).toEqual([
    { path: ['horizon'], cause: 'Must be a whole number from 1 to 180.' },
    { path: ['tasks', 'SCH', 'name'], cause: 'Must not be empty.' },
    { path: ['tasks', 'SCH', 'weeklyMin'], cause: 'Must be a number from 0 to 10000.' },
  ]);
  expect(checkSettings(withTask(PAPER_SETTINGS, 'EX', { id: 'GC' }))).toMatchObject([
    { cause: 'Another task has this id.' },
  ]);
  expect(checkSettings(PAPER_SETTINGS)).toEqual([]);
});

describe('times, commitments and the order of projects', () => {
  const task = (more = '') => TASK.replace('{', `{${more}`);
  const read = (top: string, tasks = `"A": ${TASK}`) =>
    readConfig(`{"version": 1, ${top} "tasks": {${tasks}}}`);
  const project = (id: string, after: string) => `"${id}": ${task(`"total_hours": 5, "after": "${after}",`)}`;
  const range = (to: string) => `"planning_hours_by_day": {"sat": {"from": "06:00", "to": ${to}}},`;

  test.each([
    ['9:00', '09:00'],
    ['24:00', '00:00'],
    ['17:30:00', '17:30'],
    ['5:30 PM', '17:30'],
    ['12am', '00:00'],
    ['12 p.m.', '12:00'],
  ])('%s is read as %s', (written, meant) => {
    expect(read(range(`"${written}"`)).planningHoursByDay).toEqual({ sat: { from: '06:00', to: meant } });
  });

  test.each(['"25:00"', '"24:30"', '"9:60"', '"9"', '9', '"13 pm"', '"noon"', '""'])(
    '%s is refused',
    (to) => {
      expect(refusal(() => read(range(to)))).toContain(
        `planning_hours_by_day.sat.to is ${to}. Must be a time`,
      );
    },
  );

  test.each([
    ['', '"Gym" needs a date, or the days'],
    ['"date": "2027-01-18", "days": ["mon"],', '"Gym" has both a date and weekly days'],
    [
      '"days": ["mon"], "task": "constructor",',
      'commitments[0].task is "constructor". There is no such task',
    ],
  ])('a commitment with {%s} is refused', (fields, message) => {
    const commitments = `"commitments": [{${fields} "name": "Gym", "from": "9:00", "to": "10:00"}],`;
    expect(refusal(() => read(commitments))).toContain(message);
  });

  test.each([
    [
      [project('A', 'B'), project('B', 'C'), project('C', 'B')],
      /tasks.B.after .*circle.*"B" after "C" after "B"/,
    ],
    [[project('A', 'A')], /"A" cannot come after itself/],
    [[project('A', 'B'), `"B": ${TASK}`], /tasks.A.after is "B". Must be a project.*"B" has none/],
    [[project('A', 'toString')], /There is no such task/],
    [[`"A": ${task('"todo": true,')}`], /tasks.A.todo is true. Only a project/],
    [[`"A": ${task('"times": [],')}`], /tasks.A.times .*For any time, leave it out/],
    [[`"A": ${task('"finished": "2027-01-18", "archived": false,')}`], /finished task is always archived/],
  ])('tasks that cannot be planned are refused by name (%#)', (tasks, message) => {
    expect(refusal(() => read('', tasks.join()))).toMatch(message);
  });

  test('finished tasks are archived, and count toward no limit', () => {
    const finished = Array.from({ length: 600 }, (_, id) => `"${id}": ${task('"finished": "2027-01-18",')}`);
    expect(read('', finished.join()).tasks.filter(({ archived }) => archived)).toHaveLength(600);
  });
});
