import type { Settings } from '../../domain/settings';
import type { Project } from '../../domain/task';
import { rateOf } from '../../domain/utility';

/**
 * The hours done beyond which the planner leaves a project to its weekly minimum and its deadline.
 * The key project's hours lose value as it nears its end, until one is worth nothing, or more tomorrow.
 */
export function eagerUntil(settings: Settings, project: Project): number {
  if (project.id !== settings.keyProject || (project.weeklyMin === 0 && !project.deadline)) return Infinity;
  const [today, tomorrow] = [rateOf(settings, project, 1), rateOf(settings, project, 2)];
  /** The share left at which `steady + urgent × left` falls to 0. */
  const breakEven = (steady: number, urgent: number): number => (urgent > 0 ? -steady / urgent : 0);
  const left = Math.max(
    breakEven(today.steady, today.urgent),
    breakEven(today.steady - tomorrow.steady, today.urgent - tomorrow.urgent),
  );
  return project.totalHours * (1 - left);
}
