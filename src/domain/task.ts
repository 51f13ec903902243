import { weekdayOf, type Day } from './day';
import type { Task } from './task-fields';

export type { Pause, Returns, Task } from './task-fields';

export type TaskId = string;

export type Project = Task & { totalHours: number };

export function isProject(task: Task): task is Project {
  return task.totalHours !== undefined;
}

export function isPausedOn(task: Task, day: Day): boolean {
  return task.pauses.some(({ from, to }) => from <= day && (to === undefined || day <= to));
}

export function isAllowedOn(task: Task, day: Day, daysOff: readonly Day[]): boolean {
  return (
    !task.archived &&
    (task.notBefore === undefined || day >= task.notBefore) &&
    (task.days.length === 7 || task.days.includes(weekdayOf(day))) &&
    !daysOff.includes(day) &&
    !isPausedOn(task, day)
  );
}

/** Whether recovery may take this task's hours. The others are must-dos. */
export function isDroppable(task: Task): boolean {
  return !isProject(task) && task.weeklyMin === 0;
}
