import { loadOf } from '../domain/capacity';
import { recordOn, type Facts } from '../domain/facts';
import { formatHours, HOURS_EPSILON, hoursOf, totalHours } from '../domain/hours';
import type { PlanDay, RecoveryOutcome } from '../domain/plan';
import type { Settings } from '../domain/settings';
import { listOf, nameOf } from '../insight/reasons/wording';
import { table } from './table';

function hoursOrDash(hours: number): string {
  return hours > HOURS_EPSILON ? formatHours(hours) : '-';
}

function taskLines({ settings, days }: Facts, { date, hours, morning }: PlanDay): string[] {
  const { done } = recordOn(days, date);
  const tasks = settings.tasks.filter(({ id }) => hoursOf(hours, id) > HOURS_EPSILON);
  if (tasks.length === 0) return ['  Nothing is planned today.'];

  const columns = new Map([['Today', (id: string) => hoursOf(hours, id)]]);
  if (morning) {
    columns.set('Morning', (id) => hoursOf(morning, id));
    columns.set('Afternoon', (id) => hoursOf(hours, id) - hoursOf(morning, id));
  }
  if (totalHours(done) > 0) columns.set('Done', (id) => hoursOf(done, id));
  return table([
    ['', ...columns.keys()],
    ...tasks.map(({ id, name }) => [
      name,
      ...[...columns.values()].map((amountOf) => hoursOrDash(amountOf(id))),
    ]),
  ]);
}

function budgetLines({ tasks }: Settings, { hours, budget, busyHours }: PlanDay): string[] {
  const load = loadOf(tasks, hours);
  const busy = busyHours > HOURS_EPSILON ? `, after ${formatHours(busyHours)} in the calendar` : '';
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

/** Today's part of the printed plan, as paragraphs of lines. */
export function todayParagraphs(facts: Facts, today: PlanDay): string[][] {
  return [
    taskLines(facts, today),
    budgetLines(facts.settings, today),
    today.recovery?.length ? recoveryLines(facts.settings, today.recovery) : [],
  ];
}
