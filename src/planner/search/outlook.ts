import { HEAVY_SHARE } from '../../domain/capacity';
import { scheduleFrom } from '../model/build-model';
import type { Choice, Draft, Policy, Treatment } from '../model/draft';
import { halfwayHours } from '../model/security';
import { wholeHorizon } from '../problem/problem';
import { hoursBy, progressBy, usageOf, type Schedule } from '../problem/schedule';
import { SEARCH } from '../tuning';
import { solveRanked, solveWithin, type RankedSolution } from './ranked-solve';
import type { Search } from './search';

/** The whole horizon solved as an LP. */
export interface Outlook {
  schedule: Schedule;
  choices: Choice[];
  /** By rank: the hours that it misses. */
  missed: number[];
  /** By project and day: what one more hour done before that day is worth from then on. */
  prices: number[][];
}

export function isMilestone({ family }: Choice): boolean {
  return family === 'halfway' || family === 'finishing';
}

/** Whether any day's load reaches the point where it would turn heavy. If none does, heavy days can be left out. */
export function nearsHeavy({ problem }: Search, { hours }: Schedule): boolean {
  const threshold = HEAVY_SHARE * problem.settings.budgets.emotion;
  return hours.some((slot) => usageOf(problem, 'emotion', slot) > threshold - 1e-3);
}

/** The key project's distance from halfway at the choice's slot, in full days of work on it. */
export function daysFromHalfway({ problem }: Search, schedule: Schedule, { slot, task = 0 }: Choice): number {
  return (hoursBy(problem, schedule, task, slot) - halfwayHours(problem, task)) / problem.tasks[task].max;
}

export function solveOutlook(
  search: Search,
  draft: Draft,
  allowed: readonly number[],
  solve: typeof solveRanked,
): Outlook | undefined {
  const priced = draft.handovers.map(({ row }) => row);
  const solution: RankedSolution | undefined = solve(search, draft, allowed, priced);
  if (!solution) return undefined;

  const prices: number[][] = search.problem.tasks.map(() => []);
  draft.handovers.forEach(({ task, day }, position) => (prices[task][day] = solution.duals[position] ?? 0));
  return { schedule: scheduleFrom(draft, solution), choices: draft.choices, missed: solution.missed, prices };
}

/** How far the key project's path has moved, as a share of the project. */
function movement({ problem }: Search, before: Schedule, after: Schedule): number {
  return Math.max(
    ...problem.days.map((_, t) => Math.abs(progressBy(problem, before, t) - progressBy(problem, after, t))),
  );
}

/** The horizon with blocks relaxed. `milestones` says how the halfway day and the finishing weeks are treated. */
function draftAround(search: Search, reference: Schedule, milestones: Treatment, heavyDays: boolean): Draft {
  const policy: Policy = (choice) => {
    if (choice.family === 'heavy_day') return heavyDays ? 'relaxed' : 'pinned';
    if (!isMilestone(choice)) return 'relaxed';
    const far =
      choice.family === 'halfway' &&
      Math.abs(daysFromHalfway(search, reference, choice)) > SEARCH.halfwayDoubt;
    return milestones === 'open' && far ? 'pinned' : milestones;
  };
  return search.draft(wholeHorizon(search.problem), reference, policy, milestones === 'pinned' ? 1 : 4);
}

/** Everything relaxed, so what this misses is missed by every plan. */
export function relaxedOutlook(search: Search, start: Schedule): Outlook | undefined {
  const nothing = new Array<number>(search.problem.ranks).fill(0);
  const light = nearsHeavy(search, start)
    ? undefined
    : solveOutlook(search, draftAround(search, start, 'relaxed', false), nothing, solveWithin);
  return light ?? solveOutlook(search, draftAround(search, start, 'relaxed', true), nothing, solveRanked);
}

/** Pins the milestones, and expands the objective again until the key project's path holds still. */
function converge(
  search: Search,
  start: Schedule,
  allowed: number[],
  solve: typeof solveRanked,
): Outlook | undefined {
  let outlook: Outlook | undefined;
  for (let round = 0, reference = start; round < SEARCH.mostExpansions; round++) {
    const draft = draftAround(search, reference, 'pinned', nearsHeavy(search, reference));
    const next = solveOutlook(search, draft, outlook?.missed ?? allowed, solve);
    if (!next) break;
    outlook = next;
    const endsEarlier = next.choices.some(
      ({ family, nearest }) => family === 'finishing' && nearest(next.schedule)[0] > nearest(reference)[0],
    );
    if (!endsEarlier && movement(search, reference, next.schedule) < SEARCH.settledProgress) break;
    reference = next.schedule;
  }
  return outlook;
}

/**
 * Searches the day on which the key project passes halfway and the week in which each project ends. Among the
 * other integers they stall branching, but alone they take a few nodes.
 */
export function settleMilestones(search: Search, relaxed: Outlook): Outlook {
  const { schedule, choices, missed } = relaxed;
  const inDoubt = choices.some((choice) => isMilestone(choice) && !choice.fits(schedule));
  const draft = inDoubt && draftAround(search, schedule, 'open', nearsHeavy(search, schedule));
  const searched = (draft && solveOutlook(search, draft, missed, solveRanked)) || relaxed;
  return converge(search, searched.schedule, searched.missed, solveRanked) ?? searched;
}

/** The outlook with an earlier plan's milestones, if that misses nothing. */
export function warmOutlook(search: Search, earlier: Schedule): Outlook | undefined {
  return converge(search, earlier, new Array<number>(search.problem.ranks).fill(0), solveWithin);
}

/** The outlook with no more heavy days than the first guess has, if that misses no more than `allowed`. */
export function lightOutlook(search: Search, allowed: number[]): Outlook | undefined {
  let outlook: Outlook | undefined;
  for (const milestones of ['relaxed', 'open', 'pinned'] as const) {
    const draft = draftAround(search, outlook?.schedule ?? search.start, milestones, false);
    outlook = solveOutlook(search, draft, allowed, solveWithin);
    if (!outlook) return undefined;
  }
  return outlook;
}
