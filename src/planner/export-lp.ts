import type { Facts } from '../domain/facts';
import { sum } from '../domain/hours';
import type { Plan } from '../domain/plan';
import type { LinearModel, Term } from '../solver/linear-model';
import { lpText } from '../solver/lp-text';
import type { Assessment } from './checker/assess';
import type { Draft } from './model/draft';
import { overdueTerms } from './model/goals';
import { buildProblem } from './problem/build-problem';
import { wholeHorizon } from './problem/problem';
import type { Schedule } from './problem/schedule';
import { recall } from './recall';
import { Search } from './search/search';
import { Stakes } from './steady/stakes';
import { steadyModel } from './steady/steady-model';

/** Each rank of shortfall costs this many times the next. */
const RANK_RATIO = 10;

/** Charges only for going past the plan's own level, so that the objective stays comparable with the plan's. */
function chargeExcess(
  model: LinearModel,
  name: string,
  terms: readonly Term[],
  level: number,
  cost: number,
): void {
  if (terms.length === 0) return;
  const excess = model.column(`${name}_excess`, 0, Infinity);
  excess.cost = -cost;
  model.atMost(name, [...terms, [excess, -1]], level);
}

function paperModel(search: Search, reference: Schedule, standard: Assessment): Draft {
  const draft = search.unpricedDraft(wholeHorizon(search.problem), reference, () => 'open');
  const lost = draft.lostToAfternoons.map((slack): Term => [slack, 1]);
  chargeExcess(draft.model, 'afternoon_loss', lost, standard.lostToAfternoons, search.afternoonLossCost);
  const overdue = overdueTerms(draft);
  const overdueLevel = sum(overdue, ([column, coefficient]) => coefficient * column.start);
  chargeExcess(draft.model, 'overdue', overdue, overdueLevel, search.overdueCost);
  return draft;
}

/** The whole horizon as one MILP around `reference`, with nothing pinned. It keeps up `standard`. With pacing it needs `stakes`. */
export function wholeModel(
  search: Search,
  reference: Schedule,
  standard: Assessment,
  stakes?: Stakes,
): Draft {
  const draft = stakes
    ? steadyModel(search, stakes, reference, standard)
    : paperModel(search, reference, standard);
  const fallsShort = standard.missed.some((hours) => hours > 0);
  draft.missed.forEach((slacks, rank) => {
    for (const slack of slacks) {
      if (fallsShort)
        slack.cost = -search.overdueCost * RANK_RATIO ** Math.min(6, search.problem.ranks - rank);
      else slack.upper = 0;
    }
  });
  return draft;
}

/** The plan's problem in CPLEX LP format, for another solver to check. */
export function exportLp(facts: Facts, plan: Plan): string {
  const problem = buildProblem(facts, plan.days[0].date);
  const search = new Search(problem, undefined, Infinity);
  const schedule = recall(problem, plan, search.start);
  const stakes = facts.settings.pacing ? new Stakes(facts, problem) : undefined;
  const { model } = wholeModel(search, schedule, search.consider(schedule) ?? search.best, stakes);
  return lpText(model, [
    `Allot: ${problem.days.length} days from ${problem.days[0].date}. Its own plan has the objective ${plan.objective}.`,
    "hours_I_T is task I on day T, both counted from 0. Days past the last are today's other afternoons.",
    ...problem.tasks.map(({ name }, i) => `Task ${i}: ${name}`),
  ]);
}
