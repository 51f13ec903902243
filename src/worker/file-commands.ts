import type { CalendarOptions } from '../formats/calendar';

/** The reading of a user's files. Each is set up on first use, and its name starts with `read`. */
export const FILE_COMMANDS = {
  async readCalendar({ text, ...options }: CalendarOptions & { text: string }) {
    const { readCalendar } = await import('../formats/calendar');
    return readCalendar(text, options);
  },
};
