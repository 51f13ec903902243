import type { Task } from './task';

/** Well above real use. Past one of these, input is refused at once. */
export const LIMITS = {
  /** Habits and projects that are being planned. */
  activeTasks: 48,
  openTodos: 200,
  /** Archived tasks count here, but finished ones count nowhere. */
  tasks: 500,
  horizonDays: 180,
  scenarios: 8,
  fileBytes: 32 * 1024 * 1024,
  nesting: 32,
  nameLength: 200,
  firstYear: 1900,
  lastYear: 2199,
} as const;

/** Says which limit the tasks are past, if any. */
export function taskLimitProblem(tasks: readonly Task[]): string | undefined {
  const active = tasks.filter((task) => !task.archived);
  const todos = active.filter((task) => task.todo).length;
  if (todos > LIMITS.openTodos) return `The limit is ${LIMITS.openTodos} open to-dos.`;
  if (active.length - todos > LIMITS.activeTasks) {
    return `The limit is ${LIMITS.activeTasks} tasks, not counting to-dos and archived ones.`;
  }
  if (tasks.filter((task) => !task.finished).length > LIMITS.tasks) {
    return `The limit is ${LIMITS.tasks} tasks, not counting finished ones.`;
  }
}
