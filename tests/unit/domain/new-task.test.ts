import { describe, expect, test } from 'vitest';
import { addDays } from '../../../src/domain/day';
import { hoursOf } from '../../../src/domain/hours';
import { LIMITS } from '../../../src/domain/limits';
import { COLOR_COUNT, withKind, withTaskAdded } from '../../../src/domain/new-task';
import { findTask, keyProjectOf } from '../../../src/domain/settings';
import {
  possiblePredecessors,
  withMoreHours,
  withoutTask,
  withTaskFinished,
  withTaskRestored,
} from '../../../src/domain/task-changes';
import { kindOf, rhythmOf, withRhythm } from '../../../src/domain/task-kinds';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings } from '../../../src/formats/config';
import { taskGroups } from '../../../src/ui/charts/stacked-hours';
import { PALETTE_NAMES } from '../../../src/ui/kit/palette';
import { planFor } from '../../support/planning';

const MONDAY = '2027-01-18';
const [FRIDAY, SUNDAY] = [addDays(MONDAY, 4), addDays(MONDAY, 6)];
const researcher = TEMPLATES[0].settingsFor(MONDAY);
const adding = (asked, settings = researcher, id = 'new') =>
  withTaskAdded(settings, id, { name: id, kind: 'todo', ...asked }, MONDAY);
const blocksOf = (settings, dayCount = 14, days = []) =>
  planFor({ ...settings, horizon: 14 }, { today: MONDAY, days })
    .days.slice(0, dayCount)
    .map(({ hours }) => Number(hoursOf(hours, 'new').toFixed(3)))
    .filter(Boolean);

describe.each(TEMPLATES)('beside "$title"', ({ settingsFor }) => {
  const template = settingsFor(MONDAY);

  test('a to-do is done in one sitting by its date', () => {
    expect(blocksOf(adding({ hours: 1.5, deadline: FRIDAY }, template), 5)).toEqual([1.5]);
  });

  test('a ten-minute to-do with no date is planned within the week', () => {
    expect(blocksOf(adding({ hours: 1 / 6 }, template), 7)).toEqual([0.167]);
  });

  test('a habit gets its sessions, at their own length', () => {
    const habit = { kind: 'habit', rhythm: { times: 3, hours: 1 / 3 } };
    expect(blocksOf(adding(habit, template), 7)).toEqual([0.333, 0.333, 0.333]);
  });
});

test('a long to-do has sittings of two hours, or longer ones if it is due too soon for that', () => {
  expect(findTask(adding({ hours: 5 }), 'new')).toMatchObject({ min: 1, max: 2, weeklyMin: 0 });
  expect(findTask(adding({ hours: 5, deadline: MONDAY }), 'new')?.max).toBe(5);
});

test('a to-do or project leaves the free day alone, unless it is for that very day', () => {
  const daysOf = (asked) => findTask(adding(asked), 'new')?.days;
  expect(daysOf({ deadline: SUNDAY })).not.toContain('sun');
  expect(daysOf({ kind: 'project' })).not.toContain('sun');
  expect(daysOf({ notBefore: SUNDAY, deadline: SUNDAY })).toContain('sun');
  expect(daysOf({ kind: 'habit' })).toContain('sun');
});

test.each([
  { times: 1, hours: 2 },
  { times: 7, hours: 0.25 },
  { weekly: 0.25 },
  { weekly: 6 },
  { weekly: 40 },
])('the rhythm %o reads back from any habit, with blocks that hold it', (rhythm) => {
  for (const habit of researcher.tasks.filter((task) => kindOf(task) === 'habit' && task.days.length === 7)) {
    const changed = withRhythm(habit, rhythm, 0.25);
    expect(rhythmOf(changed)).toEqual(rhythm);
    expect(7 * changed.max).toBeGreaterThanOrEqual(changed.weeklyMin);
    expect(checkSettings({ ...researcher, tasks: [researcher.tasks[0], changed] })).toEqual([]);
  }
});

test('finishing the key project is undone exactly, and a project added meanwhile takes its place', () => {
  const waiting = adding({ after: 'GC' });
  const finished = withTaskFinished(waiting, 'GC', MONDAY);
  expect(findTask(finished, 'GC')).toMatchObject({ archived: true, finished: MONDAY });
  expect([keyProjectOf(finished), checkSettings(finished)]).toEqual([undefined, []]);
  expect(withTaskRestored(finished, 'GC', MONDAY)).toEqual(waiting);
  expect(keyProjectOf(adding({ kind: 'project' }, finished, 'book'))).toMatchObject({
    id: 'book',
    returns: { I: 1 },
  });
});

test('what waited for a project is planned once that is marked finished', () => {
  expect(blocksOf(withTaskFinished(adding({ after: 'GC', hours: 1 }), 'GC', MONDAY), 7)).toEqual([1]);
});

test('a to-do that took longer gets one more sitting', () => {
  const longer = withMoreHours(adding({ hours: 2 }), 'new', 2, 0.5, MONDAY);
  expect(blocksOf(longer, 7, [{ date: addDays(MONDAY, -1), done: { new: 2 } }])).toEqual([0.5]);
});

test('an order cannot be made into a circle, and survives the loss of a link', () => {
  const chain = adding({ after: 'b' }, adding({ after: 'GC' }, researcher, 'b'), 'c');
  expect(possiblePredecessors(chain, 'GC')).toEqual([]);
  expect(possiblePredecessors(chain, 'b').map(({ id }) => id)).toEqual(['GC']);
  const { settings } = withoutTask({ settings: chain, days: [], calendars: [] }, 'b', MONDAY);
  expect(findTask(settings, 'c')?.after).toBe('GC');
  for (const id of ['GC', 'b']) expect(checkSettings(withKind(chain, id, 'habit', MONDAY))).toEqual([]);
});

test('open to-dos have a limit of their own, finished ones have none, and all share one series', () => {
  const todo = findTask(adding({}), 'new')!;
  const many = (count, fields = {}) => ({
    ...researcher,
    tasks: [
      ...researcher.tasks,
      ...Array.from({ length: count }, (_, i) => ({ ...todo, id: `t${i}`, ...fields })),
    ],
  });
  expect(checkSettings(many(LIMITS.openTodos))).toEqual([]);
  expect(checkSettings(many(LIMITS.openTodos + 1))[0].cause).toBe('The limit is 200 open to-dos.');
  const years = many(3000, { archived: true, finished: MONDAY });
  expect(checkSettings(years)).toEqual([]);
  const groups = taskGroups(years.tasks);
  expect(groups).toHaveLength(researcher.tasks.length + 1);
  expect(groups.at(-1)?.hoursIn({ t1: 1, t2: 0.5, GC: 3 })).toBe(1.5);
});

test('the core counts as many colours as the palette has', () => {
  expect(PALETTE_NAMES).toHaveLength(COLOR_COUNT);
});
