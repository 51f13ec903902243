import type { DayRecord } from './facts';
import { HOURS_EPSILON, hoursOf } from './hours';
import type { Plan } from './plan';
import { findTask, type Settings } from './settings';
import { isProject, type Project } from './task';

export interface ProjectProgress {
  project: Project;
  /** Today's hours included. */
  done: number;
  isFinished: boolean;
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
