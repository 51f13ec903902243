import type { Day } from '../domain/day';
import type { TaskId } from '../domain/task';

/** Calendars keep an event's UID and little else, so this is how an exported plan is known when it comes back. */
const OWN_DOMAIN = '@plan.allot.invalid';

/** The same for a task's first, second… block of a day in every export, so that a new one replaces the old. */
export function planUid(date: Day, task: TaskId, block: number): string {
  const plainId = task.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`);
  return `${date}-${plainId}-${block + 1}${OWN_DOMAIN}`;
}

export function isOwnEvent(uid: string): boolean {
  return uid.trim().toLowerCase().endsWith(OWN_DOMAIN);
}
