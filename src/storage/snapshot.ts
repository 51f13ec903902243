import type { Facts } from '../domain/facts';
import { InputError } from '../domain/input-error';
import { getChanges } from './revisions';
import { read, write } from './connection';
import { getDocument, plain, putDocument } from './documents';
import type { Database, Snapshot } from './schema';
import { putMeta, putSettings } from './writes';

type Contents = Omit<Snapshot, 'replacedBy' | 'takenAt'>;

/** Copies what is stored without checking it, so that even damaged data outlives a restore. */
export async function takeSnapshot(
  database: Database,
  replacedBy: Snapshot['replacedBy'],
  now: Date,
): Promise<void> {
  const [settings, days, calendars, plan, { subjects }, meta] = await Promise.all([
    getDocument(database, 'settings'),
    database.days.toArray(),
    database.calendars.toArray(),
    getDocument(database, 'plan'),
    getChanges(database),
    getDocument(database, 'meta'),
  ]);
  const contents = { settings, days, calendars, plan, subjects, lastBackupAt: meta?.lastBackupAt };
  await putDocument(database, 'snapshot', { replacedBy, takenAt: now.getTime(), ...contents });
}

export async function putContents(database: Database, contents: Contents): Promise<void> {
  await putSettings(database, contents.settings);
  const { revision } = await getChanges(database);
  await Promise.all([database.days.clear(), database.calendars.clear()]);
  await Promise.all([
    database.days.bulkPut(contents.days),
    database.calendars.bulkPut(contents.calendars),
    putDocument(database, 'plan', contents.plan),
    putDocument(database, 'changes', { revision, floor: revision, subjects: contents.subjects }),
    putMeta(database, { lastBackupAt: contents.lastBackupAt }),
  ]);
}

/** Replaces everything with a backup's facts, which the caller has checked. */
export function restore(facts: Facts, savedAt: Date, now: Date): Promise<void> {
  const contents = { ...plain(facts), subjects: {}, lastBackupAt: savedAt.getTime() };
  return write(async (database) => {
    await takeSnapshot(database, 'restore', now);
    await putContents(database, contents);
  });
}

/** Trades what is stored for the snapshot, so hours checked off since can be had back by undoing again. */
export function undoReplacement(now: Date): Promise<void> {
  return write(async (database) => {
    const snapshot = await getDocument(database, 'snapshot');
    if (!snapshot) throw new InputError('There is nothing to undo.');
    await takeSnapshot(database, 'undo', now);
    await putContents(database, snapshot);
  });
}

export function readSnapshot(): Promise<Snapshot | undefined> {
  return read((database) => getDocument(database, 'snapshot'));
}
