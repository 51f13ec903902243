import { expect, test } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import type { DayRecord } from '../../../src/domain/facts';
import { TEMPLATES } from '../../../src/domain/templates';
import { checkSettings } from '../../../src/formats/config';
import { lighterWeekFor, withLighterWeek } from '../../../src/insight/history/lighter-week';
import { effortOf, plansAskTooMuch } from '../../../src/insight/history/share-kept';
import { live } from '../../../src/insight/simulation/live';
import { allotPolicy } from '../../../src/insight/simulation/solved-policies';
import { meanOf } from '../../../src/insight/simulation/statistics';
import { solve, solver } from './solving';
import { factsWith, MONDAY, task } from './support';

const TASKS = [
  task('A', { weeklyMin: 28, max: 6 }),
  task('B', { weeklyMin: 7 }),
  task('Rest', { energy: 0, dailyMin: 1 }),
];
const { settings } = factsWith(TASKS);
const fortnight = (recordOn: (index: number) => Partial<DayRecord>) =>
  daysFrom(addDays(MONDAY, -14), 14).map((date, index) => ({
    date,
    planned: { A: 5, B: 1, Rest: 1 },
    done: { A: 3, B: 1 },
    ...recordOn(index),
  }));

test.each<[string, boolean, (index: number) => Partial<DayRecord>]>([
  ['two thirds, day after day', true, () => ({})],
  ['all but the rest', false, () => ({ done: { A: 5, B: 1 } })],
  ['other work in its place', false, () => ({ done: { A: 2, B: 4 } })],
  ['one bad week', false, (index) => (index < 7 ? { done: { A: 5, B: 1 } } : {})],
  ['whole days, with some lost', false, (index) => ({ done: index % 3 ? { A: 5, B: 1 } : {} })],
  ['too few days to tell', false, (index) => (index < 5 ? { planned: undefined } : {})],
  ['less after being unwell', false, (index) => (index === 6 ? { unwellDays: 3 } : {})],
])('%s: the offer is %s', (_, isOffered, recordOn) => {
  expect(plansAskTooMuch(settings, fortnight(recordOn), MONDAY)).toBe(isOffered);
});

test('a day comes down to what gets done and its rest, and the minimums fit it', () => {
  const lighter = lighterWeekFor(
    factsWith(
      TASKS,
      {},
      fortnight(() => ({})),
    ),
    MONDAY,
  );
  expect(lighter).toMatchObject({ planned: 6, done: 4, budgets: { hours: 5 } });
  expect(withLighterWeek(settings, lighter, MONDAY).tasks.map(({ weeklyMin }) => weeklyMin)).toEqual([
    17.5, 5.5, 0,
  ]);
});

test.each(TEMPLATES)(
  '$title, lived at 70%, gets plans of that size with its minimums met',
  ({ settingsFor }) => {
    const start = { settings: settingsFor(MONDAY), days: [], calendars: [] };
    const asPlanned = { energyFactor: 1, recoveryHours: 1, shareDone: () => 0.75 };
    const { facts } = live(start, MONDAY, 17, allotPolicy(solver), () => asPlanned);
    const today = addDays(MONDAY, 17);
    expect(plansAskTooMuch(facts.settings, facts.days, today)).toBe(true);

    const lighter = lighterWeekFor(facts, today);
    const accepted = withLighterWeek(facts.settings, lighter, today);
    expect(checkSettings(accepted)).toEqual([]);
    const { days, shortfalls } = solve(facts, accepted, today);
    expect(shortfalls.filter(({ kind }) => kind !== 'deadline')).toEqual([]);
    const asked = meanOf(days.slice(0, 14).map(({ hours }) => effortOf(accepted, hours)));
    expect(asked).toBeLessThan(lighter.done + 0.25);
  },
);
