import { loadOf, type Load } from '../../domain/capacity';
import type { Day } from '../../domain/day';
import { hoursOf, roughHours } from '../../domain/hours';
import type { Plan, Shortfall } from '../../domain/plan';
import { findTask, type Override, type Settings } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import { describeShortfall } from '../fixes/shortfalls';
import { daysLater } from './comparison';
import { expectedFinish } from '../forecast/expected-finish';
import {
  grownShortfalls,
  lostHours,
  NOTICEABLE_HOURS,
  passedBudget,
  plannedHours,
  type TaskHours,
} from './plan-differences';
import { BUDGET_NAMES, countOfDays, hoursOfTasks, nameOf, type FormatDay } from '../reasons/wording';

/** Something that overruling the plan costs. */
export type Cost =
  | { kind: 'shortfall'; shortfall: Shortfall }
  | { kind: 'over_budget'; budget: keyof Load }
  | { kind: 'later_finish'; task: TaskId; finish: Day; days: number }
  | { kind: 'heavy_day' }
  | { kind: 'displaces'; displaced: TaskHours[] }
  | { kind: 'moved' | 'lost'; task: TaskId; hours: number };

/** What `override` costs, gravest first, from a plan made without it and one made with it. */
export function costsOf(settings: Settings, override: Override, without: Plan, withIt: Plan): Cost[] {
  const index = withIt.days.findIndex(({ date }) => date === override.date);
  if (index < 0) return [];
  const [before, after] = [without.days[index], withIt.days[index]];
  const costs: Cost[] = grownShortfalls(without, withIt).map((shortfall) => ({
    kind: 'shortfall',
    shortfall,
  }));

  const taken = hoursOf(before.hours, override.task) - hoursOf(after.hours, override.task);
  const budget = passedBudget(loadOf(settings.tasks, after.hours), after.budget);
  if (budget && taken < 0) costs.push({ kind: 'over_budget', budget });

  for (const { task } of withIt.projects) {
    // To-dos shift by a day all the time. One that would miss its date is a shortfall.
    if (findTask(settings, task)?.todo) continue;
    const finish = expectedFinish(settings, withIt, task);
    const days = daysLater(expectedFinish(settings, without, task), finish) ?? 0;
    if (finish.date && days > 0) costs.push({ kind: 'later_finish', task, finish: finish.date, days });
  }
  if (after.recovery && !before.recovery) costs.push({ kind: 'heavy_day' });

  const displaced = lostHours(before.hours, after.hours).filter(({ task }) => task !== override.task);
  if (displaced.length > 0 && taken < 0) costs.push({ kind: 'displaces', displaced });

  if (taken > NOTICEABLE_HOURS && !costs.some(({ kind }) => kind === 'shortfall')) {
    const lost = Math.min(
      taken,
      plannedHours(without.days, override.task) - plannedHours(withIt.days, override.task),
    );
    costs.push({
      kind: lost > taken / 2 ? 'lost' : 'moved',
      task: override.task,
      hours: lost > taken / 2 ? lost : taken,
    });
  }
  return costs;
}

/** The two gravest costs, as sentences. */
export function describeCosts(costs: readonly Cost[], settings: Settings, formatDay: FormatDay): string {
  if (costs.length === 0) return 'Everything else still fits.';
  return costs
    .slice(0, 2)
    .map((cost) => describeCost(cost, settings, formatDay))
    .join(' ');
}

function describeCost(cost: Cost, settings: Settings, formatDay: FormatDay): string {
  switch (cost.kind) {
    case 'shortfall':
      return `${describeShortfall(cost.shortfall, settings, formatDay)}.`;
    case 'over_budget':
      return `That takes more ${BUDGET_NAMES[cost.budget]} than the day has.`;
    case 'later_finish':
      return `${nameOf(settings, cost.task)} ends ${countOfDays(cost.days)} later, on ${formatDay(cost.finish)}.`;
    case 'heavy_day':
      return 'It becomes a heavy day, so you may need time to recover.';
    case 'displaces':
      return `It takes the place of ${hoursOfTasks(settings, cost.displaced)}.`;
    case 'moved':
      return `${roughHours(cost.hours)} of ${nameOf(settings, cost.task)} moves to other days.`;
    case 'lost':
      return `You get ${roughHours(cost.hours)} less of ${nameOf(settings, cost.task)} in this plan.`;
  }
}
