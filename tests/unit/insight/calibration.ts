import { addDays } from '../../../src/domain/day';
import type { Facts } from '../../../src/domain/facts';
import type { Plan } from '../../../src/domain/plan';
import { isProject } from '../../../src/domain/task';
import { forecastProjects, type Forecast } from '../../../src/insight/forecast/forecast';
import { live } from '../../../src/insight/simulation/live';
import { drawLuck, type Habits } from '../../../src/insight/simulation/luck';
import { finishOf } from '../../../src/insight/simulation/score';
import { allotPolicy } from '../../../src/insight/simulation/solved-policies';
import { solver } from './solving';

export interface Trial {
  forecast: Forecast;
  /** Whether the 80% range held the true finish. */
  held: boolean;
  /** Absent without a deadline, or once it has passed. */
  metDeadline?: boolean;
}

/** Plans daily until every project ends, and keeps what was known on the days `askOn`. */
export function liveToTheEnd(start: Facts, first: string, habits: Habits, seed: number, askOn: number[]) {
  const projects = start.settings.tasks.filter(isProject);
  const dates = askOn.map((index) => addDays(first, index));
  const asked: { facts: Facts; plan: Plan }[] = [];
  const policy = allotPolicy(solver, (plan, facts) => {
    if (dates.includes(plan.days[0].date)) asked.push({ facts, plan });
  });
  const finishes: Record<string, string | undefined> = {};
  for (let [index, facts] = [0, start]; projects.some(({ id }) => !finishes[id]); index++) {
    if (index > 365) throw new Error(`A project never ends with seed ${seed}.`);
    const life = live(facts, addDays(first, index), 1, policy, () =>
      drawLuck(start.settings, habits, seed, index),
    );
    facts = life.facts;
    for (const project of projects) finishes[project.id] ??= finishOf(life, project);
  }
  return { asked, finishes };
}

export function judgeForecasts({ asked, finishes }: ReturnType<typeof liveToTheEnd>): Trial[] {
  return asked.flatMap(({ facts, plan }) =>
    forecastProjects(facts, plan).map((forecast) => {
      const end = finishes[forecast.task]!;
      const { deadline } = facts.settings.tasks.find(({ id }) => id === forecast.task)!;
      return {
        forecast,
        held: forecast.earliest! <= end && end <= forecast.latest!,
        metDeadline: deadline && deadline >= plan.days[0].date ? end <= deadline : undefined,
      };
    }),
  );
}
