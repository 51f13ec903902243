import type { Term } from '../../solver/linear-model';
import type { Draft } from '../model/draft';
import { doneBy } from '../model/progress';
import type { Problem } from '../problem/problem';
import { hoursBetween } from '../problem/schedule';
import { SEARCH } from '../tuning';
import type { Outlook } from './outlook';
import type { Search } from './search';

function isDueSoonAfter({ goals }: Problem, task: number, day: number): boolean {
  return goals.some(
    (goal) => goal.kind === 'deadline' && goal.task === task && goal.to - day <= SEARCH.closeDeadlineDays,
  );
}

/**
 * Stands in for the days after the draft's stretch: each project's progress is worth what the outlook's dual
 * value says. With `keepUp`, no project falls behind the outlook if it can be helped.
 */
export function priceTheFuture(search: Search, draft: Draft, outlook: Outlook, keepUp: boolean): void {
  const { problem, hourScale, overdueCost } = search;
  const { model, stretch } = draft;
  if (stretch.to === problem.days.length - 1) return;
  for (const task of problem.projects) {
    const done = doneBy(draft, task, stretch.to);
    done.cost += outlook.prices[task][stretch.to + 1] ?? 0;
    const terms: Term[] = [[done, 1]];
    for (const behind of [false, true]) {
      const barred = behind && (keepUp || isDueSoonAfter(problem, task, stretch.to));
      const near = model.column('detour', 0, Math.max(1, problem.tasks[task].min));
      const far = model.column('long_detour', 0, Infinity);
      near.cost = barred ? -overdueCost : -SEARCH.detourCost.near * hourScale;
      far.cost = barred ? -overdueCost : -SEARCH.detourCost.far * hourScale;
      terms.push([near, behind ? 1 : -1], [far, behind ? 1 : -1]);
    }
    model.equal('path', terms, hoursBetween(outlook.schedule, task, 0, stretch.to));
  }
}
