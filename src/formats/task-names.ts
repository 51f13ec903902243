import type { Task, TaskId } from '../domain/task';
import { memo } from './memo';
import { likelyMeant } from './nearest';
import { quote } from './text';

export type NamedTask = Pick<Task, 'id' | 'name'>;

function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/** Finds the tasks that an id or a name could mean. Letter case and spacing count only to tell tasks apart. */
export function taskFinder(tasks: readonly NamedTask[]): (text: string) => TaskId[] {
  const spellings = tasks.map(({ id, name }) => ({ id, name, loosely: [folded(id), folded(name)] }));
  return memo((text) => {
    const loose = folded(text);
    const candidates = spellings.filter(({ loosely }) => loosely.includes(loose));
    const byId = candidates.filter(({ id }) => id.trim() === text);
    const byName = candidates.filter(({ name }) => name.trim() === text);
    return ([byId, byName].find((found) => found.length > 0) ?? candidates).map(({ id }) => id);
  });
}

/** Why `name` does not pick out one of `tasks`. */
export function whyUnknown(name: string, tasks: readonly Task[]): string {
  if (name === '') return 'the task is missing.';
  const ids = taskFinder(tasks)(name);
  if (ids.length > 1) return `${quote(name)} could be ${ids.map(quote).join(' or ')}. Use the task's id.`;
  const known = tasks.flatMap((task) => [task.name, task.id]);
  const meant = likelyMeant(name, known);
  const hint = meant ? ` The nearest is ${quote(meant)}.` : '';
  return `the configuration has no task ${quote(name)}.${hint}`;
}
