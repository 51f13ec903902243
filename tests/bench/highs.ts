import { createRequire } from 'node:module';
import { wholeModel } from '../../src/planner/export-lp';
import { scheduleFrom } from '../../src/planner/model/build-model';
import { buildProblem } from '../../src/planner/problem/build-problem';
import { recall } from '../../src/planner/recall';
import { Search } from '../../src/planner/search/search';
import { Stakes } from '../../src/planner/steady/stakes';
import { lpText } from '../../src/solver/lp-text';

const TIGHT = { mip_rel_gap: 2e-4, time_limit: 8, output_flag: false };
const SECONDS_A_ROUND = 4;
const MOST_ROUNDS = 8;

export const loadHighs = createRequire(import.meta.url)('highs');

/** A search that solves nothing, and the plan as its checker sees it. */
export function assessed(facts, plan) {
  const search = new Search(buildProblem(facts, plan.days[0].date), undefined, Infinity);
  return { search, ours: search.consider(recall(search.problem, plan, search.start)) };
}

/** `found` is HiGHS's answer as the checker sees it; undefined if it has none, or breaks a rule. */
function solved(highs, search, draft, options) {
  const { Status, ObjectiveValue, Columns } = highs.solve(lpText(draft.model, []), options);
  const values = Float64Array.from(draft.model.columns, ({ name }) => Columns[name]?.Primal ?? 0);
  const found = Number.isFinite(ObjectiveValue)
    ? search.consider(scheduleFrom(draft, { values }))
    : undefined;
  return { finished: Status === 'Optimal', objective: ObjectiveValue, found };
}

/** The planner's job done by HiGHS: from the facts to a checked schedule, by the model that `--lp` writes. */
export function planByHighs(highs, facts, plan, options = TIGHT) {
  const { search, ours } = assessed(facts, plan);
  const stakes = facts.settings.pacing ? new Stakes(facts, search.problem) : undefined;
  return solved(highs, search, wholeModel(search, ours.schedule, ours, stakes), options);
}

/** The best of our plan and of HiGHS at a tight gap, expanded again until it settles, from two starts. */
export function bestKnown(highs, facts, plan) {
  const { search, ours } = assessed(facts, plan);
  for (const start of [ours.schedule, search.start]) {
    let last = search.candidate(start);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { found } = solved(highs, search, wholeModel(search, last.schedule, search.best), {
        ...TIGHT,
        time_limit: SECONDS_A_ROUND,
      });
      if (!found || found.score < last.score + 2e-4 * Math.abs(last.objective)) break;
      last = found;
    }
  }
  return search.best;
}
