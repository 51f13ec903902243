import { FIT_TOLERANCE } from '../model/draft';
import type { Problem, Stretch } from '../problem/problem';
import { hoursBetween, type Schedule } from '../problem/schedule';
import { SEARCH } from '../tuning';
import { nearsHeavy, type Outlook } from './outlook';
import type { Search } from './search';
import { beginSettling, brokenChoices } from './settle';
import { settleStretch, type RoundingOptions } from './settle-stretch';

function stretchesOf({ weeks, tasks }: Problem): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { from, to } of weeks) {
    const last = stretches.at(-1);
    if (last && (to - last.from + 1) * tasks.length <= SEARCH.smallStretch) last.to = to;
    else stretches.push({ from, to });
  }
  return stretches;
}

/** The most by which a project has done less in `schedule` than in `other` by the end of day `to`. */
function lag({ projects }: Problem, schedule: Schedule, other: Schedule, to: number): number {
  return Math.max(
    0,
    ...projects.map((task) => hoursBetween(other, task, 0, to) - hoursBetween(schedule, task, 0, to)),
  );
}

export function fallsBehind(problem: Problem, schedule: Schedule, outlook: Outlook): boolean {
  return problem.weeks.some(({ to }) => lag(problem, schedule, outlook.schedule, to) > FIT_TOLERANCE);
}

/** Makes the outlook a real schedule, a week at a time. */
export function roundWeeks(
  search: Search,
  outlook: Outlook,
  options: RoundingOptions = {},
): Schedule | undefined {
  const { problem } = search;
  const heavyDays = options.redoAll || nearsHeavy(search, outlook.schedule);
  let { schedule } = outlook;

  for (const stretch of stretchesOf(problem)) {
    const start = beginSettling(search, stretch, schedule, outlook.choices, heavyDays);
    const drift = Math.max(
      lag(problem, schedule, outlook.schedule, stretch.from - 1),
      lag(problem, outlook.schedule, schedule, stretch.from - 1),
    );
    if (!options.redoAll && drift < FIT_TOLERANCE && brokenChoices(start).length === 0) continue;
    const settled = settleStretch(start, outlook, options);
    if (!settled) return undefined;
    schedule = settled.schedule;
  }
  return schedule;
}
