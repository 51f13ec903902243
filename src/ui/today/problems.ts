import type { DayRecord } from '../../domain/facts';
import type { Plan, Shortfall } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { isSameProblem } from '../../insight/what-if/plan-differences';
import { projectsInPlan } from './day-view';

/** The first shortfall of each task and kind: one fix ends all of them together. */
export function problemsIn({ shortfalls }: Plan): Shortfall[] {
  return shortfalls.filter(
    (each, index) => shortfalls.findIndex((other) => isSameProblem(other, each)) === index,
  );
}

/** A project that has been finished since today's plan was made is short of nothing. */
export function openProblems(settings: Settings, plan: Plan, today: DayRecord): Shortfall[] {
  const finished = projectsInPlan(settings, plan, today).filter(({ isFinished }) => isFinished);
  return problemsIn(plan).filter(({ task }) => !finished.some(({ project }) => project.id === task));
}
