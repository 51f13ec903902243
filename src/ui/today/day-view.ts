import { energyShareOn, energyTerms, illnessesIn } from '../../domain/capacity';
import { recordOn, type DayRecord } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
import type { Plan, PlanDay } from '../../domain/plan';
import { findTask, type Settings } from '../../domain/settings';
import { isProject, type Project } from '../../domain/task';

export interface ProjectProgress {
  project: Project;
  /** Today's hours included. */
  done: number;
  isFinished: boolean;
}

/** What the day's energy budget would be with no check-in and no illness. */
export function usualEnergy(
  settings: Settings,
  days: readonly DayRecord[],
  { date, budget }: PlanDay,
): number {
  const { spent, scaled } = energyTerms(
    settings,
    recordOn(days, date),
    energyShareOn(illnessesIn(days), date),
  );
  return scaled > 0 ? (settings.budgets.energy * (budget.energy - spent)) / scaled : settings.budgets.energy;
}

/** `plan` is today's, so it already knows the hours of every earlier day. */
export function projectsInPlan(settings: Settings, plan: Plan, record: DayRecord): ProjectProgress[] {
  return plan.projects.flatMap(({ task, doneBefore }) => {
    const project = findTask(settings, task);
    if (!project || !isProject(project) || project.archived) return [];
    const done = doneBefore + hoursOf(record.done, task);
    return { project, done, isFinished: done >= project.totalHours - HOURS_EPSILON };
  });
}
