import type { Calendar } from '../domain/calendar';
import type { DayRecord } from '../domain/facts';
import { DOCUMENT_SHAPES, getDocument } from './documents';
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
import { putMeta } from './writes';

type TableName = keyof typeof TABLES;

const TABLE_NAMES = Object.keys(TABLES) as TableName[];
/** The other documents are Allot's own notes, which nobody would miss. */
const WORTH_TELLING = ['plan', 'snapshot'];

function isSound(table: TableName, { key, value, error }: Row): boolean {
  if (error !== undefined) return false;
  if (table === 'documents') return DOCUMENT_SHAPES[key as keyof Documents]?.(value) ?? true;
  return table === 'days' ? isDayRecord(value) : isCalendar(value);
}

function copiesIn(snapshot: Snapshot | undefined, { table, key }: Loss): (DayRecord | Calendar)[] {
  if (!snapshot || table === 'documents') return [];
  const rows: (DayRecord | Calendar)[] = snapshot.facts[table];
  return rows.filter((row) => key === undefined || key === ('date' in row ? row.date : row.name));
}

/** Takes out every row that cannot be used, and keeps aside those that can at least be read. */
async function removeUnsound(database: Database): Promise<Loss[]> {
  const unsound: (Row & { table: TableName })[] = [];
  for (const table of TABLE_NAMES) {
    const rows = (await rowsOf(database.table(table))).filter((row) => !isSound(table, row));
    await database.table(table).bulkDelete(rows.map(({ key }) => key));
    unsound.push(...rows.map((row) => ({ ...row, table })));
  }
  const readable = unsound.filter(({ error }) => error === undefined);
  if (readable.length > 0) {
    const earlier = (await getDocument(database, 'damaged')) ?? [];
    await database.documents.put([...earlier, ...readable], 'damaged');
  }
  return unsound.map(({ table, key }) => ({ table, key: String(key) }));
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

async function mend(database: Database, missing: TableName[], snapshot: Snapshot | undefined): Promise<void> {
  const gaps = [...missing.map((table) => ({ table })), ...(await removeUnsound(database))];
  await makeGood(database, gaps, snapshot);
}

/** Makes the database usable again in one transaction, and keeps all that can be read. */
export async function repair(): Promise<void> {
  const snapshot = await latestSnapshot();
  const found = await bareDatabase().open();
  const { version, objectStoreNames } = found.backendDB();
  const missing = TABLE_NAMES.filter((name) => !objectStoreNames.contains(name));
  found.close();
  if (missing.length > 0 && isNewer(version + 1)) throw new StorageFailure('unreadable');

  const database = missing.length > 0 ? (bareDatabase() as Database) : createDatabase();
  const work = async (): Promise<void> => await mend(database, missing, snapshot);
  try {
    if (missing.length === 0) return await database.transaction('rw', TABLE_NAMES, work);
    // IndexedDB adds a table only in an upgrade.
    database
      .version((version + 1) / 10)
      .stores(TABLES)
      .upgrade(work);
    await database.open();
  } finally {
    database.close();
  }
}
