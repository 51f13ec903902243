import { readdirSync, readFileSync } from 'node:fs';
import { addDays, daysBetween, WEEKDAYS } from '../../src/domain/day';
import { DEFAULT_AFTERNOON, makeTask } from '../../src/domain/defaults';
import { LIMITS } from '../../src/domain/limits';
import { withTaskAdded } from '../../src/domain/new-task';
import { PAPER_SETTINGS, PAPER_TASKS } from '../../src/domain/paper';
import { withTask } from '../../src/domain/settings';
import { TEMPLATES } from '../../src/domain/templates';
import { readConfig } from '../../src/formats/config';

const WORKDAYS = WEEKDAYS.slice(0, 5);

export function dice(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  const next = () => {
    state = (Math.imul(state ^ (state >>> 15), 2246822519) + 374761393) >>> 0;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    int,
    real: (low, high) => Math.round(100 * (low + next() * (high - low))) / 100,
    pick: (items) => items[int(0, items.length - 1)],
    chance: (probability) => next() < probability,
  };
}

export const factsOf = (settings, days = []) => ({ settings, days, calendars: [] });

export function knownCases() {
  const folder = 'tests/cases';
  return readdirSync(folder).map((file) => {
    const { date, config, best_known } = JSON.parse(readFileSync(`${folder}/${file}`, 'utf8'));
    const settings = readConfig(JSON.stringify(config));
    return { name: file.replace('.json', ''), shape: 'cases', today: date, settings, bestKnown: best_known };
  });
}

function extraTask(roll, number) {
  const restores = roll.chance(0.25);
  return makeTask({
    id: `T${number}`,
    name: `Task ${number}`,
    energy: restores ? roll.int(2, 8) : roll.int(7, 16),
    emotion: restores ? -roll.int(1, 5) : roll.int(2, 12),
    min: roll.pick([0, 0.5, 1, 1, 2]),
    max: roll.int(2, 5),
    returns: {
      I: roll.pick([0, 0, 0, 0.2]),
      Y: roll.real(0, 0.8),
      K: roll.real(0, 0.8),
      O: roll.real(0, 0.6),
    },
    weeklyMin: roll.pick([0, 0, 0, 2, 3]),
    weeklyMax: roll.pick([undefined, undefined, 8, 12]),
    days: roll.chance(0.25) ? WORKDAYS : [...WEEKDAYS],
  });
}

function withExtraTasks(roll, settings, count) {
  const extra = Array.from({ length: count }, (_, number) => extraTask(roll, settings.tasks.length + number));
  return { ...settings, tasks: [...settings.tasks, ...extra] };
}

function withDeadlines(roll, settings, today, count) {
  const projects = Array.from({ length: count }, (_, number) => ({
    ...extraTask(roll, settings.tasks.length + number),
    weeklyMin: roll.pick([0, 0, 3]),
    weeklyMax: undefined,
    totalHours: roll.int(6, 22),
    deadline: addDays(today, roll.int(9, settings.horizon + 10)),
  }));
  return { ...settings, tasks: [...settings.tasks, ...projects] };
}

export const withBudgets = (settings, budgets) => ({
  ...settings,
  budgets: { ...settings.budgets, ...budgets },
});

/** The paper's instance with every number shaken. */
function shaken(roll, today) {
  const tasks = PAPER_TASKS.map((task) => ({
    ...task,
    energy: Math.round(task.energy * roll.real(0.8, 1.2)),
    emotion: Math.round(task.emotion * roll.real(0.8, 1.2)),
    returns: Object.fromEntries(
      Object.entries(task.returns).map(([kind, value]) => [kind, value * roll.real(0.7, 1.3)]),
    ),
  }));
  const dynamics = {
    ...PAPER_SETTINGS.dynamics,
    discount: roll.pick([0.95, 0.98, 0.98, 0.995]),
    stress: roll.pick([0.25, 0.5, 1, 2]),
  };
  const totalHours = roll.pick([60, 100, 100, 150]);
  let settings = { ...PAPER_SETTINGS, pacing: false, tasks, dynamics, weekStarts: roll.pick(['mon', 'sun']) };
  settings = withTask(settings, 'SCH', { weeklyMin: roll.pick([10, 15, 20]) });
  if (roll.chance(0.15))
    settings = withTask(settings, 'GC', { returns: { I: 0, Y: 0.3, K: roll.real(0.8, 1.4), O: 0.3 } });
  return withTask(settings, 'GC', {
    totalHours,
    doneHours: Math.round(totalHours * roll.real(0, 0.8)),
    deadline: roll.chance(0.35) ? addDays(today, roll.int(35, 70)) : undefined,
  });
}

export const SHAPES = {
  'full days': (roll, settings) =>
    withBudgets(settings, { hours: roll.int(10, 16), energy: roll.int(85, 130) }),
  'short evenings': (roll, settings) => {
    const weekend = roll.int(7, 10);
    const budgets = { hours: roll.pick([3.5, 4, 5]), hoursByDay: { sat: weekend, sun: weekend } };
    const lighter = withTask(settings, 'SCH', { weeklyMin: roll.pick([0, 4, 6]) });
    const project = withTask(lighter, 'GC', { weeklyMin: roll.pick([5, 8]), deadline: undefined });
    return withBudgets(project, { ...budgets, emotion: roll.pick([35, 45, 60, 100]) });
  },
  'many tasks': (roll, settings) =>
    withBudgets(withExtraTasks(roll, settings, 5), { energy: roll.int(100, 130) }),
  'close heavy days': (roll, settings) => {
    const scenarios = { recoveryHours: roll.pick([[0.5, 1.5, 2.5], [0.5, 1, 1.5], [1, 2, 3]]), probabilities: [0.5, 0.3, 0.2] }; // prettier-ignore
    const restless = withTask({ ...settings, scenarios }, 'REST', { max: roll.pick([2, 3]) });
    return withBudgets(restless, { hours: roll.int(10, 13), emotion: roll.int(48, 68) });
  },
  'several deadlines': (roll, settings, today) => withDeadlines(roll, settings, today, 3),
  'long horizons': (roll, settings) => ({ ...settings, horizon: roll.pick([45, 60]) }),
  'recourse and pacing': (roll, settings) => ({
    ...SHAPES['close heavy days'](roll, settings),
    pacing: true,
    risk: { mode: roll.pick(['expected', 'cvar']), alpha: 0.7 },
    afternoon: DEFAULT_AFTERNOON,
  }),
};

export function seededProblem(shape, seed) {
  const roll = dice(seed * 31 + shape.length + 1000 * shape.charCodeAt(0));
  const today = addDays('2027-03-01', roll.int(0, 6));
  return {
    name: `${shape} ${seed}`,
    shape,
    today,
    settings: SHAPES[shape](roll, shaken(roll, today), today),
  };
}

export function seededProblems(perShape, firstSeed = 1) {
  const seeds = Array.from({ length: perShape }, (_, offset) => firstSeed + offset);
  return Object.keys(SHAPES).flatMap((shape) => seeds.map((seed) => seededProblem(shape, seed)));
}

export function templateProblems() {
  return TEMPLATES.map(({ id, settingsFor }, position) => {
    const today = addDays('2027-03-01', position);
    return { name: `${id} template`, shape: 'templates', today, settings: settingsFor(today) };
  });
}

/** The paper's instance, and the same grown to 24 tasks and 90 days. */
export function usualAndTenfold(seed) {
  const roll = dice(seed);
  const today = '2027-03-01';
  const usual = shaken(roll, today);
  const grown = withDeadlines(roll, withExtraTasks(roll, { ...usual, horizon: 90 }, 15), today, 2);
  const { totalHours, doneHours, deadline } = usual.tasks[0];
  const later = deadline && addDays(today, 3 * daysBetween(today, deadline));
  const tripled = { totalHours: 3 * totalHours, doneHours: 3 * doneHours, deadline: later };
  const tenfold = withBudgets(withTask(grown, 'GC', tripled), { energy: 130 });
  return [usual, tenfold].map((settings) => ({
    name: `${settings.tasks.length} tasks ${seed}`,
    today,
    settings,
  }));
}

/** As many tasks and days as Allot accepts. Every second seed owes more in a week than its days can hold. */
export function atTheLimits(seed, pacing) {
  const roll = dice(seed + 500);
  const today = addDays('2027-03-01', roll.int(0, 6));
  const usual = { ...shaken(roll, today), horizon: LIMITS.horizonDays, pacing };
  const extra = LIMITS.activeTasks - usual.tasks.length - 4;
  const grown = withDeadlines(roll, withExtraTasks(roll, usual, extra), today, 4);
  const { totalHours, doneHours } = usual.tasks[0];
  const longer = { totalHours: 6 * totalHours, doneHours: 6 * doneHours, deadline: undefined };
  const settings = withBudgets(withTask(grown, 'GC', longer), { energy: seed % 2 ? 170 : 110 });
  return { name: `limits ${seed}`, shape: pacing ? 'paced' : 'unpaced', today, settings };
}

/** A problem with open to-dos beside its tasks, a third of them with a date. */
export function withTodos({ name, today, settings }, count) {
  const roll = dice(count + name.length);
  for (let number = 0; number < count; number++) {
    const deadline = roll.chance(1 / 3) ? addDays(today, roll.int(2, 40)) : undefined;
    const todo = {
      kind: 'todo',
      name: `To-do ${number}`,
      hours: roll.pick([0.25, 0.25, 0.5, 0.5, 1]),
      deadline,
    };
    settings = withTaskAdded(settings, `todo-${number}`, todo, today);
  }
  return { name: `${name} with ${count} to-dos`, shape: 'to-dos', today, settings };
}
