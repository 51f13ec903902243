// What plans are measured against. Finding it takes HiGHS many seconds, so it is stored until the problem changes.
import { readFileSync, writeFileSync } from 'node:fs';
import { compareMissed } from '../../src/planner/search/search';
import { Stakes } from '../../src/planner/steady/stakes';
import { ARRANGEMENT_WEIGHT } from '../../src/planner/steady/steady-model';
import { assessed, bestKnown, planByHighs } from './highs';

const FILE = 'tests/bench/references.json';
const readStored = () => JSON.parse(readFileSync(FILE, 'utf8'));
const rounded = (value) => Number(value.toFixed(3));

function store(name, entry) {
  const lines = Object.entries({ ...readStored(), [name]: entry }).map(
    ([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  writeFileSync(FILE, `{\n${lines.join(',\n')}\n}\n`);
}

/** An unpaced plan's share of the best known. */
export function shareOfBest(highs, { name, facts, bestKnown: published }, plan, refresh) {
  const { ours } = assessed(facts, plan);
  const stored = readStored()[name];
  const known = stored?.problem === plan.basis.problem ? stored : undefined;
  const searches = refresh || !known;
  const [best] = [
    ours,
    known,
    searches && bestKnown(highs, facts, plan),
    published && { missed: ours.missed.map(() => 0), objective: published },
  ]
    .filter(Boolean)
    .sort((a, b) => compareMissed(a.missed, b.missed) || b.objective - a.objective);
  if (compareMissed(ours.missed, best.missed) > 0)
    throw new Error(`${name}: a shortfall could have been smaller.`);
  if (searches) {
    const figures = { objective: rounded(best.objective), missed: best.missed.map(rounded) };
    store(name, { problem: plan.basis.problem, ...figures });
  }
  return 1 - (best.objective - ours.objective) / Math.abs(best.objective);
}

/**
 * How much better HiGHS arranges a paced plan's first week: as a share of the objective, and in points. That model is
 * built around the plan, so the figure holds only while the plan does. A shortfall leaves none.
 */
export function gainOfHighs(highs, { name, facts }, plan, refresh) {
  const { search, ours } = assessed(facts, plan);
  if (ours.missed.some((hours) => hours > 0)) return undefined;
  const key = { problem: plan.basis.problem, objective: rounded(plan.objective) };
  let entry = readStored()[name];
  if (refresh || entry?.problem !== key.problem || entry.objective !== key.objective) {
    const { found, objective, finished } = planByHighs(highs, facts, plan);
    store(name, (entry = { ...key, gain: found ? rounded(objective - plan.objective) : null, finished }));
  }
  if (entry.gain === null) return undefined;
  const gain = Math.max(0, entry.gain);
  const point = ARRANGEMENT_WEIGHT * new Stakes(facts, search.problem).point;
  return { gain: gain / Math.abs(plan.objective), points: gain / point };
}
