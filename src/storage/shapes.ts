import type { Calendar } from '../domain/calendar';
import { isDay } from '../domain/day';
import type { DayRecord } from '../domain/facts';
import type { Plan } from '../domain/plan';
import type { Settings } from '../domain/settings';
import { getDocument, isObject } from './documents';
import { StorageFailure } from './failure';
import type { Database } from './schema';

// Values are checked in full on their way in. These checks only catch damage, and are cheap enough for every read.

function isHours(hours: unknown): boolean {
  return isObject(hours) && Object.values(hours).every(Number.isFinite);
}

export function isSettings(settings: unknown): settings is Settings {
  return (
    isObject(settings) &&
    typeof settings.dayStarts === 'string' &&
    [settings.budgets, settings.scenarios, settings.weights, settings.dynamics].every(isObject) &&
    [settings.tasks, settings.daysOff, settings.overrides].every(Array.isArray) &&
    (settings.tasks as unknown[]).every((task) => isObject(task) && isObject(task.returns))
  );
}

export function isDayRecord(record: unknown): record is DayRecord {
  return (
    isObject(record) &&
    typeof record.date === 'string' &&
    isDay(record.date) &&
    isHours(record.done) &&
    (record.planned === undefined || isHours(record.planned)) &&
    (record.midday === undefined || (isObject(record.midday) && isHours(record.midday.morning)))
  );
}

export function isCalendar(calendar: unknown): calendar is Calendar {
  return (
    isObject(calendar) &&
    typeof calendar.coversUntil === 'string' &&
    [calendar.spans, calendar.names ?? []].every(Array.isArray) &&
    (calendar.spans as unknown[]).every((span) => Array.isArray(span) && span[0] <= span[1])
  );
}

/** Undefined before the first run is over. */
export async function getSettings(database: Database): Promise<Settings | undefined> {
  const settings = await getDocument(database, 'settings');
  if (settings !== undefined && !isSettings(settings)) throw new StorageFailure('unreadable');
  return settings;
}

/** A plan can always be made again, so a damaged one counts as none. */
export async function getPlan(database: Database): Promise<Plan | undefined> {
  const plan = await getDocument(database, 'plan');
  return Array.isArray(plan?.days) && isObject(plan.days[0]) ? plan : undefined;
}

export function wholeDays(days: DayRecord[]): DayRecord[] {
  if (!days.every(isDayRecord)) throw new StorageFailure('unreadable');
  return days;
}

export function wholeCalendars(calendars: Calendar[]): Calendar[] {
  if (!calendars.every(isCalendar)) throw new StorageFailure('unreadable');
  return calendars;
}
