import type { PromiseExtended } from 'dexie';
import { isDay } from '../domain/day';
import { StorageFailure } from './failure';
import type { Database, Documents, Meta } from './schema';

/** A copy that IndexedDB accepts even if `value` holds reactive proxies. It keeps a `__proto__` key. */
export function plain<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

export function isSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** What `getDocument` insists on. The settings and the plan have readers of their own. */
export const DOCUMENT_SHAPES: Partial<Record<keyof Documents, (value: unknown) => boolean>> = {
  meta: (meta) => isObject(meta) && (meta.latestDay === undefined || isDay(String(meta.latestDay))),
  changes: (changes) => isObject(changes) && Number.isFinite(changes.revision) && isObject(changes.subjects),
  snapshot: (replaced) =>
    isObject(replaced) &&
    isObject(replaced.subjects) &&
    [replaced.days, replaced.calendars].every(Array.isArray),
  receipts: Array.isArray,
  damaged: Array.isArray,
};

export function getDocument<Key extends keyof Documents>(
  database: Database,
  key: Key,
): PromiseExtended<Documents[Key] | undefined> {
  return database.documents.get(key).then((value) => {
    if (value !== undefined && DOCUMENT_SHAPES[key]?.(value) === false)
      throw new StorageFailure('unreadable');
    return value as Documents[Key] | undefined;
  });
}

/** Undefined removes the document. */
export function putDocument<Key extends keyof Documents>(
  database: Database,
  key: Key,
  value: Documents[Key] | undefined,
): PromiseExtended<unknown> {
  return value === undefined ? database.documents.delete(key) : database.documents.put(plain(value), key);
}

export async function putMeta(database: Database, fields: Partial<Meta>): Promise<void> {
  await putDocument(database, 'meta', { ...(await getDocument(database, 'meta')), ...fields });
}
