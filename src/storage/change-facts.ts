import type { Facts } from '../domain/facts';
import { getChanges, noteChange } from './revisions';
import { write } from './connection';
import { isSame, plain, putDocument } from './documents';
import { getFacts } from './reads';
import { setAside } from './replace';
import type { Database } from './schema';
import { getPlan } from './shapes';
import { putSettings, requireSetUp } from './writes';

type Change = (facts: Facts) => Facts;

/** For a change that spans settings, days and calendars. It may add and alter days, but not remove them. */
export function changeFacts(change: Change): Promise<void> {
  return write((database) => apply(database, change));
}

/** As `changeFacts`, and `undoReplacement` takes it back. */
export function importFacts(change: Change, now: Date): Promise<void> {
  return write(async (database) => {
    await setAside(database, 'import', now);
    await apply(database, change);
  });
}

async function apply(database: Database, change: Change): Promise<void> {
  const before = requireSetUp(await getFacts(database));
  const after = plain(change(plain(before)));

  if (!isSame(before.settings, after.settings)) await putSettings(database, after.settings);

  const records = new Map(before.days.map((record) => [record.date, record]));
  const changed = after.days.filter((record) => !isSame(records.get(record.date), record));
  await database.days.bulkPut(changed);
  if (changed.length > 0) await noteChange(database, changed[0].date);

  if (!isSame(before.calendars, after.calendars)) {
    await database.calendars.clear();
    await database.calendars.bulkPut(after.calendars);
    await noteChange(database, 'calendars');
  }

  const kept = new Set(after.settings.tasks.map(({ id }) => id));
  const gone = before.settings.tasks.map(({ id }) => id).filter((id) => !kept.has(id));
  if (gone.length > 0) await dropPlansOf(database, gone);
}

/** No screen should meet a plan, stored or still being solved, that names a task which no longer exists. */
async function dropPlansOf(database: Database, tasks: string[]): Promise<void> {
  const [changes, plan] = await Promise.all([getChanges(database), getPlan(database)]);
  await putDocument(database, 'changes', { ...changes, floor: changes.revision });
  if (!plan) return;
  const named = [
    ...plan.days
      .flatMap((day) => [day, ...(day.afternoons ?? [])])
      .flatMap(({ hours }) => Object.keys(hours)),
    ...[...plan.shortfalls, ...plan.projects, ...plan.thisWeek].map(({ task }) => task),
  ];
  if (tasks.some((id) => named.includes(id))) await putDocument(database, 'plan', undefined);
}
