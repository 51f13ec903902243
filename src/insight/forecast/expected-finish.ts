import { addDays, type Day } from '../../domain/day';
import { HOURS_EPSILON } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { findTask, type Settings } from '../../domain/settings';
import { isProject, type TaskId } from '../../domain/task';
import { roadOf } from './course';
import { AS_PLANNED, endOf, futureOf } from './future';

export { FURTHEST_DAYS } from './course';

/** `planned` is inside the horizon, `estimated` past it. `stalled`: at this pace there is no end in sight. */
export type ExpectedFinish =
  { kind: 'finished' | 'stalled'; date?: undefined } | { kind: 'planned' | 'estimated'; date: Day };

/** When a project ends if the plan is followed and no day is lost. Every finish date that is shown is this one. */
export function expectedFinish(settings: Settings, plan: Plan, id: TaskId): ExpectedFinish {
  const project = findTask(settings, id);
  const outlook = plan.projects.find(({ task }) => task === id);
  if (!project || !isProject(project) || !outlook) return { kind: 'stalled' };
  if (outlook.doneBefore >= project.totalHours - HOURS_EPSILON) return { kind: 'finished' };
  if (outlook.finish) return { kind: 'planned', date: outlook.finish };

  const outlasting = new Set(plan.projects.flatMap(({ task, finish }) => (finish ? [] : task)));
  const road = roadOf(
    settings,
    [],
    plan,
    (other) => other === project || (!other.todo && outlasting.has(other.id)),
  );
  const place = road.courses.findIndex((course) => course.project === project);
  const end = place < 0 ? Infinity : endOf(road.courses[place], futureOf(road, AS_PLANNED)[place]);
  return end < Infinity ? { kind: 'estimated', date: addDays(plan.days[0].date, end) } : { kind: 'stalled' };
}
