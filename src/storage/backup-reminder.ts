import { todayAt } from '../domain/clock';
import { addDays, type Day } from '../domain/day';
import { totalHours } from '../domain/hours';
import { read, write } from './connection';
import { getDocument, putMeta } from './documents';
import type { Meta } from './schema';
import { isDayRecord } from './shapes';
import { saveMeta } from './writes';

/** This many days with hours, none of them surely in a backup, are worth a reminder. */
const DAYS_WORTH_KEEPING = 7;
const QUIET_DAYS = { afterDownload: 3, whenPutOff: 14 };

export function lastSureBackup({ lastBackupAt, doubtfulBackup }: Meta): number | undefined {
  return doubtfulBackup ? doubtfulBackup.lastSureAt : lastBackupAt;
}

export function isBackupDue(today: Day): Promise<boolean> {
  return read(async (database) => {
    const meta = (await getDocument(database, 'meta')) ?? {};
    if (today < (meta.remindFrom ?? today)) return false;
    const savedAt = lastSureBackup(meta);
    const unsaved = await database.days
      .where('date')
      .above(savedAt === undefined ? '' : todayAt(new Date(savedAt), '00:00'))
      .filter((record) => isDayRecord(record) && totalHours(record.done) > 0)
      .limit(DAYS_WORTH_KEEPING)
      .toArray();
    return unsaved.length === DAYS_WORTH_KEEPING;
  });
}

/** A page never learns how a download ended, so one only puts the reminder off until the user confirms it. */
export function noteDownloadedBackup(savedAt: number, today: Day): Promise<void> {
  return write(async (database) => {
    const lastSureAt = lastSureBackup((await getDocument(database, 'meta')) ?? {});
    const remindFrom = addDays(today, QUIET_DAYS.afterDownload);
    await putMeta(database, { lastBackupAt: savedAt, doubtfulBackup: { lastSureAt }, remindFrom });
  });
}

export function noteSureBackup(savedAt: number | undefined): Promise<void> {
  return saveMeta({ lastBackupAt: savedAt, doubtfulBackup: undefined });
}

export function putOffReminder(today: Day): Promise<void> {
  return saveMeta({ remindFrom: addDays(today, QUIET_DAYS.whenPutOff) });
}
