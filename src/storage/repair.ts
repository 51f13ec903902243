import type { Calendar } from '../domain/calendar';
import type { DayRecord } from '../domain/facts';
import { DOCUMENT_SHAPES, getDocument, putMeta } from './documents';
import { StorageFailure } from './failure';
import { rowsOf, type Row } from './raw-export';
import { noteChange } from './revisions';
import {
  bareDatabase,
  createDatabase,
  isNewer,
  TABLES,
  type Database,
  type Documents,
  type Loss,
} from './schema';
import { isCalendar, isDayRecord } from './shapes';
import { latestSnapshot, type Snapshot } from './snapshots';

type TableName = keyof typeof TABLES;

interface Damage {
  /** IndexedDB's. */
  version: number;
  missing: TableName[];
  unsound: (Row & { table: TableName })[];
}

const TABLE_NAMES = Object.keys(TABLES) as TableName[];
/** The other documents are Allot's own notes, which nobody would miss. */
const WORTH_TELLING = ['plan', 'snapshot'];

function isSound(table: TableName, { key, value, error }: Row): boolean {
  if (error !== undefined) return false;
  // Another tab has deleted it since its key was listed.
  if (value === undefined) return true;
  if (table === 'documents') return DOCUMENT_SHAPES[key as keyof Documents]?.(value) ?? true;
  return table === 'days' ? isDayRecord(value) : isCalendar(value);
}

function copiesIn(snapshot: Snapshot | undefined, { table, key }: Loss): (DayRecord | Calendar)[] {
  if (!snapshot || table === 'documents') return [];
  const rows: (DayRecord | Calendar)[] = snapshot.facts[table];
  return rows.filter((row) => key === undefined || key === ('date' in row ? row.date : row.name));
}

async function survey(): Promise<Damage> {
  const database = await bareDatabase().open();
  try {
    const { version, objectStoreNames } = database.backendDB();
    if (isNewer(version)) throw new StorageFailure('newer');
    const damage: Damage = { version, missing: [], unsound: [] };
    for (const table of TABLE_NAMES) {
      if (!objectStoreNames.contains(table)) damage.missing.push(table);
      else {
        const rows = await rowsOf(database.table(table));
        damage.unsound.push(...rows.filter((row) => !isSound(table, row)).map((row) => ({ ...row, table })));
      }
    }
    return damage;
  } finally {
    database.close();
  }
}

/** Keeps aside those that can at least be read. */
async function removeRows(database: Database, rows: Damage['unsound']): Promise<void> {
  await Promise.all(rows.map(({ table, key }) => database.table(table).delete(key)));
  const readable = rows.filter(({ error }) => error === undefined);
  if (readable.length === 0) return;
  const earlier = (await getDocument(database, 'damaged')) ?? [];
  await database.documents.put([...earlier, ...readable], 'damaged');
}

/** Fills the gaps from the snapshot where it can, and leaves word of each. */
async function makeGood(database: Database, gaps: Loss[], snapshot: Snapshot | undefined): Promise<void> {
  const losses: Loss[] = [];
  for (const gap of gaps) {
    const copies = copiesIn(snapshot, gap);
    await database.table(gap.table).bulkPut(copies);
    if (gap.table === 'calendars') await noteChange(database, 'calendars');
    // As with a check-in, the plan is out of date whichever day it was.
    if (gap.table === 'days') await noteChange(database, 'checkIn');
    if (gap.table !== 'documents' || WORTH_TELLING.includes(gap.key ?? '')) {
      losses.push({ ...gap, recoveredFrom: copies.length > 0 ? snapshot?.day : undefined });
    } else if (gap.key === undefined || gap.key === 'settings') {
      // With no settings at all, this would pass for a first run. The user chooses what takes their place.
      await database.documents.put(null, 'settings');
    }
  }
  if (losses.length === 0) return;
  const unseen = (await getDocument(database, 'meta'))?.losses ?? [];
  await putMeta(database, { losses: [...unseen, ...losses] });
}

async function mend({ version, missing, unsound }: Damage): Promise<void> {
  if (missing.length + unsound.length === 0) return;
  const snapshot = await latestSnapshot();
  const gaps = [
    ...missing.map((table) => ({ table })),
    ...unsound.map(({ table, key }) => ({ table, key: String(key) })),
  ];
  const database = missing.length > 0 ? (bareDatabase() as Database) : createDatabase();
  const work = async (): Promise<void> => {
    await removeRows(database, unsound);
    await makeGood(database, gaps, snapshot);
  };
  try {
    if (missing.length === 0) return await database.transaction('rw', TABLE_NAMES, work);
    // IndexedDB adds a table only in an upgrade.
    if (isNewer(version + 1)) throw new StorageFailure('unreadable');
    database
      .version((version + 1) / 10)
      .stores(TABLES)
      .upgrade(work);
    await database.open();
  } finally {
    database.close();
  }
}

/** Makes the database usable again in one transaction, and keeps all that can be read. Tabs take turns. */
export async function repair(): Promise<void> {
  const work = async (): Promise<void> => mend(await survey());
  const locks = globalThis.navigator?.locks;
  await (locks ? locks.request('allot-repair', work) : work());
}
