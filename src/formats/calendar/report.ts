import { instantOf } from '../../domain/clock';
import { dayFromNumber, type Day } from '../../domain/day';
import type { Span } from '../../domain/events';
import { quote } from '../text';
import type { CalendarEvent } from './event';
import { DAY, MINUTE } from './wall-time';
import { deviceZone, UTC } from './zone';

/** An out-of-office event, and the days to come that it covers whole. */
export interface TimeAway {
  name: string;
  days: Day[];
}

/** Why events are worth a word, and how that word ends. */
const REMARKS = {
  free: 'Left out, being marked free: %. They would count if the calendar stood for a task.',
  countedFree: 'Counted as hours of the task, though marked free: %.',
  allDay: 'Left out, being all-day: %.',
  noLength: 'Left out, having no length: %.',
  declined: 'Left out, as you declined: %.',
  declinedBySomeone:
    'Counted, though someone declined: %. If that was you, put your address in the file’s name, as in me@example.org.ics.',
};
type Remark = keyof typeof REMARKS;

const NAMES_GIVEN = 3;
const MOST_NOTES = 20;

function listOf(names: string[]): string {
  const given = [...new Set(names.filter(Boolean))].slice(0, NAMES_GIVEN);
  const others = names.filter((name) => !given.includes(name)).length;
  if (given.length === 0) return others === 1 ? 'an event' : `${others} events`;
  return given.map(quote).join(', ') + (others > 0 ? ` and ${others} more` : '');
}

/** Gathers what the user should hear about a calendar's events from `today` on. */
export class Report {
  readonly notes = new Set<string>();
  private readonly remarks = new Map<Remark, string[]>();
  private readonly away = new Map<string, Set<number>>();
  private readonly device = deviceZone();
  /** When the days reported on begin and end here. An all-day event's dates are kept in UTC. */
  private readonly onDevice: number[];

  /** `first` and `last` are day numbers. */
  constructor(
    private readonly first: number,
    private readonly last: number,
  ) {
    this.onDevice = [first, last + 1].map((day) => instantOf(dayFromNumber(day), '00:00'));
  }

  remark(remark: Remark, { name, start: { isDate } }: CalendarEvent, spans: readonly Span[]): void {
    const [from, to] = isDate ? [this.first * DAY, (this.last + 1) * DAY] : this.onDevice;
    if (!spans.some(([start, end]) => end > from && start < to)) return;
    if (!this.remarks.get(remark)?.push(name)) this.remarks.set(remark, [name]);
  }

  addAway({ name, start: first }: CalendarEvent, spans: readonly Span[]): void {
    // Google writes days out of office in UTC, from one local midnight to another.
    const zone = first.zone === UTC && first.wall % DAY !== 0 ? this.device : first.zone;
    const days = this.away.get(name) ?? new Set<number>();
    for (const [start, end] of spans) {
      // A day that ends at 23:59 is whole.
      const until = Math.min(Math.floor((end + zone(end) + MINUTE) / DAY), this.last + 1);
      for (let day = Math.max(Math.ceil((start + zone(start)) / DAY), this.first); day < until; day++)
        days.add(day);
    }
    if (days.size > 0) this.away.set(name, days);
  }

  /** Soonest first. Days under one name that do not run on are separate times away. */
  timesAway(): TimeAway[] {
    const runs = [...this.away].flatMap(([name, days]) =>
      [...days]
        .filter((day) => !days.has(day - 1))
        .map((first) => {
          const run: Day[] = [];
          for (let day = first; days.has(day); day++) run.push(dayFromNumber(day));
          return { first, name, days: run };
        }),
    );
    return runs.sort((a, b) => a.first - b.first).map(({ name, days }) => ({ name, days }));
  }

  allNotes(): string[] {
    const notes = [...this.notes];
    const more = notes.length - MOST_NOTES + 1;
    return [
      ...(more > 1 ? [...notes.slice(0, MOST_NOTES - 1), `There are ${more} more notes like these.`] : notes),
      ...[...this.remarks].map(([remark, names]) => REMARKS[remark].replace('%', () => listOf(names))),
    ];
  }
}
