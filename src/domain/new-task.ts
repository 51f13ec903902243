import { daysBetween, daysFrom, isDay, weekdayOf, WEEKDAYS, type Day, type Weekday } from './day';
import { freeWeekdays } from './free-days';
import { GOOD_FOR, middlingTask, TIRING } from './human-terms';
import { activeTasks, findTask, keyProjectOf, withTask, type Settings } from './settings';
import type { Task, TaskId } from './task';
import { withKeyProject } from './task-changes';
import { blockForDeadline, kindOf, todoBlocks, withRhythm, type Rhythm, type TaskKind } from './task-kinds';

/** What the user is asked for when adding something. Whatever is left out has a default. */
export interface NewTask extends Partial<Pick<Task, 'deadline' | 'days' | 'times' | 'notBefore' | 'after'>> {
  kind: TaskKind;
  name: string;
  /** A to-do's or project's size. */
  hours?: number;
  rhythm?: Rhythm;
}

export const COLOR_COUNT = 12;
/** To-dos share the palette's last and quietest colour. */
export const TODO_COLOR = COLOR_COUNT - 1;
export const USUAL_HOURS = { todo: 0.5, project: 20 };
export const USUAL_RHYTHM = { times: 3, hours: 1 };
/** Without a minimum, a new task would lose every hour to tasks that give more. */
const NEW_WEEKLY_MIN = 2;
const PROJECT_BLOCK = { min: 1, max: 3 };

/** Light, and worth a little more than it costs, so that it is done in idle time and pushes nothing out. */
const TODO_NATURE = { energy: TIRING[1].value, returns: { I: 0, Y: 0, K: GOOD_FOR[2].scale[1].value, O: 0 } };

/** Random, so that two tabs, or two devices' files, never mean different tasks by one id. */
export function newTaskId(): TaskId {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return `task-${high.toString(36)}${low.toString(36)}`;
}

/** To-dos come and go, so they do not use colours up. */
function leastUsedColor(settings: Settings): number {
  const uses = new Array<number>(COLOR_COUNT).fill(0);
  for (const { color, todo } of activeTasks(settings)) if (!todo) uses[color % COLOR_COUNT]++;
  return uses.indexOf(Math.min(...uses));
}

/** Adds a habit with middling answers for all but `fields`, unless its id is already there. */
export function withNewTask(
  settings: Settings,
  today: Day,
  fields: Pick<Task, 'id'> & Partial<Task>,
): Settings {
  if (findTask(settings, fields.id)) return settings;
  const task = {
    ...middlingTask(fields.id, ''),
    weeklyMin: NEW_WEEKLY_MIN,
    started: today,
    color: leastUsedColor(settings),
    ...fields,
  };
  return { ...settings, tasks: [...settings.tasks, task] };
}

/** The task as one of `kind`, with the amounts given or that kind's usual ones. */
function shaped(task: Task, asked: Omit<NewTask, 'name'>, step: number, today: Day): Task {
  const { kind, deadline } = asked;
  const bare = { ...task, dailyMin: 0, weeklyMin: 0, weeklyMax: undefined, todo: undefined, deadline };
  if (kind === 'habit') {
    const habit = { ...bare, totalHours: undefined, doneHours: 0, deadline: undefined, weeklyMax: 0 };
    return withRhythm(habit, asked.rhythm ?? USUAL_RHYTHM, step);
  }
  const totalHours = asked.hours ?? USUAL_HOURS[kind];
  const sized = fittedToDates({ ...bare, totalHours, todo: kind === 'todo' || undefined }, today);
  return asked.rhythm && 'weekly' in asked.rhythm ? { ...sized, weeklyMin: asked.rhythm.weekly } : sized;
}

function workingDays(settings: Settings): Weekday[] {
  const free = freeWeekdays(settings);
  return WEEKDAYS.filter((day) => free.length === 7 || !free.includes(day));
}

/** What can only be done on days kept free may be done on them. */
function withADayInTime(task: Task, today: Day): Task {
  const { deadline = '', notBefore = today, days } = task;
  const first = notBefore > today ? notBefore : today;
  if (!isDay(first) || !isDay(deadline)) return task;
  const inTime = daysFrom(first, Math.min(7, daysBetween(first, deadline) + 1)).map(weekdayOf);
  if (inTime.some((day) => days.includes(day))) return task;
  return { ...task, days: WEEKDAYS.filter((day) => days.includes(day) || inTime.includes(day)) };
}

/** A to-do, or a project that is being added, with days and blocks that suit its size and dates. */
export function fittedToDates(given: Task, today: Day): Task {
  const task = withADayInTime(given, today);
  const left = Math.max(0, (task.totalHours ?? 0) - task.doneHours);
  if (task.todo) return { ...task, ...todoBlocks(task, left, today) };
  // A deadline sets the pace by itself.
  const unpaced = task.deadline ? 0 : NEW_WEEKLY_MIN;
  return {
    ...task,
    min: Math.min(PROJECT_BLOCK.min, left),
    max: blockForDeadline(task, left, today, PROJECT_BLOCK.max),
    weeklyMin: [0, NEW_WEEKLY_MIN].includes(task.weeklyMin) ? unpaced : task.weeklyMin,
  };
}

/** A project becomes the key project if there is none, and nothing else stays the key project. */
function withKeySettled(settings: Settings, id: TaskId, kind: TaskKind): Settings {
  if (kind === 'project') return keyProjectOf(settings) ? settings : withKeyProject(settings, id);
  return settings.keyProject === id ? withKeyProject(settings, undefined) : settings;
}

export function withTaskAdded(settings: Settings, id: TaskId, asked: NewTask, today: Day): Settings {
  if (findTask(settings, id)) return settings;
  const { kind, name, times, notBefore, after } = asked;
  const days = asked.days ?? (kind === 'habit' ? [...WEEKDAYS] : workingDays(settings));
  const nature = kind === 'todo' && { ...TODO_NATURE, color: TODO_COLOR };
  const added = withNewTask(settings, today, { id, name, days, times, notBefore, after, ...nature });
  const task = shaped(findTask(added, id) as Task, asked, settings.step, today);
  return withKeySettled(withTask(added, id, task), id, kind);
}

/** Makes a task into another kind. A to-do and a project keep their size and deadline. */
export function withKind(settings: Settings, id: TaskId, kind: TaskKind, today: Day): Settings {
  const task = findTask(settings, id);
  if (!task || kindOf(task) === kind) return settings;
  const asked = { kind, hours: task.totalHours, deadline: task.deadline };
  const changed = withTask(settings, id, shaped(task, asked, settings.step, today));
  // A habit never ends, so nothing can wait for it.
  const tasks = changed.tasks.map((other) =>
    kind === 'habit' && other.after === id ? { ...other, after: undefined } : other,
  );
  return withKeySettled({ ...changed, tasks }, id, kind);
}
