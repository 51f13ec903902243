import { expect, test } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import { projectHoursBefore } from '../../../src/domain/facts';
import { hoursOf } from '../../../src/domain/hours';
import type { Plan } from '../../../src/domain/plan';
import { keyProjectOf, withTask, type Settings } from '../../../src/domain/settings';
import { TEMPLATES } from '../../../src/domain/templates';
import { pastWeeks } from '../../../src/insight/history/past-weeks';
import { live } from '../../../src/insight/simulation/live';
import { finishOf } from '../../../src/insight/simulation/score';
import { allotPolicy } from '../../../src/insight/simulation/solved-policies';
import { solver } from './solving';
import { MONDAY } from './support';

const researcher = TEMPLATES[0].settingsFor(MONDAY);

function liveAsPlanned(
  settings: Settings,
  dayCount: number,
  isLost: (index: number) => boolean = () => false,
) {
  const plans: Plan[] = [];
  const policy = allotPolicy(solver, (plan) => plans.push(plan));
  const life = live({ settings, days: [], calendars: [] }, MONDAY, dayCount, policy, (index) => ({
    energyFactor: 1,
    recoveryHours: 1,
    shareDone: () => (isLost(index) ? 0 : 1),
  }));
  const weeks = pastWeeks(life.facts, addDays(MONDAY, dayCount), Infinity);
  return { life, plans, weeks, missed: weeks.flatMap(({ minimums }) => minimums.filter(({ met }) => !met)) };
}

test('losing a day from Monday to Thursday every week, the researcher meets every minimum and ends the project on time, exactly', () => {
  const { life, weeks, missed } = liveAsPlanned(
    researcher,
    49,
    (index) => index % 7 === Math.floor(index / 7) % 4,
  );
  const project = keyProjectOf(researcher)!;
  expect(weeks).toHaveLength(7);
  expect(missed).toEqual([]);
  expect(finishOf(life, project)! <= project.deadline!).toBe(true);
  expect(projectHoursBefore(project, life.facts.days, addDays(MONDAY, 49))).toBeCloseTo(
    project.totalHours,
    6,
  );
});

test('two weeks of holiday leave no debt, and the deadline plans around them', () => {
  const daysOff = daysFrom(addDays(MONDAY, 3), 14);
  const { life, plans, weeks, missed } = liveAsPlanned({ ...researcher, daysOff }, 22);
  expect(life.days.slice(3, 17).map(({ record }) => record.done)).toEqual(Array(14).fill({}));
  expect(plans.flatMap(({ shortfalls }) => shortfalls)).toEqual([]);
  expect(missed).toEqual([]);
  expect(weeks[1].minimums).toEqual([]);
  expect(plans[17].thisWeek.find(({ task }) => task === 'SCH')?.need).toBeCloseTo((15 * 2) / 5);
  expect(plans[21].thisWeek.find(({ task }) => task === 'SCH')?.need).toBe(15);
});

test('a paused task leaves no debt', () => {
  const paused = withTask(researcher, 'SCH', { pauses: [{ from: MONDAY, to: addDays(MONDAY, 6) }] });
  const { life, plans, missed } = liveAsPlanned(paused, 8);
  expect(life.days.slice(0, 7).map(({ record }) => hoursOf(record.done, 'SCH'))).toEqual(Array(7).fill(0));
  expect(missed).toEqual([]);
  expect(plans[7].thisWeek.find(({ task }) => task === 'SCH')).toMatchObject({ need: 15, doneBefore: 0 });
});
