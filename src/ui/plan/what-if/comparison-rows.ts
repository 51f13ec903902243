import type { Day } from '../../../domain/day';
import { roughHours } from '../../../domain/hours';
import type { PlanDay } from '../../../domain/plan';
import type { Both, Planned, WhatIf } from '../../../insight/what-if/comparison';
import { describeShortfall, problemsIn } from '../../../insight/fixes/shortfalls';
import type { ExpectedFinish } from '../../../insight/forecast/expected-finish';
import { countOfDays, nameOf } from '../../../insight/reasons/wording';
import { grownShortfalls, isSameProblem } from '../../../insight/what-if/plan-differences';
import type { ChartSpec } from '../../charts/chart-spec';
import { formatCount, formatDate, formatDay, formatNumber } from '../../kit/format';
import { horizonChart, reachOf, stretchAround } from '../horizon-chart';

export const SIDE_NAMES: Both<string> = { before: 'Now', after: 'What if' };

export function chartOfSide(answer: WhatIf, side: keyof Both<unknown>, today: Day): ChartSpec {
  const shown = ({ plan }: Planned): PlanDay[] => stretchAround(plan.days, 0);
  return {
    ...horizonChart(answer[side].settings, shown(answer[side]), today),
    // One scale for both, or the eye could not compare them.
    reach: reachOf([...shown(answer.before), ...shown(answer.after)]),
    title: `${SIDE_NAMES[side]}: planned hours by day`,
  };
}

function row<Value>(
  name: string,
  { before, after }: Both<Value>,
  format: (value: Value) => string,
): string[] {
  return [name, format(before), format(after)];
}

/** Each row is a name, the figure now, and the figure with the changes. */
export function outcomeRows({ before, after, comparison }: WhatIf, today: Day): string[][] {
  const formatFinish = ({ kind, date }: ExpectedFinish): string =>
    date ? formatDay(date, 'short', today) : kind === 'finished' ? 'Finished' : 'No end';
  const problems = { before: problemsIn(before.plan).length, after: problemsIn(after.plan).length };
  return [
    ...comparison.projects.map(({ task, finish }) =>
      row(`${nameOf(after.settings, task)} ends`, finish, formatFinish),
    ),
    row('Heavy days', comparison.heavyDays, formatNumber),
    row('Things that fall short', problems, formatNumber),
  ];
}

export function weeklyRows({ after, comparison }: WhatIf): string[][] {
  return comparison.tasks.map(({ task, perWeek }) => row(nameOf(after.settings, task), perWeek, roughHours));
}

/** What the changes come to, in three sentences at most: what fits, the largest move of a finish, and strain. */
export function verdictOf(answer: WhatIf): string[] {
  const { projects, heavyDays } = answer.comparison;
  const [moved] = projects
    .flatMap(({ task, daysLater }) => (daysLater ? { task, daysLater } : []))
    .sort((a, b) => Math.abs(b.daysLater) - Math.abs(a.daysLater));
  const sentences = [fitOf(answer)];
  if (moved) {
    const days = countOfDays(Math.abs(moved.daysLater));
    sentences.push(
      `${nameOf(answer.after.settings, moved.task)} ends ${days} ${moved.daysLater > 0 ? 'later' : 'sooner'}.`,
    );
  }
  const heavier = heavyDays.after - heavyDays.before;
  if (heavier !== 0)
    sentences.push(`${formatCount(Math.abs(heavier), `${heavier > 0 ? 'more' : 'fewer'} heavy day`)}.`);
  return sentences;
}

function fitOf({ before, after }: WhatIf): string {
  const problems = problemsIn(after.plan);
  if (problems.length === 0) {
    return before.plan.shortfalls.length > 0 ? 'Everything fits then.' : 'Everything still fits.';
  }
  // What the changes make worse is the news, and a deadline is the gravest.
  const grown = grownShortfalls(before.plan, after.plan);
  const news = problems.filter((problem) => grown.some((other) => isSameProblem(other, problem)));
  const candidates = news.length > 0 ? news : problems;
  const gravest = candidates.find(({ kind }) => kind === 'deadline') ?? candidates[0];
  const more = problems.length > 1 ? ', and it is not the only one' : '';
  return `${describeShortfall(gravest, after.settings, formatDate)}${more}.`;
}
