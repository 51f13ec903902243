import { recordOn, startedOn, type Facts } from '../../domain/facts';
import { missedHours } from '../checker/assess';
import { buildProblem } from '../problem/build-problem';
import { weekOf } from '../problem/problem';
import { fixedSchedule, type Schedule } from '../problem/schedule';
import { isNearBound, missLess } from '../search/confirm';
import { compareMissed, type Search } from '../search/search';
import { beginSettling } from '../search/settle';
import { isSecondStage, settleAfternoons } from '../search/settle-stretch';
import { tidyMorning } from '../search/tidy-morning';
import { steadyOutlook } from './amounts';
import { arrangeWeek, type Guidance } from './arrange-week';
import { Stakes } from './stakes';

function arranged(
  { problem, reach }: Search,
  stakes: Stakes,
  guidance: Guidance,
  weekCount = problem.weeks.length,
): Schedule {
  const schedule = fixedSchedule(problem);
  for (let w = 0; w < weekCount; w++) arrangeWeek(stakes, reach, schedule, w, guidance);
  return schedule;
}

/**
 * Keeps today's hours, and takes the later days from the plan that tomorrow will make if today goes so. A week has
 * many arrangements of nearly one value, and only this makes what is shown for tomorrow what tomorrow brings.
 */
function continuedTomorrow(search: Search, facts: Facts, today: readonly number[]): Schedule {
  const { problem } = search;
  const [{ date }, { date: tomorrow }] = problem.days;
  const done = Object.fromEntries(problem.tasks.map(({ id }, i) => [id, today[i]]));
  const lived: Facts = {
    settings: { ...facts.settings, started: startedOn(facts, date) },
    days: [...facts.days.filter((record) => record.date < date), { ...recordOn(facts.days, date), done }],
    calendars: facts.calendars,
  };
  const next = search.about(buildProblem(lived, tomorrow));
  const stakes = new Stakes(lived, next.problem);
  const outlook = search.inTime(() => steadyOutlook(next, stakes))?.schedule ?? next.start;
  const weekCount = next.problem.weeks.filter(({ from }) => from + 1 < problem.days.length).length;
  const later = arranged(next, stakes, { outlook }, weekCount);

  const schedule = fixedSchedule(problem);
  schedule.hours[0] = [...today];
  const places = next.problem.tasks.map((task) => problem.tasks.indexOf(task));
  for (let t = 1; t < problem.days.length; t++)
    later.hours[t - 1].forEach((hours, i) => (schedule.hours[t][places[i]] = hours));
  return schedule;
}

/** Steadiness is not in the paper's score, so only a larger shortfall keeps a schedule from being the best. */
function adopt(search: Search, schedule: Schedule): void {
  const held = search.best;
  const candidate = search.salvage(schedule);
  search.best = candidate && compareMissed(candidate.missed, held.missed) <= 0 ? candidate : held;
}

/** Where the arrangement misses more than the outlook, the MILP decides whether it has to. */
function confirmShortfalls(search: Search, stakes: Stakes, guidance: Guidance): void {
  const { problem, best } = search;
  if (isNearBound(best.missed, search.unavoidable)) return;
  const last = problem.goals.reduce(
    (day, goal) => (missedHours(problem, best.schedule, goal) > 0 ? Math.max(day, goal.to) : day),
    0,
  );
  // The weeks up to the last miss are quicker to search, but what mends them may cost a later deadline.
  for (const to of new Set([weekOf(problem, last).to, problem.days.length - 1])) {
    const stretch = { from: 0, to };
    const safe = missLess(
      search,
      stretch,
      search.draft(stretch, search.best.schedule, () => 'relaxed').choices,
    );
    if (!safe) return;
    adopt(search, safe);
    adopt(search, arranged(search, stakes, { ...guidance, safe }));
    if (isNearBound(search.best.missed, search.unavoidable)) return;
  }
}

/** The morning and the other afternoons, around the normal day as it is. */
function withSecondStage(search: Search, schedule: Schedule): Schedule {
  const today = { from: 0, to: 0 };
  const choices = search
    .draft(today, schedule, () => 'relaxed')
    .choices.filter((choice) => isSecondStage(search.problem, choice));
  const start = beginSettling(search, today, schedule, choices, true);
  const settled = settleAfternoons(start, choices) ?? settleAfternoons(start, choices, Infinity);
  return settled ? tidyMorning(search, settled.schedule) : schedule;
}

/** The paced solve: the outlook says how much, and each week is then arranged. Its result is `search.best`. */
export function planSteadily(
  search: Search,
  facts: Facts,
  earlier?: Schedule,
  onProgress?: (share: number) => void,
): Stakes {
  const stakes = new Stakes(facts, search.problem);
  const outlook = search.inTime(() => steadyOutlook(search, stakes));
  if (outlook) search.unavoidable = outlook.missed;
  onProgress?.(0.4);
  const guidance = { outlook: outlook?.schedule ?? search.start, earlier };
  const firstWeek = arranged(search, stakes, guidance, 1);
  adopt(
    search,
    facts.settings.horizon > 1 ? continuedTomorrow(search, facts, firstWeek.hours[0]) : firstWeek,
  );
  onProgress?.(0.8);
  search.inTime(() => confirmShortfalls(search, stakes, guidance));
  if (search.problem.twoStages)
    search.inTime(() => adopt(search, withSecondStage(search, search.best.schedule)));
  return stakes;
}
