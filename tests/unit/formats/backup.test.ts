import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/domain/defaults';
import { readBackup, writeBackup } from '../../../src/formats/backup';
import { readConfig } from '../../../src/formats/config';
import { readLog, writeLog } from '../../../src/formats/log';
import { FROZEN, FROZEN_TIMED } from './frozen';
import { fixture, refusal } from './support';

const frozen = fixture('backup-v1.json');

test('the first released format still opens', () => {
  expect(readBackup(frozen)).toEqual({ facts: FROZEN, savedAt: Date.UTC(2027, 0, 19, 20, 15) });
});

test('so does the one with times, to-dos, days unwell and names of events, and it round-trips', () => {
  expect(readBackup(fixture('backup-v1-timed.json')).facts).toEqual(FROZEN_TIMED);
  expect(readBackup(writeBackup(FROZEN_TIMED, 0)).facts).toEqual(FROZEN_TIMED);
});

test('a nearly empty app round-trips', () => {
  const facts = { settings: DEFAULT_SETTINGS, days: [], calendars: [] };
  expect(readBackup(writeBackup(facts, 0))).toEqual({ facts, savedAt: 0 });
});

test('hours of a task that no longer exists are kept', () => {
  const facts = { ...FROZEN, days: [{ date: '2027-01-18', done: { GONE: 30 } }] };
  expect(readBackup(writeBackup(facts, 0)).facts).toEqual(facts);
});

test('a file cut short at any point is refused', () => {
  for (let length = 0; length < frozen.trimEnd().length; length += 7) {
    expect(refusal(() => readBackup(frozen.slice(0, length)))).toMatch(/cut short|empty|not an Allot backup/);
  }
});

test.each([
  ['"version": 1', '"version": 2', /newer Allot.*Update Allot/],
  ['    "version": 1', '    "version": 2', /newer Allot.*Update Allot/],
  ['"THESIS": 4.25', '"THESIS": -4', /^Line \d+: days\[1\].done.THESIS is -4\./],
  ['"__proto__": 1}', '"__proto__": "1"}', /days\[1\].done.__proto__ is "1"/],
  ['"energy_factor": 0.5', '"energy_factor": 0', /days\[1\].midday.energy_factor is 0/],
  ['"date": "2027-01-19"', '"date": "2027-01-11"', /days\[2\].date is the same as an earlier one/],
  ['"name": "Pupils"', '"name": "Home"', /calendars\[1\].name is the same as an earlier one/],
  ['"spans": [[', '"spans": [[1, ', /calendars\[0\].spans\[0\] is not valid/],
  ['"horizon": 21', '"horizon": 0', /settings.horizon is 0/],
  ['"calendars"', '"calendar"', /calendar is not a known field/],
])('with %s changed to %s, it is refused by name', (from, to, message) => {
  expect(refusal(() => readBackup(frozen.replace(from, to)))).toMatch(message);
});

test('a file of another kind is named as what it is', () => {
  expect(refusal(() => readBackup(writeLog(FROZEN)))).toBe('This is a CSV table, not a backup.');
  expect(refusal(() => readBackup(fixture('config-v1.json')))).toBe('This is a configuration, not a backup.');
  expect(refusal(() => readBackup('{"name": "other"}'))).toBe('This is not an Allot backup.');
  expect(refusal(() => readConfig(frozen))).toBe('This is a backup, not a configuration.');
  expect(refusal(() => readLog('BEGIN:VCALENDAR'))).toBe('This is a calendar, not a CSV table.');
});
