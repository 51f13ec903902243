import ICAL from 'ical.js';
import { InputError } from '../../domain/input-error';
import { printable, quote } from '../text';
import { propertiesOf, propertyOf, textOf, type Component, type Property } from './components';
import { declinedBy, type Owner } from './owner';
import { readRule, type RepeatRule } from './rule';
import { DAY, parseTime, roundDown, SECOND, type WallTime } from './wall-time';
import { instantIn, UTC, type Zone } from './zone';
import type { ZoneFinder } from './zone-names';

export interface Moment {
  wall: WallTime;
  zone: Zone;
  isDate: boolean;
}

/** Days follow the wall clock; the rest is elapsed time. Both are in milliseconds. */
export interface Length {
  days: number;
  elapsed: number;
}

/** A `VEVENT`, with what its `VCALENDAR` says about it. */
export interface Source {
  event: Component;
  /** Its file's place in an archive, or ''. */
  path: string;
  zoneOf: ZoneFinder;
  owner: Owner;
  /** It came in a message that cancels it. */
  isWithdrawn: boolean;
  /** It came in a guest's reply or proposal, which changes nothing. */
  isAnswer: boolean;
}

export interface CalendarEvent {
  source: Source;
  /** Empty for one that is private. */
  name: string;
  start: Moment;
  length: Length;
  status: 'busy' | 'free' | 'allDay' | 'declined' | 'cancelled';
  /** It says that the user is out of the office. */
  isAway: boolean;
  /** The milliseconds that it takes to get there, and back. */
  travel: [there: number, back: number];
  rules: RepeatRule[];
  added: { start: Moment; length?: Length }[];
  deleted: Moment[];
  /** The occurrence of its series that this event stands in for. */
  replaces?: { start: Moment; andFuture: boolean };
}

const DURATION = /^\+?P(?=.*\d)(\d{1,4}W)?(\d{1,5}D)?(T(\d{1,6}H)?(\d{1,8}M)?(\d{1,10}S)?)?$/;
const AWAY =
  /\b(?:out of (?:the )?office|ooo|oof|pto|vacation|(?:annual|on|sick|parental) leave|on holiday|days? off|time off|urlaub|abwesend|au(?:ß|ss)er haus|vacances|cong[eé]s?|absente?|vacaciones|fuera de la oficina)(?!\p{L})|^(?:away|holidays?|leave)$/iu;
const LONGEST_NAME = 60;

export function instantOfMoment({ zone, wall }: Moment): number {
  return instantIn(zone, wall);
}

/** The start of the date that an all-day event means. In UTC, another zone's midnight is some hours to either side. */
export function midnightOf({ wall, zone }: Moment): WallTime {
  return roundDown(zone === UTC ? wall + DAY / 2 : wall, DAY);
}

function momentOf(text: string, zone: Zone): Moment {
  const { wall, kind } = parseTime(text);
  return { wall, zone: kind === 'utc' ? UTC : zone, isDate: kind === 'date' };
}

function lengthFromDuration(text: string): Length {
  if (!DURATION.test(text.toUpperCase())) throw new InputError(`${quote(text)} is not a length of time`);
  const duration = ICAL.Duration.fromString(text.toUpperCase());
  const days = (duration.weeks * 7 + duration.days) * DAY;
  return { days, elapsed: duration.toSeconds() * SECOND - days };
}

function lengthBetween(start: Moment, end: Moment): Length {
  const elapsed = instantOfMoment(end) - instantOfMoment(start);
  if (elapsed < 0) throw new InputError('it ends before it starts');
  return { days: 0, elapsed };
}

function says(event: Component, name: string, value: string): boolean {
  return textOf(event, name).toUpperCase() === value;
}

function statusOf({ event, owner, isWithdrawn }: Source, isAllDay: boolean): CalendarEvent['status'] {
  if (isWithdrawn || says(event, 'STATUS', 'CANCELLED')) return 'cancelled';
  if (declinedBy(event).some((address) => owner.addresses.includes(address))) return 'declined';
  if (isAllDay) return 'allDay';
  const isFree = says(event, 'TRANSP', 'TRANSPARENT') || says(event, 'X-MICROSOFT-CDO-BUSYSTATUS', 'FREE');
  return isFree ? 'free' : 'busy';
}

function nameOf(event: Component): string {
  if (says(event, 'CLASS', 'PRIVATE') || says(event, 'CLASS', 'CONFIDENTIAL')) return '';
  const start = textOf(event, 'SUMMARY')
    .slice(0, 2 * LONGEST_NAME)
    .replace(/\\n/gi, ' ');
  return [...printable(start)].slice(0, LONGEST_NAME).join('').trim();
}

/** A travel time that cannot be read is no reason to lose its event. */
function travelIn(event: Component, property: string): number {
  const text = textOf(event, property).toUpperCase();
  if (!DURATION.test(text)) return 0;
  const { days, elapsed } = lengthFromDuration(text);
  return days + elapsed;
}

/** Throws `InputError` with the end of the sentence "It was left out, as…". */
export function readEvent(origin: Source): CalendarEvent {
  const { event: source, zoneOf } = origin;
  const replaced = propertyOf(source, 'RECURRENCE-ID');
  // A cancellation may name its occurrence and nothing else.
  const begins = propertyOf(source, 'DTSTART') ?? replaced;
  if (!begins) throw new InputError('it has no start');
  if (source.lines.has('EXRULE')) throw new InputError('it uses EXRULE, which calendars have given up');
  const written = momentOf(begins.value, zoneOf(begins.parameters.tzid));
  const isAllDay = written.isDate || says(source, 'X-MICROSOFT-CDO-ALLDAYEVENT', 'TRUE');
  // An all-day event is on its dates wherever the user is.
  const start = isAllDay ? { wall: midnightOf(written), zone: UTC, isDate: true } : written;
  const status = statusOf(origin, isAllDay);

  const zoneFor = ({ parameters: { tzid } }: Property): Zone => (tzid ? zoneOf(tzid) : written.zone);
  const listed = (name: string): [string, Zone][] =>
    propertiesOf(source, name).flatMap((property) =>
      property.value
        .split(',')
        .filter(Boolean)
        .map((text): [string, Zone] => [text, zoneFor(property)]),
    );

  function ownLength(): Length {
    if (status === 'cancelled') return { days: 0, elapsed: 0 };
    const ends = propertyOf(source, 'DTEND');
    const end = ends && momentOf(ends.value, zoneFor(ends));
    if (end && !isAllDay) return lengthBetween(start, end);
    const length = end
      ? { days: end.wall - written.wall, elapsed: 0 }
      : lengthFromDuration(propertyOf(source, 'DURATION')?.value ?? 'PT0S');
    return isAllDay
      ? { days: Math.max(1, Math.round((length.days + length.elapsed) / DAY)) * DAY, elapsed: 0 }
      : length;
  }

  const added = listed('RDATE').map(([text, zone]) => {
    const [first, last] = text.split('/');
    const moment = momentOf(first, zone);
    if (!last) return { start: moment };
    return {
      start: moment,
      length: /^\d/.test(last) ? lengthBetween(moment, momentOf(last, zone)) : lengthFromDuration(last),
    };
  });

  return {
    source: origin,
    name: nameOf(source),
    start,
    length: ownLength(),
    status,
    isAway: says(source, 'X-MICROSOFT-CDO-BUSYSTATUS', 'OOF') || AWAY.test(textOf(source, 'SUMMARY')),
    travel: [travelIn(source, 'X-APPLE-TRAVEL-DURATION'), travelIn(source, 'X-APPLE-TRAVEL-RETURN-DURATION')],
    rules: propertiesOf(source, 'RRULE').flatMap(({ value }) => (value ? readRule(value, start.wall) : [])),
    added,
    deleted: listed('EXDATE').map(([text, zone]) => momentOf(text, zone)),
    replaces: replaced && {
      start: momentOf(replaced.value, zoneFor(replaced)),
      andFuture: replaced.parameters.range?.toUpperCase() === 'THISANDFUTURE',
    },
  };
}
