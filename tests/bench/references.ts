import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { buildProblem } from '../../src/planner/problem/build-problem';
import { recall } from '../../src/planner/recall';
import { compareMissed, Search } from '../../src/planner/search/search';
import { bestKnown } from './highs';

const FILE = 'tests/bench/references.json';
const stored = existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {};

/**
 * Our plan's share of the best known. Being further behind pace counts against it at the planner's own price.
 * Finding the best takes HiGHS many seconds, so it is stored until the problem changes or `refresh` is set.
 */
export function shareOfBest(highs, { name, facts, today, bestKnown: published }, plan, refresh) {
  const search = new Search(buildProblem(facts, today), undefined, Infinity);
  const ours = search.candidate(recall(search.problem, plan, search.start));
  const known = stored[name]?.problem === plan.basis.problem ? stored[name] : undefined;
  const contenders = [
    ours,
    ...(known ? [known] : []),
    ...(refresh || !known ? [bestKnown(highs, facts, plan)] : []),
  ];
  if (published) contenders.push({ missed: ours.missed.map(() => 0), objective: published, behindPace: 0 });

  const scoreOf = ({ objective, behindPace }) => objective - search.paceCost * behindPace;
  const [best] = contenders.sort((a, b) => compareMissed(a.missed, b.missed) || scoreOf(b) - scoreOf(a));
  if (compareMissed(ours.missed, best.missed) > 0)
    throw new Error(`${name}: a shortfall could have been smaller.`);
  if (refresh || !known) {
    const rounded = (value) => Number(value.toFixed(3));
    const figures = { objective: rounded(best.objective), behindPace: rounded(best.behindPace) };
    stored[name] = { problem: plan.basis.problem, ...figures, missed: best.missed.map(rounded) };
    const lines = Object.entries(stored).map(
      ([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
    );
    writeFileSync(FILE, `{\n${lines.join(',\n')}\n}\n`);
  }
  return 1 - Math.max(0, scoreOf(best) - scoreOf(ours)) / Math.abs(best.objective);
}
