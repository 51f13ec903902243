import { describe, expect, test } from 'vitest';
import { instantOf } from '../../../src/domain/clock';
import { readCalendar } from '../../../src/formats/calendar';
import { block, event, ics, outlookZone } from './ics';
import { refusal } from './support';

const read = (...blocks: string[]) => readCalendar(ics(...blocks), { name: 'Work', today: '2027-03-01' });

/** Each span as its start in UTC, without the year, and its hours. */
function busy(...blocks: string[]) {
  const { calendar, notes } = read(...blocks);
  expect(notes).toEqual([]);
  return calendar.spans.map(
    ([start, end]) => `${new Date(start).toISOString().slice(5, 16)} ${(end - start) / 3_600_000}`,
  );
}

const ONE = 'DTSTART:20270301T090000Z|DURATION:PT1H';
const SERIES = 'UID:s|DTSTART;TZID=Europe/Berlin:20270301T100000|DURATION:PT1H|RRULE:FREQ=DAILY;COUNT=3';
const SECOND = 'UID:s|RECURRENCE-ID:20270302T090000Z';

test('a calendar has its name, its task and about two years', () => {
  const reading = readCalendar(ics(event(ONE)), { name: 'Work', task: 'SCH', today: '2027-03-01' });
  const spans = [[Date.UTC(2027, 2, 1, 9), Date.UTC(2027, 2, 1, 10)]];
  expect(reading).toEqual({
    calendar: { name: 'Work', task: 'SCH', coversUntil: '2029-02-28', spans },
    events: 1,
    notes: [],
    away: [],
  });
});

test.each([
  `${ONE}|TRANSP:TRANSPARENT`,
  `${ONE}|status:cancelled`,
  `${ONE}|X-MICROSOFT-CDO-BUSYSTATUS:FREE`,
  'DTSTART;VALUE=DATE:20270301|DTEND;VALUE=DATE:20270302',
  'DTSTART:20270301|RRULE:FREQ=DAILY',
  'DTSTART:20270301T090000Z',
  `${ONE}|RRULE:FREQ=DAILY;UNTIL=20270228T000000Z`,
])('%s costs no hours', (lines) => {
  expect(read(event(lines)).calendar.spans).toEqual([]);
});

test("overlaps count once, and an alarm's duration is not its event's", () => {
  const alarm = block('VALARM', 'DURATION:PT9H');
  expect(busy(event(`${alarm}|${ONE}`), event('DTSTART:20270301T09| 3000Z|DTEND:20270301T110000Z'))).toEqual([
    '03-01T09:00 2',
  ]);
});

describe('in a series', () => {
  test.each([
    'EXDATE:20270302T090000Z',
    'EXDATE;TZID=America/New_York:20270309T040000,20270302T040000',
    'EXDATE:20270302T100000',
    'EXDATE;VALUE=DATE:20270302',
  ])('%s deletes an occurrence', (line) => {
    expect(busy(event(`${SERIES}|${line}`))).toEqual(['03-01T09:00 1', '03-03T09:00 1']);
  });

  test('a cancelled occurrence is gone', () => {
    expect(busy(event(SERIES), event(`${SECOND}|STATUS:CANCELLED`))).toEqual([
      '03-01T09:00 1',
      '03-03T09:00 1',
    ]);
  });

  test('a moved occurrence counts at its new time, even if it comes first in the file', () => {
    const moved = event(`${SECOND}|DTSTART:20270305T120000Z|DURATION:PT2H|RRULE:FREQ=DAILY`);
    expect(busy(moved, event(SERIES))).toEqual(['03-01T09:00 1', '03-03T09:00 1', '03-05T12:00 2']);
    expect(busy(moved)).toEqual(['03-05T12:00 2']);
  });

  test('a change to this and all later events moves the rest too', () => {
    const change = event(
      'UID:s|RECURRENCE-ID;RANGE=THISANDFUTURE:20270302T090000Z|DTSTART:20270302T140000Z|DURATION:PT30M',
    );
    expect(busy(event(SERIES), change)).toEqual(['03-01T09:00 1', '03-02T14:00 0.5', '03-03T14:00 0.5']);
  });

  test('listed dates and periods are added', () => {
    const dates =
      'RDATE:20270304T100000Z|RDATE;VALUE=PERIOD:20270305T100000Z/PT3H,20270306T100000Z/20270306T120000Z';
    expect(busy(event(`${ONE}|${dates}`))).toEqual([
      '03-01T09:00 1',
      '03-04T10:00 1',
      '03-05T10:00 3',
      '03-06T10:00 2',
    ]);
  });

  test('only the latest revision counts', () => {
    expect(busy(event(`UID:s|SEQUENCE:2|${ONE}`), event(`${SERIES}|SEQUENCE:1`))).toEqual(['03-01T09:00 1']);
  });

  test.each([
    ['20270301', 'FREQ=DAILY;UNTIL=20270303', '03-01 03-02 03-03'],
    ['20270301', 'FREQ=DAILY;UNTIL=20270303T085959Z', '03-01 03-02'],
    ['20270302', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=MO;COUNT=4', '03-02 03-07 03-16 03-21'],
    ['20270302', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU;COUNT=4', '03-02 03-14 03-16 03-28'],
    ['20170306', 'FREQ=WEEKLY;INTERVAL=3;UNTIL=20270401', '02-15 03-08 03-29'],
    ['20170306', 'FREQ=WEEKLY;COUNT=521', '02-15 02-22'],
    ['20270331', 'FREQ=MONTHLY;COUNT=3', '03-31 05-31 07-31'],
    ['20270326', 'FREQ=MONTHLY;BYDAY=-1FR;COUNT=3', '03-26 04-30 05-28'],
    ['20270630', 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=2', '06-30 07-30'],
    ['20200229', 'FREQ=YEARLY', '02-29'],
    ['20270517', 'FREQ=YEARLY;BYWEEKNO=20;BYDAY=MO', '05-17 05-15'],
    ['20270301', 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', '03-01'],
    ['20270301', 'FREQ=MONTHLY;BYDAY=1MO;BYMONTHDAY=20', '03-01'],
    ['20270301', 'FREQ=DAILY;INTERVAL=99999999999999999999', '03-01'],
  ])('from %s, %s falls on %s', (date, rule, days) => {
    const spans = busy(event(`DTSTART:${date}T090000Z|DURATION:PT1H|RRULE:${rule}`));
    expect(spans.map((span) => span.slice(0, 5)).join(' ')).toBe(days);
  });
});

describe('time zones', () => {
  const weekly = (zone: string) =>
    event(`DTSTART;TZID=${zone}:20270322T100000|DURATION:PT1H|RRULE:FREQ=WEEKLY;COUNT=2`);
  const ACROSS_THE_CHANGE = ['03-22T09:00 1', '03-29T08:00 1'];

  test.each([
    'Europe/Berlin',
    '/mozilla.org/20050126_1/Europe/Berlin',
    'W. Europe Standard Time',
    '"(UTC+01:00) Amsterdam, Berlin, Bern"',
    '(GMT+01:00) Amsterdam, Berlin, Bern',
    '"Brussels, Copenhagen, Madrid, Paris"',
    'Amsterdam, Berlin, Bern, Rom, Stockholm, Wien',
    'Sarajevo\\, Skopje\\, Warsaw\\, Zagreb',
    'europe/berlin',
  ])('%s keeps its hour when the clocks change, with no definition in the file', (zone) => {
    expect(busy(weekly(zone))).toEqual(ACROSS_THE_CHANGE);
  });

  test.each([
    ['Eastern Time (US & Canada)', '14:00'],
    ['Osaka, Sapporo, Tokyo', '01:00'],
    ['Chennai, Kolkata, Mumbai, New Delhi', '04:30'],
    ['Beijing, Chongqing, Hong Kong, Urumqi', '02:00'],
    ['Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London', '10:00'],
    ['Bogotá, Lima, Quito', '15:00'],
    ['Arizona', '17:00'],
  ])("Outlook's label %s needs no offset", (zone, time) => {
    expect(busy(weekly(`"${zone}"`))[0]).toBe(`03-22T${time} 1`);
  });

  test("the file's definition gives way only to a place's exact name", () => {
    for (const name of ['Europe/dublin', 'EUROPE/LONDON', 'asia/kolkata'])
      expect(busy(weekly(name), outlookZone(name))).toEqual(ACROSS_THE_CHANGE);
    expect(busy(weekly('Asia/Kolkata'), outlookZone('Asia/Kolkata'))[0]).toBe('03-22T04:30 1');
  });

  test('a zone that only the file defines is followed', () => {
    expect(busy(weekly('"Home, sweet"'), outlookZone('Home\\, sweet'))).toEqual(ACROSS_THE_CHANGE);
  });

  test('a night on which the clocks change has its real length', () => {
    expect(
      busy(event('DTSTART;TZID=Europe/Berlin:20270327T220000|DTEND;TZID=Europe/Berlin:20270328T060000')),
    ).toEqual(['03-27T21:00 7']);
  });

  test('a skipped time moves forward, and a repeated one means the first', () => {
    const at = (time: string) => event(`DTSTART;TZID=Europe/Berlin:${time}|DURATION:PT1H`);
    expect(busy(at('20270328T023000'), at('20271031T023000'))).toEqual(['03-28T01:30 1', '10-31T00:30 1']);
  });

  test("a time with no zone is the device's, unless the calendar names its own", () => {
    const floating = event('DTSTART:20270701T090000|DURATION:PT1H');
    expect(read(floating).calendar.spans[0][0]).toBe(instantOf('2027-07-01', '09:00'));
    expect(busy('X-WR-TIMEZONE:Asia/Tokyo', floating)).toEqual(['07-01T00:00 1']);
  });

  test('an unknown zone, or one whose rule is endless, is named', () => {
    expect(read(weekly('Mars'), outlookZone('Mars', 'FREQ=SECONDLY')).notes).toEqual([
      'Line 8: the time zone "Mars" was not used, as it repeats too often to write out.',
      'The time zone "Mars" is not known, so its times were read as this device\'s.',
    ]);
  });
});

test.each([
  [`${ONE}|RRULE:FREQ=SECONDLY`, 'it repeats too often to write out'],
  [`${ONE}|RRULE:FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30`, 'it repeats too often to write out'],
  [`${ONE}|RRULE:FREQ=SOMETIMES`, 'its rule "FREQ=SOMETIMES" cannot be read'],
  [`${ONE}|RRULE:FREQ=DAILY;CUONT=2`, 'its rule "FREQ=DAILY;CUONT=2" cannot be read'],
  ['DTSTART:20270230T090000Z', '"20270230T090000Z" is not a date or a time'],
  ['DTSTART:20270301T090000Z|DTEND:20270301T080000Z', 'it ends before it starts'],
  ['DTEND:20270301T080000Z', 'it has no start'],
])('%s is left out by name, and the rest is read', (lines, cause) => {
  const reading = read(event(`SUMMARY:<b>Odd</b>|${lines}`), event(ONE));
  expect(reading).toMatchObject({ events: 1, notes: [`Line 3: "<b>Odd</b>" was left out, as ${cause}.`] });
});

test.each([
  [ics(event(ONE)).slice(0, -30), /^Line 3: .*cut short/],
  [ics(event(ONE)).replace('END:VEVENT', ''), /^Line 7: .*does not end the block begun on line 3/],
  ['<html>Sign in</html>', /this is not a calendar/],
  [ics('BEGIN:X|'.repeat(40)), /nesting is deeper than the limit/],
])('a damaged file is refused whole (%#)', (text, message) => {
  expect(refusal(() => readCalendar(text, { name: 'Work', today: '2027-03-01' }))).toMatch(message);
});
