import { usualHoursOn } from '../../domain/calendar';
import { budgetOf } from '../../domain/capacity';
import { weekStartOf, type Day } from '../../domain/day';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import type { Plan, Shortfall } from '../../domain/plan';
import { activeTasks, findTask, type Settings } from '../../domain/settings';
import { isAllowedOn, type Task } from '../../domain/task';
import { applyChange, type Change } from './adjustments';
import { isSameProblem, plannedHours } from '../what-if/plan-differences';
import {
  isFull,
  laterDeadline,
  liftedOverrides,
  looserRules,
  lowerMinimum,
  moreTime,
  skippedWeek,
  type Lever,
  type Trouble,
} from './levers';

/** The levers that could end a shortfall, gentlest first. Only solving shows which do. */
export function leversFor(settings: Settings, plan: Plan, task: Task, shortfall: Shortfall): Lever[] {
  const alike = plan.shortfalls.filter((other) => isSameProblem(other, shortfall));
  const helps = (date: Day, { kind, by }: Shortfall): boolean =>
    kind === 'daily_min'
      ? date === by
      : date <= by && (kind !== 'weekly_min' || date >= weekStartOf(by, settings.weekStarts));
  const days = plan.days.filter(({ date }) => alike.some((other) => helps(date, other)));
  const trouble: Trouble = {
    settings,
    today: plan.days[0].date,
    task,
    shortfall,
    hours: Math.max(0, ...alike.map(({ hours }) => hours)),
    hoursMissing: sum(plan.shortfalls, ({ by, hours }) => (by <= shortfall.by ? hours : 0)),
    days,
    openDays: days.filter(({ date }) => isAllowedOn(task, date, settings.daysOff)),
  };
  const others = activeTasks(settings).filter(({ id }) => id !== task.id && plannedHours(days, id) > 0);
  const { kind } = shortfall;
  if (kind === 'overdue') return laterDeadline(trouble, task);

  const skipping = skippedWeek(trouble);
  // One bad week is no reason to lower a minimum for good.
  const lowering = (tasks: Task[], which: 'daily_min' | 'weekly_min'): Lever[] =>
    skipping.length > 0 ? [] : tasks.flatMap((each) => lowerMinimum(trouble, each, which));
  const isTimeShort = trouble.openDays.some((day) => isFull(trouble, day));
  const rivals = others.filter(({ energy, emotion }) => isTimeShort || energy > 0 || emotion > 0);
  return [
    ...liftedOverrides(trouble),
    ...(kind === 'deadline' ? laterDeadline(trouble, task) : skipping),
    ...moreTime(trouble),
    ...looserRules(trouble),
    ...(kind === 'deadline' ? [] : lowering([task], kind)),
    ...others.flatMap((other) => laterDeadline(trouble, other)),
    ...lowering(rivals, 'daily_min'),
    ...(kind === 'weekly_min' ? lowering(rivals, 'weekly_min') : []),
  ].filter((lever) => lever.count > 0 && couldSuffice(trouble, lever.changeAt(lever.count)));
}

/** Spares a solve where a deadline stays out of reach even with whole days to itself. */
function couldSuffice({ settings, task, shortfall, hours, days }: Trouble, change: Change): boolean {
  const changed = applyChange(settings, change);
  const after = findTask(changed, task.id) ?? task;
  if (shortfall.kind !== 'deadline' || after.deadline !== task.deadline || after.days !== task.days)
    return true;
  const byEnergy = after.energy > 0 ? budgetOf(changed, 0, 1).energy / after.energy : Infinity;
  const most = sum(days, ({ date, hours: planned }) =>
    Math.max(hoursOf(planned, task.id), Math.min(after.max, usualHoursOn(changed, date), byEnergy)),
  );
  return most >= plannedHours(days, task.id) + hours - HOURS_EPSILON;
}
