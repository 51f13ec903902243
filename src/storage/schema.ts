import { Dexie, type Table } from 'dexie';
import type { Calendar } from '../domain/calendar';
import type { Day } from '../domain/day';
import type { DayRecord } from '../domain/facts';
import type { Plan } from '../domain/plan';
import type { Settings } from '../domain/settings';
import { StorageFailure } from './failure';

export const DATABASE_NAME = 'allot';
const VERSION = 1;

/** Small notes about this device. They are in no backup. Times are in milliseconds since 1970. */
export interface Meta {
  /** The latest day that has been "today" here. */
  latestDay?: Day;
  lastBackupAt?: number;
  /** The backup reminder stays away before this day. */
  remindFrom?: Day;
  /** Today does not ask again about these days' hours, or their recovery. */
  logSkippedThrough?: Day;
  recoverySkippedThrough?: Day;
  /** The one running timer. `plannedHours` is what was left of its block. */
  timer?: { task: string; startedAt: number; plannedHours: number };
}

/** What has changed since the stored plan's facts were read. */
export interface Changes {
  /** Counts every change to the facts. */
  revision: number;
  /** A plan from facts older than this has been overtaken by another plan, a restore or an erase. */
  floor: number;
  /** `settings`, `calendars`, `checkIn` or a date, with the revision of its last change. */
  subjects: Record<string, number>;
}

/** What a restore, an import or an undo replaced. */
export interface Snapshot {
  replacedBy: 'restore' | 'import' | 'undo';
  takenAt: number;
  settings?: Settings;
  days: DayRecord[];
  calendars: Calendar[];
  plan?: Plan;
  subjects: Changes['subjects'];
  lastBackupAt?: number;
}

/** The things of which there is one, by their key in `documents`. */
export interface Documents {
  settings: Settings;
  plan: Plan;
  meta: Meta;
  changes: Changes;
  snapshot: Snapshot;
  /** Ids of the latest writes. */
  receipts: string[];
}

export type Database = Dexie & {
  documents: Table<unknown, keyof Documents>;
  days: Table<DayRecord, Day>;
  calendars: Table<Calendar, string>;
};

/**
 * Left alone, Dexie opens a newer database without naming a version, and adds any table that it misses by
 * raising the version. Both would write to data that this release does not understand.
 */
function atOurVersionOnly(factory: IDBFactory): IDBFactory {
  return {
    open(name, version) {
      if (version === undefined) throw new StorageFailure('newer');
      // IndexedDB's version is ten times Dexie's.
      if (version !== VERSION * 10) throw new StorageFailure('unreadable');
      return factory.open(name, version);
    },
    cmp: (first, second) => factory.cmp(first, second),
    databases: () => factory.databases(),
    deleteDatabase: (name) => factory.deleteDatabase(name),
  };
}

export function createDatabase(): Database {
  if (!globalThis.indexedDB) throw new StorageFailure('blocked');
  const database = new Dexie(DATABASE_NAME, {
    indexedDB: atOurVersionOnly(indexedDB),
    IDBKeyRange,
    // Strict: a write is on the disk before it is reported as done.
    chromeTransactionDurability: 'strict',
    cache: 'disabled',
  });
  database.version(VERSION).stores({ documents: '', days: 'date', calendars: 'name' });
  return database as Database;
}
