import type { Day } from '../../domain/day';
import { formatHours } from '../../domain/hours';
import { findTask, type Settings } from '../../domain/settings';
import { isPausedOn, isProject, type Task } from '../../domain/task';
import { rhythmOf } from '../../domain/task-kinds';
import { describeDue, nearDay } from './due';

export function describeOften(times: number): string {
  return times === 7 ? 'Every day' : `${['Once', 'Twice'][times - 1] ?? `${times} times`} a week`;
}

function describeAmount(task: Task): string {
  if (isProject(task)) return formatHours(task.totalHours);
  const rhythm = rhythmOf(task);
  if ('times' in rhythm) return `${describeOften(rhythm.times)}, ${formatHours(rhythm.hours)}`;
  if (rhythm.weekly > 0) return `${formatHours(rhythm.weekly)} a week`;
  return task.weeklyMax === undefined ? 'When there is room' : `Up to ${formatHours(task.weeklyMax)} a week`;
}

/** One line about a task, for a list. */
export function describeTask(task: Task, settings: Settings, today: Day): string {
  if (task.finished) return `Finished ${nearDay(task.finished, today)}`;
  if (task.archived) return 'Archived';
  if (isPausedOn(task, today)) return 'Paused';
  const { notBefore = today, deadline } = task;
  const before = findTask(settings, task.after);
  return [
    describeAmount(task),
    notBefore > today && notBefore !== deadline && `From ${nearDay(notBefore, today)}`,
    before && !before.archived && `After ${before.name}`,
    describeDue(task, today),
  ]
    .filter(Boolean)
    .join(' · ');
}
