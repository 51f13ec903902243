import type { Day } from '../../../domain/day';
import { formatHours } from '../../../domain/hours';
import type { Both, WhatIf } from '../../../insight/what-if/comparison';
import { describeShortfall } from '../../../insight/what-if/costs';
import type { ExpectedFinish } from '../../../insight/forecast/expected-finish';
import { nameOf } from '../../../insight/reasons/wording';
import { formatCount, formatDate, formatDay, formatNumber } from '../../kit/format';
import { problemsIn } from '../../today/problems';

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
  return comparison.tasks.map(({ task, perWeek }) =>
    row(nameOf(after.settings, task), perWeek, (hours) => formatHours(Math.round(hours * 4) / 4)),
  );
}

/** What the changes come to, a sentence each. */
export function verdictOf({ before, after, comparison }: WhatIf): string[] {
  const moves = comparison.projects.flatMap(({ task, daysLater }) => {
    if (!daysLater) return [];
    const days = formatCount(Math.abs(daysLater), 'day');
    return `${nameOf(after.settings, task)} ends ${days} ${daysLater > 0 ? 'later' : 'sooner'}.`;
  });
  const problems = problemsIn(after.plan).map(
    (each) => `${describeShortfall(each, after.settings, formatDate)}.`,
  );
  const fits = before.plan.shortfalls.length > 0 ? 'Everything fits then.' : 'Everything still fits.';
  const { heavyDays } = comparison;
  const heavier = heavyDays.after - heavyDays.before;
  const strain =
    heavier === 0
      ? []
      : [`${formatCount(Math.abs(heavier), `${heavier > 0 ? 'more' : 'fewer'} heavy day`)}.`];
  return [...moves, ...strain, ...(problems.length > 0 ? problems : [fits])];
}
