import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDays, WEEKDAYS } from '../../../src/domain/day';
import { DEFAULT_SETTINGS, makeTask } from '../../../src/domain/defaults';
import { InputError } from '../../../src/domain/input-error';
import { readBackup, writeBackup } from '../../../src/formats/backup';
import { readCalendar } from '../../../src/formats/calendar';
import { checkSettings, readConfig, writeConfig } from '../../../src/formats/config';
import { mergeLog, readLog, writeLog } from '../../../src/formats/log';
import { decodeText } from '../../../src/formats/text';
import { FROZEN } from './frozen';
import { event, ics, outlookZone } from './ics';
import { fixture } from './support';

const SEED = 2027;
const AWKWARD = [
  '__proto__',
  'constructor',
  '12',
  '3',
  'a',
  'A',
  'Total',
  'task',
  '=1+1',
  "'-x",
  'a,b',
  'a;"b"',
  'x\ny',
  '# 1',
];

const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 }))
  .filter((value) => value.trim() !== '');
const number = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const day = fc.integer({ min: -400, max: 400 }).map((offset) => addDays('2027-01-18', offset));
const time = fc.nat(1439).map((minute) => new Date(minute * 60_000).toISOString().slice(11, 16));

const task = fc
  .record(
    {
      id: text.map((id) => id.trim()),
      name: text,
      energy: number(0, 50),
      emotion: number(-20, 20).map((value) => value + 0),
      min: number(0, 2),
      max: number(2, 24),
      returns: fc.record({ I: number(0, 2), Y: number(0, 2), K: number(0, 2), O: number(0, 2) }),
      weeklyMin: number(0, 40),
      days: fc.shuffledSubarray([...WEEKDAYS], { minLength: 1 }),
      pauses: fc.array(fc.record({ from: day }), { maxLength: 2 }),
      times: fc.array(fc.record({ from: time, to: time }), { minLength: 1, maxLength: 2 }),
      notBefore: day,
      archived: fc.boolean(),
      color: fc.nat(11),
      totalHours: number(1, 500),
    },
    { requiredKeys: ['id', 'name', 'energy', 'emotion', 'min', 'max', 'returns'] },
  )
  .map(makeTask);

const facts = fc
  .uniqueArray(task, { selector: ({ id }) => id, minLength: 1, maxLength: 6 })
  .chain((tasks) => {
    const entry = fc.tuple(fc.constantFrom(...tasks.map(({ id }) => id)), number(0.001, 30));
    const done = fc.array(entry, { minLength: 1, maxLength: 4 }).map(Object.fromEntries);
    return fc.uniqueArray(fc.record({ date: day, done }), { selector: ({ date }) => date }).map((days) => ({
      settings: { ...DEFAULT_SETTINGS, tasks },
      days: days.sort((a, b) => a.date.localeCompare(b.date)),
      calendars: [],
    }));
  });

const throughAFile = (written: string) => decodeText(Buffer.from(written));

test('export then import is the identity, for configurations, backups and logs', () => {
  const property = fc.property(facts, (original) => {
    expect(readConfig(throughAFile(writeConfig(original.settings)))).toEqual(original.settings);
    expect(readBackup(throughAFile(writeBackup(original, 1))).facts).toEqual(original);
    const reading = readLog(throughAFile(writeLog(original)));
    const entries = 'entries' in reading ? reading.entries : [];
    expect(mergeLog({ ...original, days: [] }, entries).days).toEqual(original.days);
  });
  fc.assert(property, { seed: SEED, numRuns: 80 });
});

describe('a mutated file gives a sound result or a named error', () => {
  const PIECES = [
    '',
    ...'"{}[],;:=\\\n\t-09',
    'null',
    'true',
    '[]',
    '{}',
    '1e999',
    '99999999999',
    '"__proto__"',
    'constructor',
    'SECONDLY',
    '\r\nEND:VEVENT',
  ];
  const edit = fc.record({
    at: fc.nat(),
    span: fc.nat(3),
    by: fc.oneof(fc.constantFrom(...PIECES), fc.nat()),
  });

  /** Replaces runs of words and marks with an awkward piece, or with a word from elsewhere in the file. */
  const mutated = (original: string) =>
    fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
      const words = original.match(/"\w+"|[\w.]+|\s+|./g)!;
      for (const { at, span, by } of edits)
        words.splice(at % words.length, span, typeof by === 'string' ? by : words[by % words.length]);
      return words.join('');
    });

  const calendar = ics(
    outlookZone('Home'),
    event(
      'UID:a|DTSTART;TZID=Home:20270104T090000|DURATION:PT1H|RRULE:FREQ=MONTHLY;INTERVAL=2;BYDAY=MO,FR;BYSETPOS=1,-1;COUNT=9|EXDATE:20270129T080000Z',
    ),
    event(
      'UID:a|RECURRENCE-ID;RANGE=THISANDFUTURE:20270301T080000Z|DTSTART:20270302T100000Z|DTEND:20270302T120000Z|RDATE:20270305T100000Z/PT3H',
    ),
  );

  const READERS: [string, string, (text: string) => unknown[]][] = [
    [
      'configuration',
      fixture('config-v1-timed.json'),
      (file) => checkSettings(readConfig(writeConfig(readConfig(file)))),
    ],
    [
      'backup',
      fixture('backup-v1-timed.json'),
      (file) => checkSettings(readBackup(writeBackup(readBackup(file).facts, 0)).facts.settings),
    ],
    [
      'log',
      `${writeLog(FROZEN)}"1/18/2027","Tutoring",2h 30m\n18 Jan 2027,12,2:30\n`,
      (file) => {
        const reading = readLog(file);
        const { changes } = mergeLog(FROZEN, 'entries' in reading ? reading.entries : []);
        return changes.filter(({ after }) => !(after >= 0 && after < Infinity));
      },
    ],
    [
      'calendar',
      calendar,
      (file) =>
        readCalendar(file, { name: 'x', today: '2027-01-18' }).calendar.spans.filter(
          ([start, end]) => !(start < end),
        ),
    ],
  ];

  test.each(READERS)('%s', (_, original, faultsAfterReading) => {
    expect(faultsAfterReading(original)).toEqual([]);
    const property = fc.property(mutated(original), (file) => {
      try {
        expect(faultsAfterReading(file)).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^(Line \d+: |This |The file )[^\n]+$/);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });
});
