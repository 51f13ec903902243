import { Dexie, type Table } from 'dexie';
import type { Calendar } from '../domain/calendar';
import type { Stint } from '../domain/order-of-day';
import type { Day } from '../domain/day';
import type { DayRecord } from '../domain/facts';
import type { Plan } from '../domain/plan';
import type { Settings } from '../domain/settings';
import type { Timer } from '../domain/timer';
import { StorageFailure } from './failure';

const DATABASE_NAME = 'allot';
const VERSION = 1;
export const TABLES = { documents: '', days: 'date', calendars: 'name' };

/** Something that could not be read. */
export interface Loss {
  table: keyof typeof TABLES;
  /** Without it, the whole table was gone. */
  key?: string;
  /** The day of the snapshot that it was put back from. */
  recoveredFrom?: Day;
}

/** Small notes about this device. They are in no backup. Times are in milliseconds since 1970. */
export interface Meta {
  /** The latest day that has been "today" here. */
  latestDay?: Day;
  lastBackupAt?: number;
  /** Set while the last backup is a download that may have been cancelled, with the time of the last sure one. */
  doubtfulBackup?: { lastSureAt?: number };
  /** What a repair found, until the user has seen it. */
  losses?: Loss[];
  /** The backup reminder stays away before this day. */
  remindFrom?: Day;
  /** Today does not ask again about these days' hours, or their recovery. */
  logSkippedThrough?: Day;
  recoverySkippedThrough?: Day;
  /** The day on which Today said that the week's minimums are out of reach. It says so once a week. */
  lostWeekSaidOn?: Day;
  /** Hours that match what the user really does are offered only once. */
  lighterWeekAnswered?: boolean;
  timer?: Timer;
  /** The log has no times, so this is how Today knows that a break is due. */
  stint?: Stint;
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
export interface Replaced {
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
  snapshot: Replaced;
  /** Rows of the wrong shape that a repair took out. Only a raw copy shows them. */
  damaged: { table: string; key: unknown; value: unknown }[];
  /** Ids of the latest writes. */
  receipts: string[];
}

export type Database = Dexie & {
  documents: Table<unknown, keyof Documents>;
  days: Table<DayRecord, Day>;
  calendars: Table<Calendar, string>;
};

/** IndexedDB's version is ten times Dexie's. The nine between two releases are for repairs, which add tables. */
export function isNewer(indexedDbVersion: number): boolean {
  return indexedDbVersion >= (VERSION + 1) * 10;
}

/** Left alone, Dexie adds any table that it misses without a word, even to a newer release's database. */
function withoutPatching(factory: IDBFactory): IDBFactory {
  return {
    open(name, version) {
      if (version === undefined) return factory.open(name);
      if (version !== VERSION * 10) throw new StorageFailure(isNewer(version - 1) ? 'newer' : 'unreadable');
      return factory.open(name, version);
    },
    cmp: (first, second) => factory.cmp(first, second),
    databases: () => factory.databases(),
    deleteDatabase: (name) => factory.deleteDatabase(name),
  };
}

/** Until it is given a version, it opens whatever is there and creates nothing. */
export function bareDatabase(name = DATABASE_NAME, wrap = (factory: IDBFactory) => factory): Dexie {
  if (!globalThis.indexedDB) throw new StorageFailure('blocked');
  return new Dexie(name, {
    indexedDB: wrap(indexedDB),
    IDBKeyRange,
    // Strict: a write is on the disk before it is reported as done.
    chromeTransactionDurability: 'strict',
    cache: 'disabled',
  });
}

export function createDatabase(): Database {
  const database = bareDatabase(DATABASE_NAME, withoutPatching);
  database.version(VERSION).stores(TABLES);
  const refuseNewer = (opened: Dexie): void => {
    if (isNewer(opened.backendDB().version)) throw new StorageFailure('newer');
  };
  database.on('ready', refuseNewer, true);
  return database as Database;
}
