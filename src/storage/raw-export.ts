import type { IndexableType, Table } from 'dexie';
import { failureOf } from './failure';
import { bareDatabase } from './schema';

export interface Row {
  key: IndexableType;
  value?: unknown;
  /** Why it could not be read. */
  error?: string;
}

/** Every row of every table as JSON, whatever the version and however damaged. It writes nothing. */
export async function exportRaw(): Promise<string> {
  const database = bareDatabase();
  try {
    await database.open();
    const tables = await Promise.all(database.tables.map(async (table) => [table.name, await rowsOf(table)]));
    const copy = { format: 'allot-raw', version: database.verno, tables: Object.fromEntries(tables) };
    return JSON.stringify(copy, undefined, 2);
  } catch (error) {
    throw failureOf(error) ?? error;
  } finally {
    database.close();
  }
}

async function rowOf(table: Table, key: IndexableType): Promise<Row> {
  const get = async (): Promise<Row> => ({ key, value: await table.get(key) });
  return get().catch(async () => {
    // The row is to blame only if the table answers and the row still does not.
    await table.count();
    return get().catch((error: unknown) => ({ key, error: String(error) }));
  });
}

/** Each row is read in a transaction of its own, since Chromium aborts one that meets an unreadable row. */
export async function rowsOf(table: Table): Promise<Row[]> {
  const keys = await table.toCollection().primaryKeys();
  return Promise.all(keys.map((key) => rowOf(table, key)));
}
