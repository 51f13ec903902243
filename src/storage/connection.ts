import { getDocument, putDocument } from './documents';
import { failureOf, StorageFailure } from './failure';
import { createDatabase, type Database } from './schema';

type Work<Result> = (database: Database) => Promise<Result>;

const RETRY_DELAYS_MS = [0, 100, 400];
const RECEIPTS_KEPT = 50;
const SCRATCH_DATABASE = 'allot-scratch';

let connection: Database | undefined;
let lastWrite: Promise<unknown> = Promise.resolve();
let repairing: Promise<void> | undefined;
let isJournalRetired = false;

/** The next read or write opens the database again. */
export function disconnect(): void {
  connection?.close();
  connection = undefined;
}

/**
 * If Chromium is killed half-way through a record of its LevelDB journal, it starts again with all its data and
 * appends to that journal. At the start after that, it finds the tear and deletes every database of the site.
 * Deleting any database makes it compact its store and begin a new journal, so this is done once per visit.
 */
function retireTornJournal(): void {
  const isChromium = 'userAgentData' in (globalThis.navigator ?? {});
  if (isJournalRetired || !isChromium) return;
  isJournalRetired = true;
  const opening = indexedDB.open(SCRATCH_DATABASE);
  opening.onsuccess = () => {
    opening.result.close();
    indexedDB.deleteDatabase(SCRATCH_DATABASE);
  };
}

async function withRetries<Result>(mode: 'r' | 'rw', work: Work<Result>): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    let database: Database | undefined;
    try {
      const opened = (database = connection ??= createDatabase());
      const result = await opened.transaction(mode, opened.tables, async () => await work(opened));
      retireTornJournal();
      return result;
    } catch (error) {
      const failure = failureOf(error);
      if (!failure) throw error;
      if (connection === database) disconnect();
      if (failure.kind !== 'disconnected' || attempt === RETRY_DELAYS_MS.length) throw failure;
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS_MS[attempt]));
    }
  }
}

/** Older browsers report a row that cannot be read as they do a lost connection, so both lead to a repair. */
async function transact<Result>(mode: 'r' | 'rw', work: Work<Result>): Promise<Result> {
  try {
    return await withRetries(mode, work);
  } catch (error) {
    if (!(error instanceof StorageFailure && error.mayBeDamage)) throw error;
    repairing ??= import('./repair').then(({ repair }) => repair()).finally(() => (repairing = undefined));
    await repairing.catch(() => Promise.reject(error));
    return withRetries(mode, work);
  }
}

/** Runs `work` on one consistent view of the database. It may await nothing but Dexie. */
export function read<Result>(work: Work<Result>): Promise<Result> {
  return transact('r', work);
}

/**
 * Runs `work` in one transaction: all of it is on the disk when this resolves, and none of it if `work` throws.
 * A connection can drop after a commit but before word of it arrives, so each write leaves a receipt that its
 * retry looks for. Writes queue, so that a retry cannot land after a later write.
 */
export function write<Result>(work: Work<Result>): Promise<Result> {
  const receipt = crypto.getRandomValues(new Uint32Array(2)).join('-');
  let result: Result;
  const once: Work<Result> = async (database) => {
    const receipts = (await getDocument(database, 'receipts')) ?? [];
    if (receipts.includes(receipt)) return result;
    result = await work(database);
    await putDocument(database, 'receipts', [...receipts, receipt].slice(-RECEIPTS_KEPT));
    return result;
  };
  const written = lastWrite.then(() => transact('rw', once));
  lastWrite = written.catch(() => undefined);
  return written;
}
