import type { OnProgress } from '../domain/plan';
import type { CalendarOptions } from '../formats/calendar';
import type { LogOptions } from '../formats/log';
import { decodeText } from '../formats/text';
import { answer } from './messages';

/** The reading of a user's files. Each is set up on first use, and its name starts with `read`. */
export const READERS = {
  async readLog({ bytes, ...options }: LogOptions & { bytes: Uint8Array }, onProgress: OnProgress) {
    const { readLogFile } = await import('../formats/log/read');
    return readLogFile(bytes, options, onProgress);
  },

  async readCalendar({ bytes, ...options }: CalendarOptions & { bytes: Uint8Array }, onProgress: OnProgress) {
    const { readCalendarFile } = await import('../formats/calendar');
    return readCalendarFile(bytes, options, onProgress);
  },

  async readBackup({ bytes }: { bytes: Uint8Array }, onProgress: OnProgress) {
    const { readBackup } = await import('../formats/backup');
    return readBackup(decodeText(bytes), onProgress);
  },
};

answer(READERS);
