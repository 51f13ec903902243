import { checkOff, NOON, openDirectly, planOf, TODAY, useEmptyStorage } from './support';
import { beforeEach, expect, test, vi } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { PAPER_SETTINGS } from '../../../src/domain/paper';
import { readCurrent, readFacts, savePlan } from '../../../src/storage';
import { disconnect, write } from '../../../src/storage/connection';
import { exportRaw } from '../../../src/storage/raw-export';
import { replaceSettings, restore } from '../../../src/storage/replace';
import { latestSnapshot, snapshotDays, takeSnapshot, withDaysSince } from '../../../src/storage/snapshots';

const YESTERDAY = addDays(TODAY, -1);
const FACTS: Facts = {
  settings: PAPER_SETTINGS,
  days: daysFrom(addDays(TODAY, -3), 3).map((date) => ({ date, done: { JOB: 2 } })),
  calendars: ['Home', 'Work'].map((name) => ({ name, coversUntil: TODAY, spans: [[0, 1]] })),
};
const BACKUP: Facts = { ...FACTS, settings: { ...PAPER_SETTINGS, horizon: 14 }, calendars: [] };
const TABLES = ['documents', 'days', 'calendars'];

const facts = async () => (await readFacts())?.facts;
const losses = async () => (await readCurrent(NOON)).meta.losses;
const snapshotOn = (day: string) => takeSnapshot(day, NOON.getTime(), async () => FACTS);
const put = (table: string, value: unknown, key?: string) =>
  write((database) => database.table(table).put(value, key)).catch(() => undefined);

/** Rebuilds the database at its own version, with `table` gone or made another way. */
async function rebuild(table: string, options?: IDBObjectStoreParameters) {
  const { tables } = JSON.parse(await exportRaw());
  disconnect();
  indexedDB.deleteDatabase('allot');
  const database = await openDirectly(10, (created) => {
    for (const [name, keyPath] of Object.entries({ documents: null, days: 'date', calendars: 'name' })) {
      if (name === table) continue;
      const store = created.createObjectStore(name, { keyPath });
      for (const { key, value } of tables[name]) store.put(value, keyPath ? undefined : key);
    }
    if (options) created.createObjectStore(table, options);
  });
  database.close();
}

useEmptyStorage();
beforeEach(() => restore(FACTS, NOON));

test('rows of the wrong shape are named and kept for a raw copy, and the rest is used', async () => {
  await put('days', { date: YESTERDAY, done: { JOB: 'two' } });
  await put('calendars', { name: 'Work', spans: null });
  expect(await facts()).toEqual({ ...FACTS, days: FACTS.days.slice(0, 2), calendars: [FACTS.calendars[0]] });
  expect(await losses()).toEqual([
    { table: 'days', key: YESTERDAY },
    { table: 'calendars', key: 'Work' },
  ]);
  expect(await exportRaw()).toContain('"JOB": "two"');
});

test('a lost row comes back from the latest snapshot, and the plan is out of date', async () => {
  await snapshotOn(TODAY);
  await savePlan(planOf({ GC: 1 }), (await readFacts())!.revision);
  await put('calendars', { name: 'Work' });
  expect((await facts())?.calendars).toEqual(FACTS.calendars);
  expect(await readCurrent(NOON)).toMatchObject({
    outdatedBy: ['calendars'],
    meta: { losses: [{ table: 'calendars', key: 'Work', recoveredFrom: TODAY }] },
  });
});

test.each(['meta', 'changes', 'receipts', 'snapshot', 'plan'])(
  'a damaged %s document stops neither a check-off nor a restore',
  async (key) => {
    const database = await openDirectly();
    database.transaction('documents', 'readwrite').objectStore('documents').put(null, key);
    database.close();
    await checkOff(TODAY, 'GC');
    expect((await readCurrent(NOON)).recentDays).toHaveLength(4);
    await restore(BACKUP, NOON);
    expect(await facts()).toEqual(BACKUP);
  },
);

test.each(['days', 'calendars'])(
  'without its %s table, the rest is kept and the loss is told',
  async (table) => {
    await rebuild(table);
    expect(await facts()).toEqual({ ...FACTS, [table]: [] });
    expect(await losses()).toEqual([{ table }]);
    await checkOff(TODAY, 'GC');
  },
);

test('a database can lose a table twice, and gets each back from a snapshot', async () => {
  await snapshotOn(YESTERDAY);
  await rebuild('days');
  expect(await facts()).toEqual(FACTS);
  disconnect();
  (await openDirectly(12, (database) => database.deleteObjectStore('calendars'))).close();
  expect(await facts()).toEqual(FACTS);
  expect(await losses()).toEqual(['days', 'calendars'].map((table) => ({ table, recoveredFrom: YESTERDAY })));
});

test('lost settings are not taken for a first run, and new ones keep the hours', async () => {
  await snapshotOn(TODAY);
  await rebuild('documents');
  await expect(readCurrent(NOON)).rejects.toMatchObject({ kind: 'unreadable' });
  await replaceSettings((await latestSnapshot())?.facts.settings, NOON);
  expect(await facts()).toEqual(FACTS);
});

test.each(TABLES)('a restore works with the %s table missing', async (table) => {
  await rebuild(table);
  await restore(BACKUP, NOON);
  expect([await facts(), await losses()]).toEqual([BACKUP, undefined]);
});

test.each(TABLES)('a restore works with a %s table that takes no rows', async (table) => {
  await rebuild(table, { keyPath: 'other' });
  await restore({ ...BACKUP, calendars: FACTS.calendars }, NOON, { isGivingUp: true });
  expect(await facts()).toEqual({ ...BACKUP, calendars: FACTS.calendars });
});

test('a database that does not answer for a while is neither repaired nor replaced', async () => {
  disconnect();
  const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
    throw new DOMException('', 'UnknownError');
  });
  await expect(restore(BACKUP, NOON)).rejects.toMatchObject({ kind: 'disconnected' });
  transaction.mockRestore();
  expect([await facts(), await losses()]).toEqual([FACTS, undefined]);
});

test('five snapshots are kept, each from the start of its day, whatever a wrong clock once said', async () => {
  await snapshotOn('2099-01-01');
  const week = daysFrom(TODAY, 7);
  for (const day of week) await snapshotOn(day);
  await takeSnapshot(week[6], NOON.getTime(), async () => BACKUP);
  expect(await snapshotDays()).toEqual(week.slice(2).reverse());
  expect((await latestSnapshot())?.facts).toEqual(FACTS);
});

test('going back keeps the hours since, but for those of tasks that did not exist', () => {
  const present = { ...BACKUP, days: [{ date: YESTERDAY, done: { GC: 1, NEW: 2 } }] };
  expect(withDaysSince({ day: YESTERDAY, takenAt: 0, facts: FACTS }, present)).toEqual({
    ...FACTS,
    days: [...FACTS.days.slice(0, 2), { date: YESTERDAY, done: { GC: 1 } }],
  });
});
