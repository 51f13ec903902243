import { shareLeftOn, type Calendar } from '../domain/calendar';
import { timeAt, todayAt } from '../domain/clock';
import type { Day } from '../domain/day';
import type { DayRecord } from '../domain/facts';
import { InputError } from '../domain/input-error';
import type { Plan } from '../domain/plan';
import type { Settings } from '../domain/settings';
import { getDocument, isSame, plain, putDocument, putMeta } from './documents';
import { getChanges, noteChange } from './revisions';
import { write } from './connection';
import type { Database, Meta } from './schema';
import { getSettings } from './shapes';

// Each `change` is handed what is stored at that moment, not what a screen last saw, so tabs cannot undo each
// other. It may be called again on a retry, and may throw to leave everything as it is.

export function requireSetUp<Stored>(stored: Stored | undefined): Stored {
  if (!stored) throw new InputError('Allot has not been set up on this device yet.');
  return stored;
}

export async function putSettings(database: Database, settings: Settings | undefined): Promise<void> {
  const before = await getDocument(database, 'settings');
  // Someone who moves the day's start to 03:00 at 01:00 means to be back on yesterday.
  if (before?.dayStarts !== settings?.dayStarts) await putMeta(database, { latestDay: undefined });
  await putDocument(database, 'settings', settings);
  await noteChange(database, 'settings');
}

/** Ends the first run, unless another tab already has. The part of the day before `now` leaves no debt. */
export function startWith(settings: Settings, now?: Date): Promise<void> {
  return write(async (database) => {
    if (await getSettings(database)) return;
    await putSettings(database, settings);
    if (!now) return;
    const today = todayAt(now, settings.dayStarts);
    const shareLeft = shareLeftOn(settings, [], today, timeAt(now));
    if (shareLeft < 1) await putDay(database, today, (record) => ({ ...record, shareLeft }));
  });
}

export function changeSettings(change: (settings: Settings) => Settings): Promise<Settings> {
  return write(async (database) => {
    const before = requireSetUp(await getSettings(database));
    const after = change(plain(before));
    if (!isSame(before, after)) await putSettings(database, after);
    return after;
  });
}

function checkInsOf({ roughMorning, midday, unwellDays = 0 }: DayRecord): unknown[] {
  return [roughMorning, midday, unwellDays];
}

export async function putDay(
  database: Database,
  date: Day,
  change: (record: DayRecord) => DayRecord,
): Promise<DayRecord> {
  const before = (await database.days.get(date)) ?? { date, done: {} };
  const after = plain({ ...change(plain(before)), date });
  if (isSame(before, after)) return after;
  await database.days.put(after);
  await noteChange(database, isSame(checkInsOf(before), checkInsOf(after)) ? date : 'checkIn');
  return after;
}

export function changeDay(date: Day, change: (record: DayRecord) => DayRecord): Promise<DayRecord> {
  return write(async (database) => {
    requireSetUp(await getSettings(database));
    return putDay(database, date, change);
  });
}

/** Changes a day and its to-dos together. Ticking off a to-do follows the plan, so it does not outdate it. */
export function changeDayAndTodos(
  date: Day,
  changeRecord: (record: DayRecord) => DayRecord,
  changeTodos: (settings: Settings) => Settings,
): Promise<DayRecord> {
  return write(async (database) => {
    await putDocument(database, 'settings', changeTodos(requireSetUp(await getSettings(database))));
    return putDay(database, date, changeRecord);
  });
}

/**
 * Stores the plan, and its first day's hours as that day's `planned`.
 * Gives false, and stores nothing, if a newer plan, a restore or an erase came after `revision` was read.
 */
export function savePlan(plan: Plan, revision: number): Promise<boolean> {
  return write(async (database) => {
    const changes = await getChanges(database);
    if (revision < changes.floor) return false;
    const [{ date, hours }] = plan.days;
    const record = (await database.days.get(date)) ?? { date, done: {} };
    const sincePlanned = Object.entries(changes.subjects).filter(([, changedAt]) => changedAt > revision);
    await database.days.put({ ...record, planned: plain(hours) });
    await putDocument(database, 'plan', plan);
    await putDocument(database, 'changes', {
      ...changes,
      floor: revision,
      subjects: Object.fromEntries(sincePlanned),
    });
    return true;
  });
}

/** Replaces any calendar of the same name. */
export function saveCalendar(calendar: Calendar): Promise<void> {
  return write(async (database) => {
    requireSetUp(await getSettings(database));
    await database.calendars.put(plain(calendar));
    await noteChange(database, 'calendars');
  });
}

export function removeCalendar(name: string): Promise<void> {
  return write(async (database) => {
    await database.calendars.delete(name);
    await noteChange(database, 'calendars');
  });
}

export function saveMeta(fields: Partial<Meta>): Promise<void> {
  return write((database) => putMeta(database, fields));
}
