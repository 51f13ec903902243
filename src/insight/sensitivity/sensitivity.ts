import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, totalHours } from '../../domain/hours';
import { learnRecovery } from '../../domain/learning';
import type { OnProgress, Plan } from '../../domain/plan';
import { activeTasks, type RecoveryScenarios, type Settings, type Weights } from '../../domain/settings';
import { makePlan } from '../../planner/make-plan';
import type { Solver } from '../../solver/linear-model';
import { daysLater } from '../what-if/comparison';
import { expectedFinish } from '../forecast/expected-finish';
import { plannedHours } from '../what-if/plan-differences';
import { followedProject } from '../history/done-so-far';
import type { Outcome, Parameter, Swing, Tornado, TornadoBar } from './tornado';

interface Dial {
  read(settings: Settings): number;
  /** `direction` is −1 or 1. */
  turn(settings: Settings, direction: number): Settings;
}

const SWING = 0.5;
/** The longest recovery becomes this many times likelier, or less likely, against the shortest. */
const RECOVERY_TILT = 8;

function weightDial(key: keyof Weights): Dial {
  return {
    read: ({ weights }) => weights[key],
    turn: (settings, direction) => ({
      ...settings,
      weights: { ...settings.weights, [key]: settings.weights[key] * (1 + direction * SWING) },
    }),
  };
}

const DIALS: Record<Parameter, Dial> = {
  stress: {
    read: ({ dynamics }) => dynamics.stress,
    turn: (settings, direction) => ({
      ...settings,
      dynamics: { ...settings.dynamics, stress: settings.dynamics.stress * (1 + direction * SWING) },
    }),
  },
  energy_cost: weightDial('energyCost'),
  emotion_cost: weightDial('emotionCost'),
  project_weight: weightDial('immigration'),
  recovery: {
    read: ({ scenarios }) => sum(scenarios.recoveryHours, (hours, s) => hours * scenarios.probabilities[s]),
    turn: (settings, direction) => ({ ...settings, scenarios: tilted(settings.scenarios, direction) }),
  },
};

function tilted({ recoveryHours, probabilities }: RecoveryScenarios, direction: number): RecoveryScenarios {
  const shortest = Math.min(...recoveryHours);
  const range = Math.max(...recoveryHours) - shortest || 1;
  const weights = probabilities.map(
    (p, s) => p * RECOVERY_TILT ** ((direction * (recoveryHours[s] - shortest)) / range),
  );
  const total = sum(weights, (weight) => weight);
  return { recoveryHours, probabilities: weights.map((weight) => weight / total) };
}

/** Reports would outweigh a change to the assumed probabilities, so what was learnt becomes the assumption. */
function withLearningSettled({ settings, days, calendars }: Facts): Facts {
  const probabilities = learnRecovery(settings.scenarios, days).learnt;
  return {
    settings: { ...settings, scenarios: { ...settings.scenarios, probabilities } },
    days: days.map((record) => ({ ...record, recoveryHours: undefined })),
    calendars,
  };
}

/** §9.3: plans again with each parameter turned down, then up, and the rest unchanged. */
export function sensitivity(given: Facts, today: Day, solver: Solver, onProgress?: OnProgress): Tornado {
  const facts = withLearningSettled(given);
  const dials = Object.entries(DIALS) as [Parameter, Dial][];
  let solves = 0;
  const solve = (settings: Settings): Plan => {
    const plan = makePlan({ ...facts, settings }, today, solver);
    onProgress?.(++solves / (1 + 2 * dials.length));
    return plan;
  };

  const plan = solve(facts.settings);
  const project = followedProject(facts, today)?.id;
  const tasks = activeTasks(facts.settings);
  const outcomeOf = (each: Plan): Outcome => ({
    finish: project === undefined ? undefined : expectedFinish(facts.settings, each, project),
    weeklyHours: Object.fromEntries(tasks.map(({ id }) => [id, plannedHours(each.days.slice(0, 7), id)])),
  });
  const watchedHours = ({ weeklyHours }: Outcome): number =>
    project === undefined ? totalHours(weeklyHours) : hoursOf(weeklyHours, project);
  const base = outcomeOf(plan);

  const swing = (dial: Dial, direction: number): Swing => {
    const settings = dial.turn(facts.settings, direction);
    const outcome = outcomeOf(solve(settings));
    return {
      ...outcome,
      value: dial.read(settings),
      daysLater: base.finish && outcome.finish && daysLater(base.finish, outcome.finish),
      moreHours: watchedHours(outcome) - watchedHours(base),
      hoursChanged: sum(tasks, ({ id }) =>
        Math.abs(hoursOf(outcome.weeklyHours, id) - hoursOf(base.weeklyHours, id)),
      ),
    };
  };
  const bars = dials.map(([parameter, dial]) => ({
    parameter,
    value: dial.read(facts.settings),
    low: swing(dial, -1),
    high: swing(dial, 1),
  }));
  return { project, base, bars: bars.sort(widestFirst) };
}

function widestFirst(a: TornadoBar, b: TornadoBar): number {
  const width = ({ low, high }: TornadoBar, key: 'daysLater' | 'moreHours' | 'hoursChanged'): number =>
    Math.abs(low[key] ?? 0) + Math.abs(high[key] ?? 0);
  const keys = ['daysLater', 'moreHours', 'hoursChanged'] as const;
  return keys.map((key) => width(b, key) - width(a, key)).find((gap) => Math.abs(gap) > HOURS_EPSILON) ?? 0;
}
