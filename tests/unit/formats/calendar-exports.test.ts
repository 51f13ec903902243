import { strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import {
  readCalendar,
  readCalendarFile,
  type CalendarOptions,
  type CalendarReading,
} from '../../../src/formats/calendar';
import { planUid } from '../../../src/formats/plan-uid';
import { block, event, ics, outlookZone } from './ics';
import { refusal } from './support';

const OPTIONS = { name: 'Work', today: '2027-03-01' };
const read = (text: string, options: Partial<CalendarOptions> = {}) =>
  readCalendar(text, { ...OPTIONS, ...options });

/** Each span as its day in March, its start in UTC and its hours. */
const timesOf = ({ calendar }: Pick<CalendarReading, 'calendar'>) =>
  calendar.spans
    .map(([start, end]) => `${new Date(start).toISOString().slice(8, 16)} ${(end - start) / 3_600_000}`)
    .join(', ');

const on = (day: number, hour = '09') => `DTSTART:2027030${day}T${hour}0000Z|DURATION:PT1H`;
const series = (more = '', rule = 'COUNT=3') =>
  event(`UID:s|DTSTART;TZID=Europe/Berlin:20270301T100000|DURATION:PT1H|RRULE:FREQ=DAILY;${rule}|${more}`);
const moved = (day: number, more = '', id = ':20270302T090000Z') =>
  event(`UID:s|RECURRENCE-ID${id}|${on(day)}|${more}`);
const EXDATE = 'EXDATE:20270302T090000Z';

test.each([
  [
    'a newer revision deletes a changed occurrence',
    ics(series(`SEQUENCE:2|${EXDATE}`), moved(5, 'SEQUENCE:1')),
    '01 03',
  ],
  ['a newer revision ends before it', ics(series('SEQUENCE:2', 'COUNT=1'), moved(5, 'SEQUENCE:1')), '01'],
  [
    'only its later stamp shows that a revision deletes it',
    ics(series(`DTSTAMP:20270102T000000Z|${EXDATE}`), moved(5, 'DTSTAMP:20270101T000000Z')),
    '01 03',
  ],
  ...['REPLY', 'COUNTER'].map((method) => [
    `a guest's ${method} follows`,
    ics(series('DTSTAMP:20270101T000000Z')) +
      ics(`METHOD:${method}`, event(`UID:s|DTSTAMP:20270102T000000Z|${on(6)}`)),
    '01 02 03',
  ]),
  ...['Us/Eastern', 'America/Buenos_aires'].map((name) => [
    `the file defines ${name}`,
    ics(outlookZone(name), event(`DTSTART;TZID=${name}:20270304T100000|DURATION:PT1H`)),
    '04',
  ]),
  [
    'a list of cities is in French',
    ics(event('DTSTART;TZID="Athènes, Bucarest":20270304T110000|DURATION:PT1H')),
    '04',
  ],
  ['a newer revision keeps it', ics(series('SEQUENCE:2'), moved(5, 'SEQUENCE:1')), '01 03 05'],
  ['a move is written as a deletion too', ics(series(EXDATE), moved(5)), '01 03 05'],
  ['the series is cancelled', ics(series('SEQUENCE:1|STATUS:CANCELLED'), moved(5)), ''],
  ['a change is in another VCALENDAR', ics(series()) + ics(moved(5)), '01 03 05'],
  ['a revision is in another VCALENDAR', ics(event(`UID:s|SEQUENCE:1|${on(6)}`)) + ics(series()), '06'],
  ['a later message cancels an occurrence', ics(series()) + ics('METHOD:CANCEL', moved(2)), '01 03'],
  [
    'a later message cancels it all',
    ics(series(), moved(5)) + ics('METHOD:CANCEL', event('UID:s|SEQUENCE:1')),
    '',
  ],
  [
    'an invitation follows a cancellation',
    ics('METHOD:CANCEL', series()) + ics(series('SEQUENCE:1')),
    '01 02 03',
  ],
  [
    'only the stamps differ',
    ics(series('DTSTAMP:20270101T000000Z'), event(`UID:s|DTSTAMP:20270102T000000Z|${on(6)}`)),
    '06',
  ],
  [
    'different events share a UID',
    ics(...[1, 2].map((day) => event(`UID:s|DTSTAMP:20270101T00000${day}Z|${on(day)}`))),
    '01 02',
  ],
  [
    'one occurrence is named in two zones',
    ics(series(), moved(6, 'SEQUENCE:2'), moved(5, 'SEQUENCE:1', ';TZID=Asia/Tokyo:20270302T180000')),
    '01 03 06',
  ],
  [
    'they are so named with no series',
    ics(moved(6, 'SEQUENCE:2'), moved(5, '', ';TZID=Asia/Tokyo:20270302T180000')),
    '06',
  ],
  [
    'an occurrence is named by its midnight',
    ics(series('SEQUENCE:1'), moved(5, '', ';TZID=Europe/Berlin:20270302T000000')),
    '01 03 05',
  ],
  [
    'a zone is defined in another VCALENDAR',
    ics(outlookZone('Home')) + ics(event('DTSTART;TZID=Home:20270304T100000|DURATION:PT1H')),
    '04',
  ],
])('each occurrence counts once when %s', (_, text, days) => {
  expect(timesOf(read(text)).replaceAll(/T09:00 1,?/g, '')).toBe(days);
  expect(read(text).notes).toEqual([]);
});

describe('an invitation', () => {
  const invitation = (
    day: number,
    declined: string,
    host = 'host',
    others = 'ATTENDEE:mailto:me@example.org',
  ) =>
    event(
      `UID:${day}|SUMMARY:Review ${day}|${on(day)}|ORGANIZER:mailto:${host}@example.org|ATTENDEE;CN="A: B";PARTSTAT=DECLINED:MAILTO:${declined}@example.org|${others}`,
    );
  const both = [invitation(1, 'Me', 'host', ''), invitation(2, 'guest')];

  test.each([
    ['X-WR-CALNAME:me@example.org', 'Work'],
    ['X-OWNER;CN="Me":mailto:me@example.org', 'Work'],
    ['X-WR-CALNAME:Work', 'exports/Work_me@example.org.ics'],
  ])('is free if the owner declined it, and busy if a guest did (%s in %s)', (line, fileName) => {
    const reading = read(ics(line, ...both), { fileName });
    expect(timesOf(reading)).toBe('02T09:00 1');
    expect(reading.notes).toEqual(['Left out, as you declined: "Review 1".']);
  });

  test('tells who the owner is, together with others', () => {
    const reading = read(ics(...both, invitation(3, 'guest', 'me', '')));
    expect(timesOf(reading)).toBe('02T09:00 1, 03T09:00 1');
    expect(reading.notes[0]).toContain('taken to be that of "me@example.org"');
  });

  test('is busy, with a note, when the owner cannot be told', () => {
    expect(read(ics(...both))).toMatchObject({
      events: 2,
      notes: [expect.stringContaining('someone declined')],
    });
  });

  test('is free if the person whom the calendar is named after passed it on', () => {
    const passedOn = event(`${on(1)}|ATTENDEE;CN=Jo Doe;PARTSTAT=DELEGATED:mailto:jo@example.org`);
    expect(timesOf(read(ics('X-WR-CALNAME:Jo Doe', passedOn)))).toBe('');
  });

  test('may be declined for one occurrence', () => {
    const declined = moved(2, 'ATTENDEE;EMAIL=me@example.org;PARTSTAT=DECLINED:urn:uuid:1');
    expect(timesOf(read(ics('X-WR-CALNAME:me@example.org', series(), declined)))).toBe(
      '01T09:00 1, 03T09:00 1',
    );
  });
});

test("travel time is busy, and no task's", () => {
  const text = ics(series('X-APPLE-TRAVEL-DURATION;VALUE=DURATION:PT30M', 'COUNT=1'));
  expect(timesOf(read(text))).toBe('01T08:30 0.5, 01T09:00 1');
  const { calendar, travel } = read(text, { task: 'SCH' });
  expect([timesOf({ calendar }), timesOf({ calendar: travel! }), travel!.task]).toEqual([
    '01T09:00 1',
    '01T08:30 0.5',
    undefined,
  ]);
});

test('the way back is busy too', () => {
  const text = ics(event(`${on(1)}|X-APPLE-TRAVEL-RETURN-DURATION:PT30M`));
  expect(timesOf(read(text))).toBe('01T09:00 1, 01T10:00 0.5');
});

test('to-dos and events with no length are named', () => {
  const text = ics(block('VTODO', 'UID:t'), event('SUMMARY:Essay due|DTSTART:20270304T090000Z'));
  expect(read(text).notes).toEqual([
    expect.stringContaining('to-dos'),
    'Left out, having no length: "Essay due".',
  ]);
});

test('days away that are written in UTC are those of the device', () => {
  const [from, to] = [4, 6].map((day) => new Date(2027, 2, day).toISOString().replace(/[-:]|\.000/g, ''));
  const text = ics(event(`SUMMARY:Out of office|DTSTART:${from}|DTEND:${to}`));
  expect(read(text).away).toMatchObject([{ days: ['2027-03-04', '2027-03-05'] }]);
});

test('counted repeats that never come are refused before any is written out', () => {
  const never = event(
    'DTSTART:19000101T100000Z|DURATION:PT1M|RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30;COUNT=5',
  );
  const onProgress = vi.fn();
  expect(() => readCalendar(ics(...Array(400).fill(never)), OPTIONS, onProgress)).toThrow('repeat more than');
  expect(onProgress.mock.calls.every(([share]) => share < 0.5)).toBe(true);
});

describe('events marked free', () => {
  const timetable = ics(series('SUMMARY:Algebra $&|TRANSP:TRANSPARENT', 'COUNT=2'));

  test('are named, and count for a task', () => {
    expect(read(timetable)).toMatchObject({
      events: 0,
      notes: [expect.stringContaining('marked free: "Algebra $&".')],
    });
    expect(timesOf(read(timetable, { task: 'SCH' }))).toBe('01T09:00 1, 02T09:00 1');
  });

  test('do not count as the exception in a busy series, or when Allot planned them', () => {
    const own = event(`UID:${planUid('2027-03-04', 'SCH', 0)}|${on(4)}|TRANSP:TRANSPARENT`);
    expect(timesOf(read(ics(series(), moved(2, 'TRANSP:TRANSPARENT'), own), { task: 'SCH' }))).toBe(
      '01T09:00 1, 03T09:00 1',
    );
  });
});

test.each([
  'DTSTART;VALUE=DATE:20270304|DTEND;VALUE=DATE:20270306|X-MICROSOFT-CDO-BUSYSTATUS:OOF',
  'DTSTART;VALUE=DATE:20270304|RRULE:FREQ=DAILY;COUNT=3|EXDATE;VALUE=DATE:20270306|SUMMARY:Urlaub',
  'DTSTART:20270303T230000Z|DTEND:20270305T230000Z|X-MICROSOFT-CDO-ALLDAYEVENT:TRUE|X-MICROSOFT-CDO-BUSYSTATUS:OOF',
  'DTSTART;TZID=Asia/Tokyo:20270303T150000|DTEND;TZID=Asia/Tokyo:20270306T000000|SUMMARY:Out of office',
])('the whole days of %s are offered as days off', (lines) => {
  expect(read(ics(event(lines))).away).toMatchObject([{ days: ['2027-03-04', '2027-03-05'] }]);
});

test('other all-day events are named, unless they are past', () => {
  const text = ics(
    event('DTSTART:20270304|SUMMARY:Birthday'),
    event('DTSTART:20270225|SUMMARY:Vacation'),
    event('DTSTART:20270226'),
  );
  expect(read(text)).toMatchObject({ away: [], notes: ['Left out, being all-day: "Birthday".'] });
});

test("each span has its events' names, but for private ones", () => {
  const text = ics(
    event(`SUMMARY:Maths\\, again|${on(1)}`),
    event(`SUMMARY;ALTREP="cid:1":Art|${on(1, '10')}`),
    event('SUMMARY:Call|DTSTART:20270301T103000Z|DURATION:PT1H'),
    event(`SUMMARY:Doctor|CLASS:PRIVATE|${on(2)}`),
  );
  expect(read(text).calendar.names).toEqual(['Maths, again', 'Art, Call', '']);
});

describe('a zip archive', () => {
  const zip = (files: Record<string, string>) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
  const archive = zip({
    'me@example.org.ics': ics(event(on(1))),
    'Choir_1@group.example.org.ics': ics('X-WR-CALNAME:Choir', event(on(2))),
    '__MACOSX/._Choir.ics': '\0',
    'readme.html': '',
  });

  test('gives all its calendars, or those that are wanted', () => {
    const reading = readCalendarFile(archive, OPTIONS);
    expect(timesOf(reading)).toBe('01T09:00 1, 02T09:00 1');
    expect(reading.parts?.map(({ name }) => name)).toEqual(['me@example.org', 'Choir']);
    expect(timesOf(readCalendarFile(archive, { ...OPTIONS, without: ['me@example.org.ics'] }))).toBe(
      '02T09:00 1',
    );
  });

  function statingSize(size: number) {
    const bytes = Buffer.from(archive);
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    return bytes;
  }

  test.each([
    [
      'too large',
      zipSync({ 'a.ics': new Uint8Array(2 ** 25 + 1) }, { level: 1 }),
      'larger than the limit of 32 MB',
    ],
    ['larger than it says', statingSize(10), 'damaged'],
    ['cut short', archive.subarray(0, 200), 'cut short'],
    ['of something else', zip({ 'sheet.xml': '' }), 'no .ics file'],
    ['of a damaged calendar', zip({ 'a.ics': 'BEGIN:VCALENDAR' }), 'In "a.ics": Line 1'],
  ])('is refused when it is %s', (_, bytes, message) => {
    expect(refusal(() => readCalendarFile(bytes, OPTIONS))).toContain(message);
  });
});

test('a calendar past the limit on repeats is refused before any is written out', () => {
  const onProgress = vi.fn();
  const text = ics(...Array<string>(900).fill(event(`${on(1)}|RRULE:FREQ=HOURLY`)));
  expect(refusal(() => readCalendar(text, OPTIONS, onProgress))).toContain('30 million steps');
  expect(Math.max(...onProgress.mock.calls.flat())).toBeLessThan(0.5);
});

test('a zone that each of many VCALENDARs defines again is worked out once', () => {
  const one = ics(outlookZone('Home'), event('DTSTART;TZID=Home:20270304T100000|DURATION:PT1H'));
  expect(timesOf(read(one.repeat(1600)))).toBe('04T09:00 1');
});
