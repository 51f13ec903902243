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

/** One row at a time, so that an unreadable row does not take the others with it. */
export async function rowsOf(table: Table): Promise<Row[]> {
  const keys = await table.toCollection().primaryKeys();
  return Promise.all(
    keys.map((key) =>
      table.get(key).then(
        (value: unknown) => ({ key, value }),
        (error: unknown) => ({ key, error: String(error) }),
      ),
    ),
  );
}
