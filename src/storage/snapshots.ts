import type { Table } from 'dexie';
import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import type { HoursByTask } from '../domain/hours';
import { isObject } from './documents';
import { failureOf, StorageFailure } from './failure';
import { bareDatabase } from './schema';
import { isCalendar, isDayRecord, isSettings } from './shapes';

/** A database of their own, so that they outlive damage to the other and never hold up its writes. */
const SNAPSHOTS_NAME = 'allot-snapshots';
const SNAPSHOTS_KEPT = 5;

/** The facts as they were when Allot was first opened on `day`. */
export interface Snapshot {
  day: Day;
  takenAt: number;
  facts: Facts;
}

async function withSnapshots<Result>(
  work: (table: Table<Snapshot, Day>) => Promise<Result>,
): Promise<Result> {
  const database = bareDatabase(SNAPSHOTS_NAME);
  database.version(1).stores({ snapshots: 'day' });
  try {
    return await database.transaction('rw', 'snapshots', async () => await work(database.table('snapshots')));
  } catch (error) {
    throw failureOf(error) ?? error;
  } finally {
    database.close();
  }
}

/** Newest first. */
export function snapshotDays(): Promise<Day[]> {
  return withSnapshots((table) => table.toCollection().reverse().primaryKeys());
}

/** Does nothing if `today` has its snapshot already. */
export async function takeSnapshot(
  today: Day,
  takenAt: number,
  readFacts: () => Promise<Facts | undefined>,
): Promise<void> {
  if ((await snapshotDays()).includes(today)) return;
  const facts = await readFacts();
  if (!facts) return;
  await withSnapshots(async (table) => {
    const days = await table.toCollection().primaryKeys();
    if (days.includes(today)) return;
    // Days that lie ahead come from a clock that was wrong, and must not crowd out the real ones.
    const oldestFirst = [...days.filter((day) => day > today), ...days.filter((day) => day < today)];
    await table.bulkDelete(oldestFirst.slice(0, 1 - SNAPSHOTS_KEPT));
    await table.put({ day: today, takenAt, facts });
  });
}

function isWhole({ settings, days, calendars }: Facts): boolean {
  return (
    isSettings(settings) &&
    [days, calendars].every(Array.isArray) &&
    days.every(isDayRecord) &&
    calendars.every(isCalendar)
  );
}

export async function readSnapshot(day: Day): Promise<Snapshot> {
  const snapshot = await withSnapshots((table) => table.get(day));
  if (!isObject(snapshot?.facts) || !isWhole(snapshot.facts)) throw new StorageFailure('unreadable');
  return snapshot;
}

/** The newest that can be read. */
export async function latestSnapshot(): Promise<Snapshot | undefined> {
  for (const day of await snapshotDays().catch(() => [])) {
    const snapshot = await readSnapshot(day).catch(() => undefined);
    if (snapshot) return snapshot;
  }
  return undefined;
}

export function deleteSnapshots(): Promise<void> {
  return withSnapshots((table) => table.clear()).catch(() => bareDatabase(SNAPSHOTS_NAME).delete());
}

/** The snapshot, with the days since as they are in `present`, less the hours of tasks that it does not know. */
export function withDaysSince({ day, facts }: Snapshot, present: Facts): Facts {
  const known = new Set(facts.settings.tasks.map(({ id }) => id));
  const ofKnownTasks = (hours: HoursByTask): HoursByTask =>
    Object.fromEntries(Object.entries(hours).filter(([id]) => known.has(id)));
  const since = present.days
    .filter(({ date }) => date >= day)
    .map((record) => ({
      ...record,
      done: ofKnownTasks(record.done),
      planned: record.planned && ofKnownTasks(record.planned),
      midday: record.midday && { ...record.midday, morning: ofKnownTasks(record.midday.morning) },
      order: record.order?.filter((id) => known.has(id)),
    }));
  const byDate = new Map([...facts.days, ...since].map((record) => [record.date, record]));
  return { ...facts, days: [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1)) };
}
