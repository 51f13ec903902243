// What importing a configuration, a log or a calendar does to the facts.
import type { Day } from '../domain/day';
import type { Calendar } from '../domain/events';
import type { Facts } from '../domain/facts';
import { LIMITS } from '../domain/limits';
import { withNewTask } from '../domain/new-task';
import { findTask, type Settings } from '../domain/settings';
import type { Task, TaskId } from '../domain/task';
import { withoutTask } from '../domain/task-changes';
import { mergeLog, overfullDays, type HoursChange } from './log/merge';
import type { LogEntry } from './log/read';
import { taskFinder } from './task-names';

/** A task that the file knows by the same name under another id takes the stored id, and with it the history. */
function withStoredIds(imported: Settings, stored: Settings): Settings {
  const find = taskFinder(stored.tasks.filter(({ id }) => !findTask(imported, id)));
  const ids = new Map<TaskId, TaskId>();
  for (const { id, name } of imported.tasks) {
    const [match, ...others] = findTask(stored, id) ? [] : find(name);
    if (match !== undefined && others.length === 0 && ![...ids.values()].includes(match)) ids.set(id, match);
  }
  const idOf = (id: TaskId): TaskId => ids.get(id) ?? id;
  return {
    ...imported,
    tasks: imported.tasks.map((task) => ({
      ...task,
      id: idOf(task.id),
      ...(task.after && { after: idOf(task.after) }),
    })),
    ...(imported.commitments && {
      commitments: imported.commitments.map((each) =>
        each.task ? { ...each, task: idOf(each.task) } : each,
      ),
    }),
    keyProject: imported.keyProject && idOf(imported.keyProject),
    overrides: imported.overrides.map((override) => ({ ...override, task: idOf(override.task) })),
  };
}

/** The file's settings take over. A task that it lacks is deleted, which archives it if it has a history. */
export function withConfiguration(facts: Facts, file: Settings, today: Day): Facts {
  const imported = withStoredIds(file, facts.settings);
  const lacking = facts.settings.tasks.filter(({ id }) => !findTask(imported, id));
  const settings = { ...imported, tasks: [...imported.tasks, ...lacking] };
  return lacking.reduce((rest, { id }) => withoutTask(rest, id, today), { ...facts, settings });
}

/** What an import does to the tasks and calendars, as headings with names under them. */
export function changesBetween(before: Facts, after: Facts): { title: string; names: string[] }[] {
  const old = (task: Task): Task | undefined => findTask(before.settings, task.id);
  const names = (items: { name: string }[]): string[] => items.map(({ name }) => name);
  const { tasks } = after.settings;
  const staying = tasks.filter((task) => old(task) && !task.archived);
  const nameOrRenaming = (task: Task): string =>
    old(task)?.name === task.name ? task.name : `${task.name} (was ${old(task)?.name})`;
  return [
    { title: 'Added', names: names(tasks.filter((task) => !old(task))) },
    { title: 'Set as in the file, history kept', names: staying.map(nameOrRenaming) },
    {
      title: 'Archived, history kept',
      names: names(tasks.filter((task) => task.archived && old(task)?.archived === false)),
    },
    {
      title: 'Deleted, having no history',
      names: names(before.settings.tasks.filter(({ id }) => !findTask(after.settings, id))),
    },
    {
      title: 'Calendars removed with their task',
      names: names(before.calendars).filter((name) => !names(after.calendars).includes(name)),
    },
  ].filter((change) => change.names.length > 0);
}

/** What to do with a name that is no task's: give its hours to a task, which may be new, or leave them out. */
export type Match = { task: TaskId; isNew?: boolean } | { task: null };

export interface LogImport {
  facts: Facts;
  changes: HoursChange[];
  /** The days that it leaves with more than 24 hours. */
  overfull: { date: Day; hours: number }[];
}

export function withLog(
  facts: Facts,
  entries: readonly LogEntry[],
  matches: ReadonlyMap<string, Match>,
  today: Day,
): LogImport {
  let { settings } = facts;
  for (const [name, match] of matches) {
    // Nobody asked for a minimum here: the task is added to hold its history.
    if (match.task !== null && match.isNew && entries.some(({ task }) => task === name))
      settings = withNewTask(settings, today, { id: match.task, name, weeklyMin: 0 });
  }
  const merged = mergeLog(facts, entries, new Map([...matches].map(([name, { task }]) => [name, task])));
  return {
    facts: { ...facts, settings, days: merged.days },
    changes: merged.changes,
    overfull: overfullDays(merged),
  };
}

/** Browsers save a second download of `work.ics` as `work (1).ics`, and it should replace the first. */
export function calendarNameOf(fileName: string): string {
  return fileName.replace(/(?:\.ical)?(?: ?\(\d+\))?\.\w+$/, '').trim() || 'Calendar';
}

function travelNameOf(calendarName: string): string {
  return `Travel to ${calendarName}`.slice(0, LIMITS.nameLength);
}

/** It replaces any calendar of its name. The `travel` to a task's events is kept beside it, as busy time. */
export function withCalendar(facts: Facts, calendar: Calendar, travel?: Calendar): Facts {
  const travelName = travelNameOf(calendar.name);
  const others = facts.calendars.filter(({ name }) => name !== calendar.name && name !== travelName);
  return { ...facts, calendars: [...others, calendar, ...(travel ? [{ ...travel, name: travelName }] : [])] };
}

export function withDaysOff(facts: Facts, days: readonly Day[]): Facts {
  const daysOff = [...new Set([...facts.settings.daysOff, ...days])].sort();
  return { ...facts, settings: { ...facts.settings, daysOff } };
}
