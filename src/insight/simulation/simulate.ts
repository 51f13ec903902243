import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import type { OnProgress } from '../../domain/plan';
import type { TaskId } from '../../domain/task';
import type { Solver } from '../../solver/linear-model';
import { followedProject } from '../history/done-so-far';
import { estimateOf, type Estimate } from './statistics';
import { earliestDeadlineFirst, timetablePolicy } from './hand-policies';
import { live } from './live';
import { drawLuck, USUAL_HABITS } from './luck';
import type { Policy } from './policy';
import { scoreOf, type Measure, type Score } from './score';
import { allotPolicy, movingWindowPolicy } from './solved-policies';

const POLICIES = {
  allot: allotPolicy,
  moving_window: movingWindowPolicy,
  earliest_deadline: () => earliestDeadlineFirst,
  timetable: timetablePolicy,
} satisfies Record<string, (solver: Solver) => Policy>;

export type PolicyName = keyof typeof POLICIES;

export interface SimulationOptions {
  days: number;
  runs: number;
  seed: number;
}

export type Estimates = Partial<Record<Measure, Estimate>>;

export interface PolicyResult {
  policy: PolicyName;
  /** `finishDay` is over the runs that finished. */
  estimates: Estimates;
  finishedRuns: number;
  /** Allot's score less this policy's, run by run. Absent for Allot itself. */
  allotLead?: Estimates;
}

export interface Simulation extends SimulationOptions {
  first: Day;
  /** The project whose finish is reported: the key project, or else the first that is unfinished. */
  project?: TaskId;
  results: PolicyResult[];
}

/** Lives the same seeded days under Allot and under each baseline. */
export function simulate(
  facts: Facts,
  first: Day,
  options: SimulationOptions,
  solver: Solver,
  onProgress?: OnProgress,
): Simulation {
  const { days, runs, seed } = options;
  const project = followedProject(facts, first);
  const names = Object.keys(POLICIES) as PolicyName[];
  let daysLived = 0;
  const byRun = Array.from({ length: runs }, (_, run) =>
    names.map((name) => {
      const life = live(facts, first, days, POLICIES[name](solver), (index) => {
        onProgress?.(daysLived++ / (runs * names.length * days));
        return drawLuck(facts.settings, USUAL_HABITS, seed, run, index);
      });
      return scoreOf(life, project);
    }),
  );
  onProgress?.(1);

  const results = names.map((policy, column): PolicyResult => {
    const lead = (scores: Score[], measure: Measure): number | undefined => {
      const [allot, other] = [scores[0][measure], scores[column][measure]];
      return allot === undefined || other === undefined ? undefined : allot - other;
    };
    return {
      policy,
      estimates: estimatesOf(byRun, (scores, measure) => scores[column][measure]),
      finishedRuns: byRun.filter((scores) => scores[column].finishDay !== undefined).length,
      allotLead: column === 0 ? undefined : estimatesOf(byRun, lead),
    };
  });
  return { ...options, first, project: project?.id, results };
}

function estimatesOf(
  byRun: Score[][],
  read: (scores: Score[], measure: Measure) => number | undefined,
): Estimates {
  const measures = Object.keys(byRun[0][0]) as Measure[];
  return Object.fromEntries(
    measures.map((measure) => [measure, estimateOf(byRun.flatMap((scores) => read(scores, measure) ?? []))]),
  );
}
