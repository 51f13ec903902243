import { weekdayOf, type Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import { formatHours, HOURS_EPSILON, hoursOf, roughHours } from '../domain/hours';
import type { Plan, ShortfallKind } from '../domain/plan';
import { findTask, type Settings } from '../domain/settings';
import type { Task } from '../domain/task';
import { printable } from '../formats/text';
import { expectedFinish, type ExpectedFinish } from '../insight/forecast/expected-finish';
import { nameOf } from '../insight/reasons/wording';
import { todayParagraphs } from './plan-today';
import { section, shortened, table, widthOf } from './table';

const LINE_WIDTH = 100;
const DATE_WIDTH = '  Mon 18 Jan *'.length;
const LONGEST_HEADING = 18;

const MISSED: Record<ShortfallKind, string> = {
  daily_min: 'short of its daily minimum on',
  weekly_min: 'short of its weekly minimum by',
  deadline: 'short of what its deadline needs by',
  overdue: 'left to do, which was due on',
};

/** "Mon 18 Jan 2027", the same on every computer. */
function longDate(day: Day): string {
  return new Date(day)
    .toUTCString()
    .replace(/, 0?/, ' ')
    .replace(/ 00:.*/, '');
}

/** "Mon 18 Jan". */
function shortDate(day: Day): string {
  return longDate(day).replace(/ \d+$/, '');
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
      `${formatHours(doneBefore + hoursOf(days[0].hours, task))} of ${roughHours(need)}`,
    ]);
}

function heading({ name }: Task): string {
  return shortened(printable(name), LONGEST_HEADING);
}

function cell(hours: number): string {
  const minutes = Math.round(hours * 12) * 5;
  return minutes === 0 ? '-' : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** As many tasks side by side as fit a line. */
function inGroups(tasks: readonly Task[]): Task[][] {
  const groups: Task[][] = [];
  let width = Infinity;
  for (const task of tasks) {
    const needed = Math.max(widthOf(heading(task)), '10:00'.length) + 2;
    if (width + needed > LINE_WIDTH) {
      groups.push([]);
      width = DATE_WIDTH;
    }
    groups[groups.length - 1].push(task);
    width += needed;
  }
  return groups;
}

/** The days after today, as paragraphs of lines: a row for each day, and a gap between weeks. */
function outlookParagraphs({ days }: Plan, settings: Settings): string[][] {
  const ahead = days.slice(1);
  const tasks = settings.tasks.filter(({ id }) =>
    ahead.some(({ hours }) => hoursOf(hours, id) > HOURS_EPSILON),
  );
  if (tasks.length === 0) return [];
  const tables = inGroups(tasks).map((group) => {
    const rows = ahead.flatMap(({ date, hours, recovery }, index) => {
      const row = [
        shortDate(date) + (recovery ? ' *' : ''),
        ...group.map(({ id }) => cell(hoursOf(hours, id))),
      ];
      return index > 0 && weekdayOf(date) === settings.weekStarts ? [[], row] : [row];
    });
    return table([['', ...group.map(heading)], ...rows], 1);
  });
  const legend = ahead.some(({ recovery }) => recovery) ? '; * marks a heavy day' : '';
  return [[`Outlook (hours and minutes${legend})`, ...tables[0]], ...tables.slice(1)];
}

/** What `allot plan` prints: today, anything that needs attention, then the outlook. */
export function planText(plan: Plan, facts: Facts): string {
  const { settings } = facts;
  const shortfalls = plan.shortfalls.map(({ task, kind, by, hours, unproven }) => [
    nameOf(settings, task),
    `${unproven ? 'may be ' : ''}${roughHours(Math.max(hours, 1 / 12))} ${MISSED[kind]} ${(kind === 'overdue' ? longDate : shortDate)(by)}`,
  ]);
  const paragraphs = [
    [`Plan for ${longDate(plan.days[0].date)}${facts.now ? `, from ${facts.now.time}` : ''}`],
    ...todayParagraphs(facts, plan),
    plan.status === 'time_limit' ? ['Time ran out. This plan is valid, but there may be a better one.'] : [],
    section('What does not fit', shortfalls),
    section('Projects, before today', projectRows(plan, settings)),
    section("This week's minimums, by tonight", weekRows(plan, settings)),
    ...outlookParagraphs(plan, settings),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
