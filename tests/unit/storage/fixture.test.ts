import { checkOff, NOON, openDirectly, TODAY, useEmptyStorage } from './support';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { hoursOf } from '../../../src/domain/hours';
import { findTask } from '../../../src/domain/settings';
import { readBackup, writeBackup } from '../../../src/formats/backup';
import { makePlan } from '../../../src/planner/make-plan';
import { loadSolver } from '../../../src/solver/glpk';
import { readCurrent, readFacts, savePlan } from '../../../src/storage';
import { restore, undoReplacement } from '../../../src/storage/replace';
import { readSnapshot } from '../../../src/storage/snapshots';

// A raw copy of a database as the first release wrote it. It never changes: a new version gets a new file.
const FIXTURE = new URL('../../fixtures/database-v1.json', import.meta.url);
const KEY_PATHS = { documents: null, days: 'date', calendars: 'name' };

useEmptyStorage();
beforeEach(async () => {
  const { tables } = JSON.parse(readFileSync(FIXTURE, 'utf8'));
  const database = await openDirectly(10, (created) => {
    for (const [name, keyPath] of Object.entries(KEY_PATHS)) {
      const store = created.createObjectStore(name, { keyPath });
      for (const { key, value } of tables[name]) store.put(value, keyPath ? undefined : key);
    }
  });
  database.close();
});

test('a version 1 database opens with its settings, hours, calendars and plan', async () => {
  expect(await readCurrent(NOON)).toMatchObject({
    today: TODAY,
    settings: { keyProject: 'GC', daysOff: ['2027-01-23'], planningHours: { from: '08:00', to: '01:00' } },
    plan: { projects: [{ task: 'GC', doneBefore: 33.25 }] },
    outdatedBy: ['log'],
    meta: { lastBackupAt: Date.parse('2027-01-16T12:00Z') },
  });
  const { settings, days, calendars } = (await readFacts())!.facts;
  expect(findTask(settings, '__proto__')?.name).toBe('=Chœur 合唱');
  expect(days.map(({ done }) => hoursOf(done, 'GC'))).toEqual([0, 3.25, 0, 1]);
  expect(days[1]).toMatchObject({ roughMorning: true, midday: { energyFactor: 0.6 }, recoveryHours: 2 });
  expect(hoursOf(days[1].done, '__proto__')).toBe(1.5);
  expect(calendars).toMatchObject([{ name: 'Home' }, { name: 'Lectures', task: 'SCH' }]);
});

test('a version 1 database can be checked off, planned from and backed up', async () => {
  await checkOff(TODAY, 'GC');
  const { facts, plan: previous, revision } = (await readFacts())!;
  const plan = makePlan(facts, '2027-01-19', await loadSolver(), { previous });
  expect(plan.projects[0].doneBefore).toBe(35.25);
  expect(await savePlan(plan, revision)).toBe(true);
  expect(readBackup(writeBackup(facts, 0)).facts).toEqual(facts);
});

test('what a restore replaced in a version 1 database can still be gone back to', async () => {
  await undoReplacement(NOON);
  expect((await readFacts())!.facts.days.map(({ date }) => date)).toEqual(['2027-01-15']);
});

test('a version 1 snapshot can be restored and planned from', async () => {
  const { tables } = JSON.parse(readFileSync(new URL('snapshots-v1.json', FIXTURE), 'utf8'));
  const [{ value }] = tables.snapshots;
  const fill = (created: IDBDatabase) =>
    created.createObjectStore('snapshots', { keyPath: 'day' }).put(value);
  (await openDirectly(10, fill, 'allot-snapshots')).close();

  await restore((await readSnapshot(TODAY)).facts, NOON);
  const { facts } = (await readFacts())!;
  expect(facts).toEqual(value.facts);
  expect(makePlan(facts, '2027-01-19', await loadSolver()).projects[0].doneBefore).toBe(34.25);
});
