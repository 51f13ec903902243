import type { Day } from '../../domain/day';
import { formatHours } from '../../domain/hours';
import { DRAINING, levelOf, TIRING } from '../../domain/human-terms';
import { isPausedOn, isProject, type Task } from '../../domain/task';
import { formatDay } from '../kit/format';

function describeAmount(task: Task, today: Day): string | undefined {
  if (isProject(task)) {
    const ending = task.deadline ? `by ${formatDay(task.deadline, 'short', today)}` : 'in all';
    return `${formatHours(task.totalHours)} ${ending}`;
  }
  if (task.weeklyMin > 0) return `${formatHours(task.weeklyMin)} a week`;
  if (task.dailyMin > 0) return `${formatHours(task.dailyMin)} a day`;
  return task.weeklyMax === undefined ? undefined : `Up to ${formatHours(task.weeklyMax)} a week`;
}

/** One line about a task, for a list. */
export function describeTask(task: Task, today: Day): string {
  if (isPausedOn(task, today)) return 'Paused';
  const feel = `${levelOf(TIRING, task.energy).label}, ${levelOf(DRAINING, task.emotion).label.toLowerCase()}`;
  return [describeAmount(task, today), feel].filter(Boolean).join(' · ');
}
