import type { Facts } from '../domain/facts';
import { formatHours, HOURS_EPSILON, hoursOf } from '../domain/hours';
import type { Plan, ShortfallKind } from '../domain/plan';
import { findTask, type Settings } from '../domain/settings';
import { expectedFinish, type ExpectedFinish } from '../insight/forecast/expected-finish';
import { nameOf } from '../insight/reasons/wording';
import { longDate, shortDate } from './dates';
import { outlookParagraphs } from './plan-outlook';
import { todayParagraphs } from './plan-today';
import { table } from './table';

const MISSED: Record<ShortfallKind, string> = {
  daily_min: 'short of its daily minimum on',
  weekly_min: 'short of its weekly minimum by',
  deadline: 'short of what its deadline needs by',
  overdue: 'left to do, which was due on',
};

function section(title: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : [title, ...table(rows)];
}

function finishInWords({ kind, date }: ExpectedFinish): string {
  if (date) return `${kind === 'planned' ? 'ends' : 'ends around'} ${longDate(date)}`;
  return kind === 'finished' ? 'finished' : 'no end in sight at this pace';
}

function projectRows(plan: Plan, settings: Settings): string[][] {
  return plan.projects.map(({ task, doneBefore }) => {
    const { totalHours = 0, deadline } = findTask(settings, task) ?? {};
    return [
      nameOf(settings, task),
      `${formatHours(doneBefore)} of ${formatHours(totalHours)} done`,
      finishInWords(expectedFinish(settings, plan, task)),
      deadline ? `due ${longDate(deadline)}` : '',
    ];
  });
}

function weekRows({ thisWeek, days }: Plan, settings: Settings): string[][] {
  return thisWeek
    .filter(({ need }) => need > HOURS_EPSILON)
    .map(({ task, need, doneBefore }) => [
      nameOf(settings, task),
      `${formatHours(doneBefore + hoursOf(days[0].hours, task))} of ${formatHours(need)}`,
    ]);
}

/** What `allot plan` prints: today, anything that needs attention, then the outlook. */
export function planText(plan: Plan, facts: Facts): string {
  const { settings } = facts;
  const shortfalls = plan.shortfalls.map(({ task, kind, by, hours }) => [
    nameOf(settings, task),
    `${formatHours(Math.max(hours, 1 / 60))} ${MISSED[kind]} ${(kind === 'overdue' ? longDate : shortDate)(by)}`,
  ]);
  const paragraphs = [
    [`Plan for ${longDate(plan.days[0].date)}`],
    ...todayParagraphs(facts, plan.days[0]),
    plan.status === 'time_limit' ? ['Time ran out. This plan is valid, but there may be a better one.'] : [],
    section('What does not fit', shortfalls),
    section('Projects, before today', projectRows(plan, settings)),
    section("This week's minimums, by tonight", weekRows(plan, settings)),
    ...outlookParagraphs(plan, settings),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
