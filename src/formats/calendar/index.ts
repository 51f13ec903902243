import { addDays, dayNumber, type Day } from '../../domain/day';
import type { Calendar, Span } from '../../domain/events';
import { InputError } from '../../domain/input-error';
import type { OnProgress } from '../../domain/plan';
import type { TaskId } from '../../domain/task';
import { expectKind } from '../file-kind';
import { isOwnEvent } from '../plan-uid';
import { decodeText, quote, tidyText } from '../text';
import { isZip, unpackCalendars } from './archive';
import { BusyTime } from './busy-time';
import { readComponents, textOf, type Component } from './components';
import { Effort, FileTooDemanding } from './effort';
import { instantOfMoment, readEvent, type CalendarEvent, type Source } from './event';
import { occurrencesOf, stepsToWriteOut } from './occurrences';
import { declinedBy, likelyOwner, statedOwner } from './owner';
import { Report, type TimeAway } from './report';
import { groupedByUid, seriesOf, type Series } from './revisions';
import { DAY } from './wall-time';
import { zoneFinders } from './zone-names';

export type { TimeAway };

export interface CalendarOptions {
  name: string;
  today: Day;
  /** The task that its events are hours of. */
  task?: TaskId;
  /** How far past `today` to write events out. */
  daysAhead?: number;
  /** It may hold the owner's address. Default: `name`. */
  fileName?: string;
  /** The paths of an archive's calendars that are not wanted. */
  without?: string[];
}

export interface CalendarReading {
  calendar: Calendar;
  /** For a task's calendar: the time it takes to get to its events, which is busy but not the task's. */
  travel?: Calendar;
  /** How many events take time in the range; a series counts once. */
  events: number;
  /** What was left out or assumed, fit to show. */
  notes: string[];
  /** To offer as days off. */
  away: TimeAway[];
  /** For an archive: each calendar in it, wanted or not. */
  parts?: { path: string; name: string }[];
}

const DAYS_BEHIND = 14;
const DAYS_AHEAD = 730;
/** A day ends up to this many days after it begins in UTC, given any zone and any start of day. */
const DAYS_OF_MARGIN = 3;
const SERIES_PER_REPORT = 500;

/** Reads one or more files into one calendar. */
class CalendarReader {
  private readonly range: Span;
  private readonly busy: BusyTime;
  private readonly travel: BusyTime;
  private readonly report: Report;
  private readonly effort = new Effort();
  private events = 0;

  constructor(private readonly options: CalendarOptions) {
    const [today, { daysAhead = DAYS_AHEAD }] = [dayNumber(options.today), options];
    this.range = [(today - DAYS_BEHIND) * DAY, (today + daysAhead + DAYS_OF_MARGIN) * DAY];
    this.busy = new BusyTime(this.range);
    this.travel = options.task === undefined ? this.busy : new BusyTime(this.range);
    this.report = new Report(today, today + daysAhead);
  }

  read(blocks: Component[], onProgress?: OnProgress, path = ''): void {
    const { effort, range } = this;
    const read = (source: Source): CalendarEvent[] => this.orNoted(source, () => [readEvent(source)]);
    const all = groupedByUid(this.sourcesIn(blocks, path)).flatMap((sources, index, { length }) => {
      if (index % SERIES_PER_REPORT === 0) onProgress?.(index / length / 2);
      const series = this.orNoted(sources[0], () => [seriesOf(sources, read, effort)]);
      // The work is reckoned before any is done, so that a file past the limit is refused at once.
      for (const event of series[0]?.originals ?? []) effort.foresee(stepsToWriteOut(event, range));
      return series;
    });
    all.forEach((series, index) => {
      if (index % SERIES_PER_REPORT === 0) onProgress?.(0.5 + index / all.length / 2);
      this.addSeries(series);
    });
  }

  result(): CalendarReading {
    const { name, task, today, daysAhead = DAYS_AHEAD } = this.options;
    const coversUntil = addDays(today, daysAhead);
    const travel = task === undefined ? undefined : this.travel.joined();
    return {
      calendar: { name, ...(task !== undefined && { task }), coversUntil, ...this.busy.joined() },
      ...(travel && travel.spans.length > 0 && { travel: { name, coversUntil, ...travel } }),
      events: this.events,
      notes: this.report.allNotes(),
      away: this.report.timesAway(),
    };
  }

  private sourcesIn(blocks: Component[], path: string): Source[] {
    const { notes } = this.report;
    const eventsIn = ({ children }: Component): Component[] =>
      children.filter(({ name }) => name === 'VEVENT');
    const fileOwner =
      blocks.map(statedOwner).find(Boolean) ??
      likelyOwner(blocks.flatMap(eventsIn), [path, this.options.fileName ?? this.options.name]);
    const zoneFinderOf = zoneFinders(blocks, this.range[1] + DAY, this.effort, notes);
    return blocks.flatMap((block) => {
      if (block.children.some(({ name }) => name === 'VFREEBUSY'))
        notes.add('Its free/busy lists were left out: only events are read.');
      const events = eventsIn(block);
      const others = events.filter((event) => !isOwnEvent(textOf(event, 'UID')));
      if (others.length < events.length) notes.add('The events that Allot itself planned were left out.');
      if (block.children.some(({ name }) => name === 'VTODO'))
        notes.add('Its to-dos were left out: only events are read.');
      const method = textOf(block, 'METHOD').toUpperCase();
      const context = {
        path,
        zoneOf: zoneFinderOf(block),
        owner: statedOwner(block) ?? fileOwner,
        isWithdrawn: method === 'CANCEL',
        isAnswer: /^(?:REPLY|REFRESH|(?:DECLINE)?COUNTER)$/.test(method),
      };
      return others.map((event) => ({ event, ...context }));
    });
  }

  private orNoted<Item>({ event, path }: Source, read: () => Item[]): Item[] {
    this.effort.startEvent();
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FileTooDemanding) throw error;
      const summary = textOf(event, 'SUMMARY');
      this.report.notes.add(
        `Line ${event.line}${path && ` of ${quote(path)}`}: ${summary ? quote(summary) : 'an event'} was left out, as ${error.message}.`,
      );
      return [];
    }
  }

  private addSeries({ originals, changes }: Series): void {
    const { range, effort } = this;
    // One lesson marked free in a series that is not has been let go.
    const countsFree = this.options.task !== undefined && !originals.some(({ status }) => status === 'busy');
    let takesTime = false;
    for (const part of [...originals, ...changes]) {
      if (part.status === 'busy' && part.length.days + part.length.elapsed === 0 && part.added.length === 0) {
        const start = instantOfMoment(part.start);
        this.report.remark('noLength', part, [[start, part.rules.length > 0 ? Infinity : start]]);
      }
      // A changed occurrence stands for itself alone, even if it repeats its series' rule.
      const runs = this.orNoted(part.source, () =>
        part.replaces
          ? occurrencesOf({ ...part, rules: [], added: [], deleted: [] }, [], range, effort)
          : occurrencesOf(part, changes, range, effort),
      );
      for (const { like, spans } of runs) takesTime = this.addSpans(like, spans, countsFree) || takesTime;
    }
    if (takesTime) this.events++;
  }

  /** Gives whether they take time. */
  private addSpans(event: CalendarEvent, spans: Span[], countsFree: boolean): boolean {
    const { report } = this;
    const {
      status,
      name,
      travel: [there, back],
      isAway,
      source,
    } = event;
    if (spans.length === 0) return false;
    if (isAway && status !== 'declined') report.addAway(event, spans);
    if (status === 'declined' && source.owner.isInferred)
      report.notes.add(
        `The calendar was taken to be that of ${quote(source.owner.addresses[0])}, who is on every invitation.`,
      );
    if (status === 'free') report.remark(countsFree ? 'countedFree' : 'free', event, spans);
    if (status === 'declined' || (status === 'allDay' && !isAway)) report.remark(status, event, spans);
    if (status !== 'busy' && !(status === 'free' && countsFree)) return false;

    if (source.owner.addresses.length === 0 && declinedBy(source.event).length > 0)
      report.remark('declinedBySomeone', event, spans);
    for (const span of spans) {
      this.busy.add(span, name);
      if (there > 0) this.travel.add([span[0] - there, span[0]], 'Travel');
      if (back > 0) this.travel.add([span[1], span[1] + back], 'Travel');
    }
    return true;
  }
}

function blocksOf(text: string): Component[] {
  const tidy = tidyText(text);
  expectKind(tidy, 'calendar');
  return readComponents(tidy);
}

/** Reads an iCalendar file's busy time. An event that cannot be read is named; a damaged file throws `InputError`. */
export function readCalendar(
  text: string,
  options: CalendarOptions,
  onProgress?: OnProgress,
): CalendarReading {
  const reader = new CalendarReader(options);
  reader.read(blocksOf(text), onProgress);
  return reader.result();
}

/** As `readCalendar`, for an `.ics` file or a zip archive of them. */
export function readCalendarFile(
  bytes: Uint8Array,
  options: CalendarOptions,
  onProgress?: OnProgress,
): CalendarReading {
  if (!isZip(bytes)) return readCalendar(decodeText(bytes), options, onProgress);
  const reader = new CalendarReader(options);
  const parts = unpackCalendars(bytes).map(({ path, bytes: unpacked }, index, { length }) => {
    const fileName = path.replace(/^.*\/|\.\w+$/g, '');
    try {
      const blocks = blocksOf(decodeText(unpacked));
      if (!options.without?.includes(path))
        reader.read(blocks, (share) => onProgress?.((index + share) / length), path);
      return { path, name: textOf(blocks[0], 'X-WR-CALNAME') || fileName };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`In ${quote(path)}: ${error.message}`) : error;
    }
  });
  return { ...reader.result(), parts };
}
