import type { Facts } from '../../domain/facts';
import type { Plan, Shortfall } from '../../domain/plan';
import { findTask } from '../../domain/settings';
import type { Solver } from '../../solver/linear-model';
import { applyChange, type Change, type Fix } from './adjustments';
import { grownShortfalls, hoursShort } from '../what-if/plan-differences';
import { leversFor } from './choose-levers';
import type { Lever } from './levers';
import { replan, type OnProgress } from '../what-if/replan';

const MOST_FIXES = 3;
/** Once there is a fix to show, no other lever is begun after this long. */
const PATIENCE_MS = 4000;

/**
 * Changes that end every shortfall of this one's task and kind, and make no other worse.
 * Each is the smallest of its sort that a solve confirmed.
 */
export function findFixes(
  facts: Facts,
  shown: Plan,
  shortfall: Shortfall,
  solver: Solver,
  onProgress?: OnProgress,
): Fix[] {
  const started = performance.now();
  const { settings } = facts;
  const task = findTask(settings, shortfall.task);
  // Hours may have been logged since the plan was shown.
  const plan = replan(facts, shown, settings, solver);
  const levers = task && hoursShort(plan, shortfall) > 0 ? leversFor(settings, plan, task, shortfall) : [];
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
    if (fix) fixes.push(fix);
    onProgress?.(Math.max((index + 1) / levers.length, fixes.length / MOST_FIXES));
  }
  onProgress?.(1);
  return fixes;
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
