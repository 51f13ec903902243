import { addDays, type Day } from './day';
import type { DayRecord, Facts } from './facts';
import { hoursOf, sum, withHours } from './hours';
import { activeTasks, findTask, withTask, type Settings } from './settings';
import { isProject, type Pause, type Project, type Task, type TaskId } from './task';
import { todoBlocks } from './task-kinds';

/** The I return of an hour on the key project itself. */
const KEY_RETURN = 1;

/** The new key project trades I returns with the old one, or the plan would go on favouring the old one. */
export function withKeyProject(settings: Settings, id: TaskId | undefined): Settings {
  const [old, next] = [findTask(settings, settings.keyProject), findTask(settings, id)];
  if (!next || next === old) return { ...settings, keyProject: next?.id };
  const withReturn = (task: Task, I: number): Task => ({ ...task, returns: { ...task.returns, I } });
  const tasks = settings.tasks.map((task) => {
    if (task === next) return withReturn(task, Math.max(task.returns.I, old?.returns.I ?? KEY_RETURN));
    return task === old ? withReturn(task, Math.min(task.returns.I, next.returns.I)) : task;
  });
  return { ...settings, tasks, keyProject: id };
}

/** The pauses that cover today or lie ahead, soonest first. */
export function comingPauses(task: Task, today: Day): Pause[] {
  return task.pauses.filter(({ to = today }) => to >= today).sort((a, b) => a.from.localeCompare(b.from));
}

export function withPause(settings: Settings, id: TaskId, pause: Pause): Settings {
  return withTask(settings, id, { pauses: [...(findTask(settings, id)?.pauses ?? []), pause] });
}

/** Ends the pause that began on `from`. Its past days stay paused, so that they leave no debt. */
export function withPauseEnded(settings: Settings, id: TaskId, from: Day, today: Day): Settings {
  const pauses = findTask(settings, id)?.pauses.flatMap((pause) => {
    if (pause.from !== from || (pause.to ?? today) < today) return [pause];
    return from < today ? [{ from, to: addDays(today, -1) }] : [];
  });
  return withTask(settings, id, { pauses });
}

/** Time in the archive is recorded as a pause, so that a task comes back from it owing nothing. */
export function withTaskArchived(settings: Settings, id: TaskId, today: Day): Settings {
  if (findTask(settings, id)?.archived) return settings;
  const overrides = settings.overrides.filter(({ task, date }) => task !== id || date < today);
  return { ...withTask(withPause(settings, id, { from: today }), id, { archived: true }), overrides };
}

/**
 * Whatever its hours. It stays the key project in name until another is chosen, and tasks that come after it
 * keep their link, so that restoring it puts everything back.
 */
export function withTaskFinished(settings: Settings, id: TaskId, today: Day): Settings {
  if (findTask(settings, id)?.finished) return settings;
  return withTask(withTaskArchived(settings, id, today), id, { finished: today });
}

/** For a to-do or project that took longer: it has `more` hours to go after the `done` ones. */
export function withMoreHours(
  settings: Settings,
  id: TaskId,
  done: number,
  more: number,
  today: Day,
): Settings {
  const task = findTask(settings, id);
  if (!task || !isProject(task)) return settings;
  return withTask(settings, id, { totalHours: done + more, ...(task.todo && todoBlocks(task, more, today)) });
}

/** The open projects and to-dos that `id` can come after without making a circle. */
export function possiblePredecessors(settings: Settings, id: TaskId): Project[] {
  const followers = new Set([id]);
  for (const follower of followers) {
    for (const task of settings.tasks) if (task.after === follower) followers.add(task.id);
  }
  return activeTasks(settings)
    .filter(isProject)
    .filter((task) => !followers.has(task.id));
}

/** Takes a task out of the archive, finished or not. */
export function withTaskRestored(settings: Settings, id: TaskId, today: Day): Settings {
  const openPauses = findTask(settings, id)?.pauses.filter(({ to }) => to === undefined) ?? [];
  return openPauses.reduce(
    (resumed, { from }) => withPauseEnded(resumed, id, from, today),
    withTask(settings, id, { archived: false, finished: undefined }),
  );
}

export function loggedHours(days: readonly DayRecord[], id: TaskId): number {
  return sum(days, ({ done }) => hoursOf(done, id));
}

/** Deletes a task and every mention of it. One with logged hours is archived instead: history keeps them. */
export function withoutTask({ settings, days, calendars }: Facts, id: TaskId, today: Day): Facts {
  const otherCalendars = calendars.filter(({ task }) => task !== id);
  if (loggedHours(days, id) > 0) {
    return { settings: withTaskArchived(settings, id, today), days, calendars: otherCalendars };
  }
  const after = findTask(settings, id)?.after;
  return {
    settings: {
      ...settings,
      // What came after it now comes after whatever it came after.
      tasks: settings.tasks
        .filter((task) => task.id !== id)
        .map((task) => (task.after === id ? { ...task, after } : task)),
      ...(settings.commitments && {
        commitments: settings.commitments.map((each) =>
          each.task === id ? { ...each, task: undefined } : each,
        ),
      }),
      keyProject: settings.keyProject === id ? undefined : settings.keyProject,
      overrides: settings.overrides.filter(({ task }) => task !== id),
    },
    days: days.map((record) => ({
      ...record,
      ...(record.planned && { planned: withHours(record.planned, id, 0) }),
      ...(record.order && { order: record.order.filter((task) => task !== id) }),
      ...(record.midday && {
        midday: { ...record.midday, morning: withHours(record.midday.morning, id, 0) },
      }),
    })),
    calendars: otherCalendars,
  };
}
