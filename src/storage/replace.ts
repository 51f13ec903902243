import type { Facts } from '../domain/facts';
import { InputError } from '../domain/input-error';
import type { Settings } from '../domain/settings';
import { lastSureBackup } from './backup-reminder';
import { disconnect, read, write } from './connection';
import { getDocument, plain, putDocument, putMeta } from './documents';
import { StorageFailure } from './failure';
import { getChanges } from './revisions';
import { bareDatabase, type Database, type Replaced } from './schema';
import { deleteSnapshots } from './snapshots';
import { putSettings } from './writes';

type Contents = Omit<Replaced, 'replacedBy' | 'takenAt'>;

/** Copies what is stored without checking it, so that even damaged data outlives a restore. */
export async function setAside(
  database: Database,
  replacedBy: Replaced['replacedBy'],
  now: Date,
): Promise<void> {
  const [settings, days, calendars, plan, { subjects }, meta = {}] = await Promise.all([
    getDocument(database, 'settings'),
    database.days.toArray(),
    database.calendars.toArray(),
    getDocument(database, 'plan'),
    getChanges(database),
    getDocument(database, 'meta'),
  ]);
  const contents = { settings, days, calendars, plan, subjects, lastBackupAt: lastSureBackup(meta) };
  await putDocument(database, 'snapshot', { replacedBy, takenAt: now.getTime(), ...contents });
}

async function putContents(database: Database, contents: Contents): Promise<void> {
  await putSettings(database, contents.settings);
  const { revision } = await getChanges(database);
  await Promise.all([database.days.clear(), database.calendars.clear()]);
  const outdated = { doubtfulBackup: undefined, losses: undefined, timer: undefined };
  await Promise.all([
    database.days.bulkPut(contents.days),
    database.calendars.bulkPut(contents.calendars),
    putDocument(database, 'plan', contents.plan),
    putDocument(database, 'changes', { revision, floor: revision, subjects: contents.subjects }),
    putMeta(database, { ...outdated, lastBackupAt: contents.lastBackupAt }),
  ]);
}

/**
 * Runs `work`, in a new database if this one is beyond repair. A database that merely does not answer may be
 * whole, so it goes only if the user `isGivingUp` on it.
 */
async function writeOverAnything(
  work: (database: Database) => Promise<void>,
  isGivingUp: boolean,
): Promise<void> {
  try {
    await write(work);
  } catch (error) {
    if (!(error instanceof StorageFailure && error.mayBeDamage && isGivingUp)) throw error;
    disconnect();
    await bareDatabase().delete();
    await write(work);
  }
}

export interface RestoreOptions {
  /** When the facts were saved to a file. A snapshot is no backup, and has none. */
  savedAt?: number;
  /** The user has been told that what is stored cannot be read, and may go for good. */
  isGivingUp?: boolean;
}

/** Replaces everything with these facts, which the caller has checked. */
export function restore(
  facts: Facts,
  now: Date,
  { savedAt, isGivingUp = false }: RestoreOptions = {},
): Promise<void> {
  const contents = { ...plain(facts), subjects: {} };
  return writeOverAnything(async (database) => {
    const lastBackupAt = savedAt ?? lastSureBackup((await getDocument(database, 'meta')) ?? {});
    await setAside(database, 'restore', now);
    await putContents(database, { ...contents, lastBackupAt });
  }, isGivingUp);
}

/** Replaces damaged settings, and keeps the hours and calendars. With none, Allot shows its first run. */
export function replaceSettings(settings: Settings | undefined, now: Date): Promise<void> {
  return write(async (database) => {
    await setAside(database, 'restore', now);
    await putSettings(database, settings);
    await putDocument(database, 'plan', undefined);
  });
}

/** Trades what is stored for what it replaced, so hours checked off since can be had back by undoing again. */
export function undoReplacement(now: Date): Promise<void> {
  return write(async (database) => {
    const replaced = await getDocument(database, 'snapshot');
    if (!replaced) throw new InputError('There is nothing to undo.');
    await setAside(database, 'undo', now);
    await putContents(database, replaced);
  });
}

export function readReplaced(): Promise<Replaced | undefined> {
  return read((database) => getDocument(database, 'snapshot'));
}

/** Leaves Allot as it was before the first run, with nothing to go back to. Data from a newer Allot is refused. */
export async function eraseEverything(): Promise<void> {
  await writeOverAnything(async (database) => {
    await putContents(database, { days: [], calendars: [], subjects: {} });
    await database.documents.bulkDelete(['snapshot', 'meta', 'damaged']);
  }, true);
  await deleteSnapshots();
}
