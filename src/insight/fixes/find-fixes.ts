import { usualHoursOn } from '../../domain/calendar';
import { budgetOf } from '../../domain/capacity';
import { weekStartOf, type Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import type { OnProgress, Plan, Shortfall } from '../../domain/plan';
import { activeTasks, findTask } from '../../domain/settings';
import { isAllowedOn, type Task } from '../../domain/task';
import type { Solver } from '../../solver/linear-model';
import { grownShortfalls, hoursShort, isSameProblem, plannedHours } from '../what-if/plan-differences';
import { replan } from '../what-if/what-if';
import { applyChange, type Change, type Fix } from './adjustments';
import { isKeptFree } from '../../domain/free-days';
import {
  earlierStart,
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

const MOST_FIXES = 3;
const MOST_RIVALS = 6;
/** Once there is a fix to show, no other lever is begun after this long. */
const PATIENCE_MS = 4000;

/**
 * Changes that end every shortfall of this one's task and kind, and make no other worse.
 * Each is the smallest of its sort that a solve confirmed. `onFound` gets the list each time that it grows.
 */
export function findFixes(
  facts: Facts,
  shown: Plan,
  shortfall: Shortfall,
  solver: Solver,
  onProgress?: OnProgress,
  onFound?: (soFar: Fix[]) => void,
): Fix[] {
  const started = performance.now();
  const { settings } = facts;
  const task = findTask(settings, shortfall.task);
  // Hours may have been logged since the plan was shown.
  const plan = replan(facts, shown, settings, solver);
  const levers = task && hoursShort(plan, shortfall) > 0 ? leversFor(facts, plan, task, shortfall) : [];
  const verify = (change: Change): Fix | undefined => {
    const after = replan(facts, shown, applyChange(settings, change), solver);
    // Asking for less can harm nothing, so any growth there is the search's own scatter.
    const asksLess = ['skip_week', 'daily_min', 'weekly_min'].includes(change.kind);
    const works =
      hoursShort(after, shortfall) === 0 && (asksLess || grownShortfalls(plan, after).length === 0);
    return works ? { change, clearsAll: after.shortfalls.length === 0 } : undefined;
  };

  const fixes: Fix[] = [];
  for (const [index, lever] of levers.entries()) {
    if (fixes.length === MOST_FIXES || (fixes.length > 0 && performance.now() - started > PATIENCE_MS)) break;
    const isNewSort = fixes.every(({ change }) => change.kind !== lever.changeAt(1).kind);
    const fix = isNewSort ? smallestFix(lever, verify) : undefined;
    if (fix) {
      fixes.push(fix);
      onFound?.([...fixes]);
    }
    onProgress?.(Math.max((index + 1) / levers.length, fixes.length / MOST_FIXES));
  }
  onProgress?.(1);
  return fixes;
}

/** The levers that could end a shortfall, gentlest first. Only solving shows which do. */
function leversFor({ settings, calendars }: Facts, plan: Plan, task: Task, shortfall: Shortfall): Lever[] {
  const alike = plan.shortfalls.filter((other) => isSameProblem(other, shortfall));
  const helps = (date: Day, { kind, by }: Shortfall): boolean =>
    kind === 'daily_min'
      ? date === by
      : date <= by && (kind !== 'weekly_min' || date >= weekStartOf(by, settings.weekStarts));
  const days = plan.days.filter(({ date }) => alike.some((other) => helps(date, other)));
  const trouble: Trouble = {
    settings,
    calendars,
    today: plan.days[0].date,
    task,
    shortfall,
    hours: Math.max(0, ...alike.map(({ hours }) => hours)),
    days,
    openDays: days.filter(({ date }) => isAllowedOn(task, date, []) && !isKeptFree(settings, date)),
  };
  // Among sixty to-dos, only the largest could make enough room to be worth a solve.
  const others = activeTasks(settings)
    .filter(({ id }) => id !== task.id && plannedHours(days, id) > 0)
    .sort((a, b) => plannedHours(days, b.id) - plannedHours(days, a.id))
    .slice(0, MOST_RIVALS);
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
    ...earlierStart(trouble, task),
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
  const isPastHorizon = shortfall.by !== days.at(-1)?.date || shortfall.by !== task.deadline;
  if (shortfall.kind !== 'deadline' || after.deadline !== task.deadline || isPastHorizon) return true;
  const byEnergy = after.energy > 0 ? budgetOf(changed, 0, 1).energy / after.energy : Infinity;
  const most = sum(days, ({ date, hours: planned }) =>
    Math.max(hoursOf(planned, task.id), Math.min(after.max, usualHoursOn(changed, date), byEnergy)),
  );
  return most >= plannedHours(days, task.id) + hours - HOURS_EPSILON;
}

/** A good guess takes two solves, and so does a lever that cannot work. Otherwise it gallops, then halves. */
function smallestFix(
  { count, guess, changeAt }: Lever,
  verify: (change: Change) => Fix | undefined,
): Fix | undefined {
  let [fails, works] = [0, Math.min(count, Math.max(1, guess))];
  let fix = verify(changeAt(works));
  const wasGuessEnough = fix !== undefined;
  if (!fix && works < count) {
    [fails, works] = [works, count];
    fix = verify(changeAt(count));
  }
  for (let stride = 1; fix && works - fails > 1; stride *= 2) {
    const reach = Math.min(stride, Math.floor((works - fails) / 2));
    const size = wasGuessEnough ? works - reach : fails + reach;
    const smaller = verify(changeAt(size));
    if (smaller) [works, fix] = [size, smaller];
    else fails = size;
  }
  return fix;
}
