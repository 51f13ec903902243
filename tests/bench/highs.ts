import { createRequire } from 'node:module';
import { scheduleFrom } from '../../src/planner/model/build-model';
import { wholeModel } from '../../src/planner/export-lp';
import { buildProblem } from '../../src/planner/problem/build-problem';
import { recall } from '../../src/planner/recall';
import { Search } from '../../src/planner/search/search';
import { lpText } from '../../src/solver/lp-text';

const TIGHT = { mip_rel_gap: 2e-4, time_limit: 8, output_flag: false };
const MOST_ROUNDS = 8;

export const loadHighs = createRequire(import.meta.url)('highs');

/** HiGHS's answer as the checker sees it; undefined if it breaks a rule. */
function checked(search, draft, result) {
  const values = Float64Array.from(draft.model.columns, ({ name }) => result.Columns[name]?.Primal ?? 0);
  return search.consider(scheduleFrom(draft, { values }));
}

/** The best of our plan and of HiGHS at a tight gap, expanded again until it settles, from two starts. */
export function bestKnown(highs, facts, plan) {
  const problem = buildProblem(facts, plan.days[0].date);
  const search = new Search(problem, undefined, Infinity);
  const ours = search.consider(recall(problem, plan, search.start));
  for (const start of [ours.schedule, search.start]) {
    let last = search.candidate(start);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const draft = wholeModel(search, last.schedule, search.best);
      const next = checked(search, draft, highs.solve(lpText(draft.model, []), TIGHT));
      if (!next || next.score < last.score + 2e-4 * Math.abs(last.objective)) break;
      last = next;
    }
  }
  return search.best;
}
