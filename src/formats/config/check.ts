import { formatHours, sum } from '../../domain/hours';
import { taskLimitProblem } from '../../domain/limits';
import type { Settings } from '../../domain/settings';
import { isProject, type Task, type TaskId } from '../../domain/task';
import { problemsWith, type FieldProblem } from '../rules';
import { SETTINGS } from './schema';

/** Lets three thirds be written as 0.333. */
const PROBABILITY_SLACK = 0.0011;
const NO_SUCH_TASK = 'There is no such task.';
const NOT_A_PROJECT = 'Must be a project: a task with total hours.';

type Problems = Generator<FieldProblem>;
type TasksById = ReadonlyMap<TaskId, Task>;

function* taskProblems(task: Task): Problems {
  const atMost = (field: string, what: string, hours: number): FieldProblem => ({
    path: ['tasks', task.id, field],
    cause: `Must not be more than ${what} (${formatHours(hours)}).`,
  });
  if (task.min > task.max) yield atMost('min', 'the daily maximum', task.max);
  if (task.dailyMin > task.max) yield atMost('dailyMin', 'the daily maximum', task.max);
  if (task.weeklyMax !== undefined && task.weeklyMin > task.weeklyMax) {
    yield atMost('weeklyMin', 'the weekly maximum', task.weeklyMax);
  }
  if (isProject(task)) {
    if (task.doneHours > task.totalHours) yield atMost('doneHours', 'the total hours', task.totalHours);
  } else {
    const field = (['deadline', 'doneHours', 'todo'] as const).find((name) => task[name]);
    const cause = 'Only a project can have this. Give the task its total hours.';
    if (field) yield { path: ['tasks', task.id, field], cause };
  }
  if (task.finished !== undefined && !task.archived) {
    yield { path: ['tasks', task.id, 'archived'], cause: 'A finished task is always archived.' };
  }
  for (const [index, { from, to }] of task.pauses.entries()) {
    if (to === undefined || to >= from) continue;
    yield { path: ['tasks', task.id, 'pauses', index, 'to'], cause: 'Must not be before the pause begins.' };
  }
}

function* projectReferenceProblems(
  path: FieldProblem['path'],
  id: TaskId | undefined,
  tasks: TasksById,
): Problems {
  if (id === undefined) return;
  const task = tasks.get(id);
  if (!task) yield { path, cause: NO_SUCH_TASK };
  else if (!isProject(task)) yield { path, cause: `${NOT_A_PROJECT} "${task.name}" has none.` };
}

/** Every task in a circle gets the problem, so that a form can show it on whichever is being edited. */
function* circleProblems(tasks: TasksById): Problems {
  const visited = new Set<Task>();
  for (const first of tasks.values()) {
    const chain: Task[] = [];
    let next: Task | undefined = first;
    for (; next && !visited.has(next); next = next.after === undefined ? undefined : tasks.get(next.after)) {
      visited.add(next);
      chain.push(next);
    }
    if (!next || !chain.includes(next)) continue;
    const circle = chain.slice(chain.indexOf(next));
    const names = [...circle, next].map(({ name }) => `"${name}"`).join(' after ');
    const cause =
      circle.length === 1
        ? `"${next.name}" cannot come after itself: that is a circle.`
        : `This makes a circle, so none of them could begin: ${names}.`;
    for (const { id } of circle) yield { path: ['tasks', id, 'after'], cause };
  }
}

function* taskListProblems(settings: Settings, tasks: TasksById): Problems {
  const pastLimit = taskLimitProblem(settings.tasks);
  if (pastLimit) yield { path: ['tasks'], cause: pastLimit };
  for (const task of settings.tasks) {
    if (tasks.get(task.id) !== task) {
      yield { path: ['tasks', task.id, 'id'], cause: 'Another task has this id.' };
    }
    yield* taskProblems(task);
    yield* projectReferenceProblems(['tasks', task.id, 'after'], task.after, tasks);
  }
  yield* circleProblems(tasks);
  yield* projectReferenceProblems(['keyProject'], settings.keyProject, tasks);
}

function* commitmentProblems({ commitments = [] }: Settings, tasks: TasksById): Problems {
  for (const [index, { name, date, days, task }] of commitments.entries()) {
    const path = ['commitments', index];
    if (!date && !days) yield { path, cause: `"${name}" needs a date, or the days on which it repeats.` };
    if (date && days) yield { path, cause: `"${name}" has both a date and weekly days. Keep one of them.` };
    if (task !== undefined && !tasks.has(task)) yield { path: [...path, 'task'], cause: NO_SUCH_TASK };
  }
}

function* overrideProblems(settings: Settings, tasks: TasksById): Problems {
  const seen = new Set<string>();
  for (const [index, { date, task }] of settings.overrides.entries()) {
    if (!tasks.has(task)) yield { path: ['overrides', index, 'task'], cause: NO_SUCH_TASK };
    if (seen.has(date + task)) {
      yield { path: ['overrides', index], cause: 'This task already has its hours set for that date.' };
    }
    seen.add(date + task);
  }
}

function* probabilityProblems(field: string, outcomes: number[], probabilities: number[]): Problems {
  const path = [field, 'probabilities'];
  const total = sum(probabilities, (probability) => probability);
  if (probabilities.length !== outcomes.length) {
    yield { path, cause: `Must have one entry for each of the ${outcomes.length} outcomes.` };
  } else if (Math.abs(total - 1) > PROBABILITY_SLACK) {
    yield { path, cause: `Must add up to 1, not ${Number(total.toFixed(4))}.` };
  }
}

/** Everything wrong with `settings`; none means that they can be stored and planned. */
export function checkSettings(settings: Settings): FieldProblem[] {
  const problems = problemsWith(SETTINGS, settings).map(({ path, cause }) => ({
    path: path[0] === 'tasks' && path.length > 1 ? path.with(1, settings.tasks[Number(path[1])].id) : path,
    cause,
  }));
  // Rules between fields make sense only once each field is sound.
  if (problems.length > 0) return problems;
  const { scenarios, afternoon } = settings;
  const tasks = new Map<TaskId, Task>();
  for (const task of settings.tasks) if (!tasks.has(task.id)) tasks.set(task.id, task);
  return [
    ...taskListProblems(settings, tasks),
    ...commitmentProblems(settings, tasks),
    ...overrideProblems(settings, tasks),
    ...probabilityProblems('scenarios', scenarios.recoveryHours, scenarios.probabilities),
    ...(afternoon ? probabilityProblems('afternoon', afternoon.energyFactors, afternoon.probabilities) : []),
  ];
}
