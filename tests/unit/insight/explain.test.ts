import { describe, expect, test } from 'vitest';
import { instantOf } from '../../../src/domain/clock';
import { addDays } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import { hoursOf, plainSpaces, totalHours } from '../../../src/domain/hours';
import type { Plan } from '../../../src/domain/plan';
import { withOverride, withTask, type Settings } from '../../../src/domain/settings';
import type { Task } from '../../../src/domain/task';
import { TEMPLATES } from '../../../src/domain/templates';
import { explain } from '../../../src/insight/reasons/explain';
import { describeExplanation, describeWhyNotMore } from '../../../src/insight/reasons/explanation';
import { plannedHours } from '../../../src/insight/what-if/plan-differences';
import { solve } from './solving';
import { factsWith, formatDay, MONDAY, task, worth } from './support';

const day = (index: number) => addDays(MONDAY, index);

/** Asks about task A. Answers are read off the plan, so each test checks its answer by fresh solves. */
function ask(facts: Facts, index = 0, today = MONDAY) {
  const again = (other: Facts, settings = other.settings) => solve(other, settings, today);
  const [plan, date] = [again(facts), addDays(today, index)];
  const explanation = explain(facts, plan, 'A', date);
  const hoursIn = ({ days }: Plan) => hoursOf(days[index].hours, 'A');
  return {
    ...explanation,
    plan,
    text: plainSpaces(describeExplanation(explanation, facts.settings, formatDay)).replaceAll('\u00a0', ' '),
    whyNotMore: plainSpaces(describeWhyNotMore(explanation, facts.settings, formatDay) ?? ''),
    withHours: (hours: number) => again(facts, withOverride(facts.settings, date, 'A', hours)),
    hoursIf: (change: Partial<Task>, id = 'A') => hoursIn(again(facts, withTask(facts.settings, id, change))),
    hoursUnder: (settings: Partial<Settings>) => hoursIn(again(facts, { ...facts.settings, ...settings })),
    hoursGiven: (other: Partial<Facts>) => hoursIn(again({ ...facts, ...other })),
  };
}

/** It takes energy and gives nothing, so only a rule gets it planned. */
const chore = (fields: Partial<Task>) => task('A', { returns: worth(0), ...fields });

describe('why this?', () => {
  test('a daily minimum, with no word of the maximum', () => {
    const { text, whyNotMore, hoursIf } = ask(factsWith([chore({ dailyMin: 0.75, max: 0.75 })]));
    expect([text, whyNotMore]).toEqual(['It gets 45 min every day.', 'You allow it at most 45 min a day.']);
    expect(hoursIf({ dailyMin: 0 })).toBe(0);
  });

  test('a daily minimum that does not all fit is not said to be met', () => {
    const { text, plan } = ask(factsWith([chore({ dailyMin: 3 })], { budgets: { energy: 20 } }));
    expect(text).toBe('This is what fits of the 3 h every day that you asked for.');
    expect(plan.shortfalls[0]).toMatchObject({ kind: 'daily_min', by: MONDAY });
  });

  test.each([
    [{ weeklyMin: 4, days: ['mon'] }, 'Today is the last chance for this week’s 4 h.'],
    [{ weeklyMin: 26 }, 'This week’s 26 h would not fit without today.'],
    [{ totalHours: 2, deadline: MONDAY }, 'It is due today.'],
  ] as [Partial<Task>, string][])(
    'a day that cannot be spared: %o falls short without it',
    (fields, said) => {
      const { text, plan, withHours } = ask(factsWith([chore(fields)]));
      expect(text).toBe(said);
      expect([plan.shortfalls.length, withHours(0).shortfalls.length]).toEqual([0, 1]);
    },
  );

  test('a later day is no last chance while earlier days could take its hours', () => {
    const facts = factsWith([chore({ weeklyMin: 4 })], { pacing: false });
    const { text, withHours } = ask(facts, 6);
    expect(text).toBe('It completes this week’s 4 h.');
    expect(withHours(0).shortfalls).toEqual([]);
  });

  test('a week that falls short: each hour skipped adds to that', () => {
    const { text, plan, withHours } = ask(factsWith([chore({ weeklyMin: 30 })]));
    expect(text).toBe('This week’s 30 h will not all fit, so every hour helps.');
    expect(withHours(3).shortfalls[0].hours).toBeCloseTo(plan.shortfalls[0].hours + 1);
  });

  test('a share of the week: without the minimum it goes, and skipping it moves it', () => {
    const facts = factsWith([chore({ weeklyMin: 4, max: 1, min: 1 })]);
    const first = solve(facts).days.findIndex(({ hours }) => hours.A > 0);
    const { text, hoursIf, withHours } = ask(facts, first);
    expect(text).toBe('It counts towards this week’s 4 h, and leaves 3 h for the days after.');
    expect(hoursIf({ weeklyMin: 0 })).toBe(0);
    expect(plannedHours(withHours(0).days.slice(0, 7), 'A')).toBeCloseTo(4);
  });

  test('a deadline: the days to spare are there to be lost', () => {
    const facts = factsWith([task('A', { totalHours: 20, deadline: day(9) })], { pacing: false });
    const { text, hoursUnder } = ask(facts);
    expect(text).toBe('20 h are left to do by <2027-01-13>. This pace leaves five days to spare.');
    const shortAfter = (lost: number) =>
      solve(facts, { ...facts.settings, daysOff: Array.from({ length: lost }, (_, t) => day(t)) }).shortfalls;
    expect([shortAfter(5).length, shortAfter(6).length]).toEqual([0, 1]);
    expect(hoursUnder({})).toBe(4);
  });

  test('a deadline out of reach: each hour skipped adds to the shortfall, and a guess is said as one', () => {
    const facts = factsWith([chore({ totalHours: 20, deadline: day(2) })]);
    const { text, plan, withHours } = ask(facts);
    expect(text).toBe('20 h are left to do by Wednesday, which is more than fits. Every hour helps.');
    expect(withHours(3).shortfalls[0].hours).toBeCloseTo(plan.shortfalls[0].hours + 1);
    const unproven = { ...plan, shortfalls: [{ ...plan.shortfalls[0], unproven: true as const }] };
    expect(describeExplanation(explain(facts, unproven, 'A', MONDAY), facts.settings, formatDay)).toContain(
      'may be',
    );
  });

  test('overdue work waits for nothing, as it would with a later deadline', () => {
    const { reason, hoursIf } = ask(
      factsWith([chore({ totalHours: 9, deadline: '2027-01-01' })], { pacing: false }),
    );
    expect(reason?.kind).toBe('overdue');
    expect(hoursIf({ deadline: day(12) })).toBe(0);
  });

  test('another task waits for it: without today, that one is late', () => {
    const { text, plan, withHours } = ask(
      factsWith([chore({ totalHours: 4 }), task('B', { totalHours: 4, after: 'A', deadline: day(1) })]),
    );
    expect(text).toBe('B waits for it, and is due tomorrow.');
    expect(plan.shortfalls).toEqual([]);
    expect(withHours(0).shortfalls).not.toEqual([]);
  });

  test('a project with no deadline ends on the day named, and later without today', () => {
    const { text, withHours } = ask(factsWith([task('A', { totalHours: 12 })], { pacing: false }));
    expect(text).toBe('12 h are left. This pace finishes it on Wednesday.');
    expect(withHours(0).projects[0].finish).toBe(day(3));
  });

  test('a to-do with no date takes time that nothing else wants', () => {
    const facts = factsWith([task('A', { totalHours: 1, min: 1, todo: true })], { pacing: false });
    const { text, withHours } = ask(facts);
    expect(text).toBe('It is on your list, and today has time for it.');
    expect(withHours(0).shortfalls).toEqual([]);
  });

  test('it restores: if it did not, it would go', () => {
    const { text, hoursIf } = ask(
      factsWith([chore({ emotion: -10, energy: 1, max: 2 }), task('B', { emotion: 20, returns: worth(3) })]),
    );
    expect(text).toBe('It restores you after 4 h on B.');
    expect(hoursIf({ emotion: 0 })).toBe(0);
  });

  test('what it is good for: without that, it goes', () => {
    const { text, hoursIf } = ask(factsWith([task('A', { returns: { I: 0, Y: 0.1, K: 1, O: 0 } })]));
    expect(text).toBe('It is good for your skills and health.');
    expect(hoursIf({ returns: worth(0.1) })).toBe(0);
  });

  test('an override, a booking or logged hours: without them the task goes', () => {
    const facts = factsWith([chore({})]);
    const spans = [[instantOf(MONDAY, '10:00'), instantOf(MONDAY, '12:00')]];
    const calendars = [{ name: 'Lectures', task: 'A', coversUntil: MONDAY, spans }];
    const overruled = { ...facts, settings: withOverride(facts.settings, MONDAY, 'A', 2) };
    expect(ask(overruled).text).toBe('You asked for exactly 2 h today.');
    expect(ask({ ...facts, calendars } as Facts).text).toBe('Your calendar has 2 h of it today.');
    expect(ask({ ...facts, days: [{ date: MONDAY, done: { A: 1 / 6 } }] }).text).toBe(
      'You have already done 10 min.',
    );
    expect(ask(facts).hours).toBe(0);
  });
});

describe('why not, or why not more?', () => {
  test.each<[string, Partial<Task>, Partial<Task>]>([
    ['archived', { archived: true }, { archived: false }],
    ['paused', { pauses: [{ from: MONDAY, to: MONDAY }] }, { pauses: [] }],
    ['not_its_day', { days: ['sat', 'sun'] }, { days: ['mon'] }],
    ['not_started', { notBefore: day(2) }, { notBefore: undefined }],
    ['finished', { totalHours: 5, doneHours: 5 }, { totalHours: 9 }],
    ['finishes', { totalHours: 2 }, { totalHours: 9 }],
    ['daily_max', {}, { max: 5 }],
    ['weekly_max', { weeklyMax: 2 }, { weeklyMax: 9 }],
    ['not_worth_it', { returns: worth(0) }, { energy: 0, returns: worth(0.1) }],
  ])('%s: lifting that gives more', (kind, rule, lifted) => {
    const { limit, hours, hoursIf } = ask(factsWith([task('A', rule)], { pacing: false }));
    expect(limit?.kind).toBe(kind);
    expect(hoursIf(lifted)).toBeGreaterThan(hours);
  });

  test('it waits for another task: with no order it starts at once', () => {
    const { text, hoursIf } = ask(
      factsWith([task('A', { after: 'B' }), task('B', { totalHours: 8 })], { pacing: false }),
    );
    expect(text).toBe('It comes after B, which the plan finishes tomorrow.');
    expect(hoursIf({ after: undefined })).toBe(4);
  });

  test('a day off, or one with no hours: opening it gives more', () => {
    const off = ask(factsWith([task('A')], { daysOff: [MONDAY] }));
    const empty = ask(factsWith([task('A')], { budgets: { hoursByDay: { mon: 0 } } }));
    expect([off.text, empty.text]).toEqual(['Today is a day off.', 'There is no free time today.']);
    expect([off.hoursUnder({ daysOff: [] }), empty.hoursUnder(factsWith([task('A')]).settings)]).toEqual([
      4, 4,
    ]);
  });

  const morning = { planningHours: { from: '09:00', to: '12:00' } };

  test('no gap is long enough: a shorter block is planned', () => {
    const commitments = [{ name: 'School run', from: '09:45', to: '11:15', date: MONDAY }];
    const { text, hoursIf } = ask(factsWith([task('A', { min: 1 })], { ...morning, commitments }));
    expect(text).toBe('It needs 1 h in one go, and no gap today is that long.');
    expect(hoursIf({ min: 0.75 })).toBe(1.5);
  });

  test('its time of day has passed: planned earlier, it has its hours', () => {
    const facts = factsWith([task('A', { times: [{ from: '09:00', to: '12:00' }] })]);
    const { text, hoursGiven } = ask({ ...facts, now: { date: MONDAY, time: '15:00' } });
    expect(text).toBe('It is only planned from 09:00 to 12:00, and too little of that is free after 15:00.');
    expect(hoursGiven({ now: undefined })).toBe(3);
  });

  test('another task has its time of day: without that one it is planned', () => {
    const times = [{ from: '09:00', to: '11:00' }];
    const { text, hoursIf } = ask(factsWith([task('A', { times }), task('B', { times, returns: worth(3) })]));
    expect(text).toBe('It is only planned from 09:00 to 11:00, and that time is taken today.');
    expect(hoursIf({ archived: true }, 'B')).toBe(2);
  });

  test('the days after being unwell are light: had the user been well, there would be more', () => {
    const days = [{ date: MONDAY, done: {}, unwellDays: 3 }];
    const { whyNotMore, hours, hoursGiven } = ask(factsWith([task('A')], { budgets: { energy: 40 } }, days));
    expect(whyNotMore).toBe('You have been unwell, so today is kept light.');
    expect(hoursGiven({ days: [] })).toBeGreaterThan(hours);
  });

  test.each([
    ['hours', 2, 3],
    ['energy', 20, 30],
    ['emotion', 10, 15],
  ])('%s runs out, alone or to a better task: a larger budget gives more', (budget, tight, looser) => {
    const strain = { emotion: 5, max: 2 };
    const settings = { budgets: { hours: 16, [budget]: tight }, pacing: false };
    const alone = ask(factsWith([task('A', { emotion: 5 })], settings));
    const shared = ask(factsWith([task('A', strain), task('B', { ...strain, returns: worth(2) })], settings));
    const loose = { budgets: factsWith([], { budgets: { hours: 16, [budget]: looser } }).settings.budgets };
    expect(alone.limit).toEqual({ kind: 'no_room', budget, takenBy: [] });
    expect(shared.limit).toEqual({ kind: 'no_room', budget, takenBy: ['B'] });
    expect([alone.hoursUnder(loose), shared.hoursUnder(loose)]).toEqual([3, 1]);
    expect(shared.withHours(1).days[0].hours.B).toBe(1);
  });

  test('the week has enough of it: a higher minimum gives more', () => {
    const facts = factsWith([chore({ weeklyMin: 2 })], { started: MONDAY }, [
      { date: MONDAY, done: { A: 2 } },
    ]);
    const { text, hoursIf } = ask(facts, 0, day(6));
    expect(text).toBe('This week’s 2 h are covered without it.');
    expect(hoursIf({ weeklyMin: 3 })).toBe(1);
  });

  const draining = task('A', { emotion: 20, max: 5, returns: worth(2) });

  test('a heavy day: more of it makes it one', () => {
    const { limit, plan, withHours, hours } = ask(factsWith([draining], { budgets: { hours: 6 } }));
    expect(limit?.kind).toBe('heavy_day');
    expect([plan, withHours(hours + 0.25)].map(({ days }) => Boolean(days[0].recovery))).toEqual([
      false,
      true,
    ]);
  });

  test('time is kept for recovery: were recovery shorter, there would be more', () => {
    const must = task('B', { emotion: 45, dailyMin: 2, max: 2 });
    const { limit, hours, hoursUnder } = ask(factsWith([task('A'), must]));
    expect(limit?.kind).toBe('recovery');
    expect(hoursUnder({ scenarios: { recoveryHours: [1], probabilities: [1] } })).toBeGreaterThan(hours);
  });

  test('it can wait: an hour today only comes off the day named', () => {
    const { text, plan, withHours } = ask(factsWith([chore({ weeklyMin: 4 })], { pacing: false }));
    expect(text).toBe('It can wait until Sunday, when it is next planned.');
    expect([plan, withHours(1)].map(({ days }) => days[6].hours.A)).toEqual([4, expect.closeTo(3)]);
  });

  test('a habit is spaced: done today, the week has it on two days running and no more of it', () => {
    const twice = task('A', { min: 1, max: 1, weeklyMin: 2, weeklyMax: 2 });
    const facts = factsWith([twice], { started: MONDAY }, [{ date: MONDAY, done: { A: 1 } }]);
    const { limit, withHours } = ask(facts, 0, day(1));
    expect(limit?.kind).toBe('spaced');
    expect(
      withHours(1)
        .days.slice(0, 6)
        .map(({ hours }) => hours.A),
    ).toEqual([1, 0, 0, 0, 0, 0]);
  });

  test('level days: put on the fuller day, it widens the swing', () => {
    const once = task('A', {
      min: 2,
      max: 2,
      weeklyMin: 2,
      weeklyMax: 2,
      days: ['mon', 'tue', 'wed', 'thu'],
    });
    const { limit, plan, withHours } = ask(factsWith([once, task('B', { days: ['mon'], dailyMin: 4 })]));
    const fullest = ({ days }: Plan) => Math.max(...days.slice(0, 7).map(({ hours }) => totalHours(hours)));
    expect(limit?.kind).toBe('level');
    expect(fullest(withHours(2))).toBeGreaterThan(fullest(plan));
  });

  test('the week’s hours are spread: more today only comes off other days', () => {
    const { limit, hours, withHours } = ask(factsWith([task('A', { max: 6, weeklyMin: 14, weeklyMax: 14 })]));
    expect(limit).toEqual({ kind: 'spread', most: 14 });
    expect(plannedHours(withHours(hours + 1).days.slice(0, 7), 'A')).toBeCloseTo(14);
  });
});

test.each(TEMPLATES)(
  '$title: every answer is short, round and true to the plan beside it',
  ({ settingsFor }) => {
    const facts = { settings: settingsFor(MONDAY), days: [], calendars: [] };
    const plan = solve(facts);
    for (const { date, hours } of plan.days.slice(0, 9)) {
      for (const { id } of facts.settings.tasks) {
        const explanation = explain(facts, plan, id, date);
        expect(explanation.reason !== undefined).toBe(hoursOf(hours, id) > 1e-4);
        const text = plainSpaces(describeExplanation(explanation, facts.settings, formatDay));
        expect(text).toMatch(/^[^.]{8,100}\.( [^.]{8,60}\.)?$/);
        expect(text).not.toMatch(/[1-46-9] min|\b0 h|undefined|NaN/);
      }
    }
  },
);

test('a day outside the plan is refused by name', () => {
  const facts = factsWith([task('A')]);
  expect(() => explain(facts, solve(facts), 'A', '2030-01-01')).toThrow('no longer has that task or day');
});
