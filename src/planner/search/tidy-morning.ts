import { isDroppable } from '../../domain/task';
import type { Term } from '../../solver/linear-model';
import { scheduleFrom } from '../model/build-model';
import type { Schedule } from '../problem/schedule';
import { SEARCH } from '../tuning';
import type { Search } from './search';

/**
 * Many mornings serve the afternoons equally well. This picks one that a person would: few tasks cut in two,
 * the key project and other must-dos first, and what restores left for later. No total changes.
 */
export function tidyMorning(search: Search, schedule: Schedule): Schedule {
  const { problem } = search;
  if (!problem.twoStages) return schedule;
  const draft = search.draft({ from: 0, to: 0 }, schedule, ({ family }) => {
    // The hours are given, so their blocks and places need no rows.
    if (family === 'block' || family === 'placement') return 'relaxed';
    return family === 'morning' ? 'open' : 'pinned';
  });
  const { model } = draft;
  for (const column of model.columns) column.cost = column.curvature = 0;
  for (const column of draft.hours.flat()) column.lower = column.upper = column.start;

  problem.tasks.forEach((task, i) => {
    const morning = draft.morning[i];
    const hours = schedule.hours[0][i];
    if (hours <= morning.lower) return;
    morning.cost =
      SEARCH.morningWorth[
        i === problem.key ? 'key' : task.emotion < 0 ? 'restoring' : isDroppable(task) ? 'optional' : 'mustDo'
      ];
    const [begun, whole] = ['begun', 'whole'].map((name) => model.column(`${name}_${i}`, 0, 1));
    begun.integer = whole.integer = true;
    begun.cost = -SEARCH.splitCost;
    whole.cost = SEARCH.splitCost;
    const early: Term = [morning, 1];
    model.atMost(`begun_${i}`, [early, [begun, morning.lower - hours]], morning.lower);
    model.atLeast(`whole_${i}`, [early, [whole, -hours]], 0);
  });
  const solution = search.solve(model, SEARCH.morningGap);
  return solution ? { ...schedule, morning: scheduleFrom(draft, solution).morning } : schedule;
}
