import { loadOf } from '../domain/capacity';
import { timeAt } from '../domain/clock';
import { recordOn, type Facts } from '../domain/facts';
import { formatHours, HOURS_EPSILON, type HoursByTask } from '../domain/hours';
import { SHORTEST_PIECE } from '../domain/placement';
import type { Plan, PlanDay, RecoveryOutcome } from '../domain/plan';
import type { Settings } from '../domain/settings';
import { timelineAhead, timelineOf, type Timeline, type TimelineRow } from '../domain/timeline';
import { listOf, nameOf } from '../insight/reasons/wording';
import { section, table } from './table';

function hourRows(settings: Settings, hours: HoursByTask): string[][] {
  return Object.entries(hours)
    .filter(([, amount]) => amount > HOURS_EPSILON)
    .map(([id, amount]) => [nameOf(settings, id), formatHours(amount)]);
}

function rowCells(settings: Settings, row: TimelineRow): string[] {
  const times = `${timeAt(row.start)}-${timeAt(row.end)}`;
  if (row.kind === 'event') {
    const owed = row.task !== undefined && row.hours > HOURS_EPSILON;
    return [
      times,
      `(${row.name})`,
      owed ? `${formatHours(row.hours)} of ${nameOf(settings, row.task ?? '')}` : '',
    ];
  }
  const breaks = settings.hideTimes ? [] : row.sittings.slice(0, -1).map(([, end]) => timeAt(end));
  const note = breaks.length > 0 ? `, with a break at ${listOf(breaks)}` : '';
  return [times, nameOf(settings, row.task), formatHours(row.hours) + note];
}

function timelineRows(settings: Settings, { rows }: Timeline): string[][] {
  return rows.map((row) => rowCells(settings, row).slice(settings.hideTimes ? 1 : 0));
}

function budgetLines({ tasks }: Settings, { hours, budget, busyHours }: PlanDay): string[] {
  const load = loadOf(tasks, hours);
  const busy = busyHours > HOURS_EPSILON ? `, after ${formatHours(busyHours)} of busy time` : '';
  return table([
    ['Time', `${formatHours(load.hours)} of ${formatHours(budget.hours)}${busy}`],
    ['Energy', `${Math.round(load.energy)} of ${Math.round(budget.energy)}`],
    ['Emotional load', `${Math.round(load.emotion)} of ${Math.round(budget.emotion)}`],
  ]);
}

function recoveryLines(settings: Settings, outcomes: readonly RecoveryOutcome[]): string[] {
  const longest = outcomes.reduce((a, b) => (b.hours > a.hours ? b : a));
  const dropped = Object.entries(longest.dropped)
    .filter(([, hours]) => hours > HOURS_EPSILON)
    .map(([id, hours]) => `${formatHours(hours)} of ${nameOf(settings, id)}`);
  const room = dropped.length === 0 ? 'There is room for that.' : `If so, drop ${listOf(dropped)}.`;
  return table([[`A heavy day: you may need up to ${formatHours(longest.hours)} to recover. ${room}`]]);
}

/** Today's part of the printed plan, as paragraphs of lines. Once today is over, tomorrow follows. */
export function todayParagraphs(facts: Facts, { days: [today, tomorrow] }: Plan): string[][] {
  const { settings } = facts;
  const timeline = timelineOf(facts, today);
  const done = hourRows(settings, recordOn(facts.days, today.date).done);
  const isOver = facts.now !== undefined && timeline.freeHours < SHORTEST_PIECE;
  const isEmpty = timeline.rows.every(({ hours }) => hours < HOURS_EPSILON);
  const emptiness = isOver
    ? 'No time is left today.'
    : `Nothing ${done.length > 0 ? 'more ' : ''}is planned today.`;
  return [
    [...table(timelineRows(settings, timeline)), ...table(isEmpty ? [[emptiness]] : [])],
    section('Planned, but with no room on the clock', hourRows(settings, timeline.unplaced)),
    section('Done', done),
    isOver && isEmpty ? [] : budgetLines(settings, today),
    today.recovery?.length ? recoveryLines(settings, today.recovery) : [],
    isOver && tomorrow ? section('Tomorrow', timelineRows(settings, timelineAhead(facts, tomorrow))) : [],
  ];
}
