import { beforeAll, describe, expect, test, vi } from 'vitest';
import { addDays, daysFrom } from '../../../src/domain/day';
import { plainSpaces } from '../../../src/domain/hours';
import type { Project } from '../../../src/domain/task';
import { comparePlans } from '../../../src/insight/what-if/comparison';
import type { Parameter, Swing, Tornado } from '../../../src/insight/sensitivity/tornado';
import { figureOf, type ChartSpec } from '../../../src/ui/charts/chart-spec';
import { horizonChart, stretchAround } from '../../../src/ui/plan/horizon-chart';
import { pathChart } from '../../../src/ui/plan/path-chart';
import {
  describeLargest,
  finishChart,
  mostSwayedTask,
  weeklyHoursChart,
} from '../../../src/ui/plan/tornado-chart';
import { outcomeRows, verdictOf } from '../../../src/ui/plan/what-if/comparison-rows';
import { factsWith, MONDAY, planOf, task } from '../insight/support';

beforeAll(() => void vi.stubGlobal('navigator', { language: 'en-GB' }));

const figuresOf = ({ series, labels, unit }: ChartSpec) =>
  Object.fromEntries(
    series.map((each) => [each.name, labels.map((_, index) => plainSpaces(figureOf(each, index, unit)))]),
  );

describe('the horizon', () => {
  test('today is exact, later days are rounded, and heavy days, days off and busy time are marked', () => {
    const { settings } = factsWith([task('A'), task('Unused')], { daysOff: [addDays(MONDAY, 2)] });
    const { days } = planOf([{ A: 1.37 }, { A: 1.37, Unused: 1e-9 }, {}]);
    days[0].recovery = [];
    days[1].busyHours = 2;
    expect(figuresOf(horizonChart(settings, days, MONDAY))).toEqual({
      A: ['1 h 22 min', '1 h 15 min', ''],
      Busy: ['', '2 h', ''],
      'Heavy day': ['Yes', '', ''],
      'Day off': ['', '', 'Yes'],
    });
  });

  test('a task keeps its own colour, whatever its place or id', () => {
    const { settings } = factsWith([task('constructor'), task('__proto__', { color: 7 })]);
    const { days } = planOf([Object.fromEntries([['__proto__', 2]])]);
    expect(horizonChart(settings, days, MONDAY).series).toMatchObject([{ color: '--task-7', values: [2] }]);
  });

  test.each([1, 30, 45, 46, 91, 180])('every day of %i is in a stretch that fits a phone', (length) => {
    const { days } = planOf(Array(length).fill({}));
    days.forEach((day, index) => {
      const stretch = stretchAround(days, index);
      expect(stretch.includes(day) && stretch.length <= 45).toBe(true);
    });
  });
});

describe('a project’s path', () => {
  const project = task('P', { totalHours: 10, deadline: addDays(MONDAY, 2) }) as Project;
  const plan = planOf([{ P: 2 }, { P: 2 }, {}], {
    projects: [{ task: 'P', doneBefore: 6, finish: addDays(MONDAY, 1) }],
  });
  const fan = daysFrom(MONDAY, 3).map((date, t) => ({ date, low: 6 + 2 * t, middle: 8 + t, high: 10 }));

  test('the log, the plan and the forecast meet at the end of yesterday', () => {
    const recent = [-2, -1, 0].map((offset) => ({ date: addDays(MONDAY, offset), done: { P: 1 } }));
    const spec = pathChart(project, plan, recent, fan);
    expect(figuresOf(spec)).toEqual({
      Done: ['5 h', '6 h', '', '', '', '', ''],
      Planned: ['', '6 h', '8 h', '10 h', '', '', ''],
      Forecast: ['', '6 h', '8 h', '9 h', '10 h', '', ''],
      'Likely range': ['', '6 h', '6 h to 10 h', '8 h to 10 h', '10 h', '', ''],
    });
    expect(spec.labels[spec.moment!.index]).toBe('Wed 6 Jan');
  });

  test('a deadline outside the chart is not drawn', () => {
    expect(pathChart({ ...project, deadline: '2026-01-01' }, plan, [], fan).moment).toBeUndefined();
  });
});

describe('the tornado', () => {
  const swing = (daysLater: number | undefined, B = 4): Swing => ({
    value: 0,
    daysLater,
    moreHours: 0,
    hoursChanged: 0,
    weeklyHours: { P: 10.001, B },
  });
  const bar = (parameter: Parameter, low: Swing, high: Swing) => ({ parameter, value: 1, low, high });
  const tornado: Tornado = {
    project: 'P',
    base: { weeklyHours: { P: 10, B: 4 } },
    bars: [bar('stress', swing(0, 6), swing(undefined)), bar('energy_cost', swing(-3), swing(1))],
  };

  test('the widest bar comes first and is put into words', () => {
    const spec = finishChart(tornado);
    expect(figuresOf(spec)).toEqual({
      'Turned down': ['3 days sooner', 'No change'],
      'Turned up': ['1 day later', ''],
    });
    expect(plainSpaces(describeLargest(spec)!)).toBe(
      'Cost of tiredness sways it most: 3 days sooner when turned down.',
    );
  });

  test('when the project’s hours hardly move, the task that does move is shown', () => {
    expect(describeLargest(weeklyHoursChart(tornado, 'P'))).toBeUndefined();
    expect(mostSwayedTask(tornado)).toBe('B');
  });
});

describe('what if', () => {
  const { settings } = factsWith([task('P', { totalHours: 4 }), task('B')]);

  test('the verdict names a later finish and what no longer fits', () => {
    const ending = (days: number) => [{ task: 'P', doneBefore: 0, finish: addDays(MONDAY, days) }];
    const before = { settings, plan: planOf([{ P: 4 }], { projects: ending(0) }) };
    const after = {
      settings,
      plan: planOf([{}], {
        projects: ending(2),
        shortfalls: [{ task: 'B', kind: 'weekly_min', by: MONDAY, hours: 2 }],
      }),
    };
    const answer = { before, after, comparison: comparePlans(before, after) };
    expect(verdictOf(answer)).toEqual([
      'B falls 2\u00a0h short of its weekly minimum.',
      'P ends two\u00a0days later.',
    ]);
    expect(outcomeRows(answer, MONDAY)).toEqual([
      ['P ends', '4 Jan', '6 Jan'],
      ['Heavy days', '0', '0'],
      ['Things that fall short', '0', '1'],
    ]);
  });
});
