import { expect, test } from 'vitest';
import {
  dateMeant,
  nextHour,
  overlapping,
  refuseBackwards,
  withCommitment,
} from '../../../src/domain/commitments';
import { PAPER_SETTINGS } from '../../../src/domain/paper';

const MONDAY = '2027-01-18';
const SHIFT = { name: 'Shift', from: '22:00', to: '06:00', days: ['sun' as const] };
const CALL = { name: 'Call', from: '05:00', to: '07:00', date: MONDAY };

test('an edit finds its commitment by value, and is kept even if another tab removed the old one', () => {
  const after = (commitments, old, next) =>
    withCommitment({ ...PAPER_SETTINGS, commitments }, old, next).commitments;
  const longer = { ...CALL, to: '08:00' };
  expect(after([CALL, SHIFT], { ...CALL }, longer)).toEqual([longer, SHIFT]);
  expect(after([SHIFT], CALL, longer)).toEqual([SHIFT, longer]);
  expect([after([SHIFT], CALL, undefined), after([CALL], CALL, undefined)]).toEqual([[SHIFT], undefined]);
});

test('late in the evening, a new commitment starts out in the night to come', () => {
  const range = nextHour(new Date(`${MONDAY}T23:20`));
  expect([range, dateMeant(range.from, MONDAY, '04:00')]).toEqual([
    { from: '00:00', to: '01:00' },
    '2027-01-19',
  ]);
});

test('an end before its start is a night, unless that would be most of a day', () => {
  for (const range of [SHIFT, { from: '00:00', to: '00:00' }, { from: '06:00', to: '00:00' }]) {
    expect(() => refuseBackwards(range)).not.toThrow();
  }
  expect(() => refuseBackwards({ from: '16:00', to: '14:00' })).toThrow('It ends before it starts.');
  expect(() => refuseBackwards({ from: '14:00', to: '14:00' })).toThrow('It ends when it starts.');
});

test('overlaps are found across midnight, and touching is none', () => {
  const clashes = (other, commitment) =>
    overlapping({ ...PAPER_SETTINGS, commitments: [other] }, commitment, '2027-01-14');
  expect([clashes(SHIFT, CALL), clashes(CALL, SHIFT)]).toEqual([[SHIFT], [CALL]]);
  expect(clashes(SHIFT, { ...CALL, from: '06:00' })).toEqual([]);
});
