import { addDays, daysBetween, type Day } from '../../domain/day';
import { HOURS_EPSILON } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { findTask, type Settings } from '../../domain/settings';
import { isProject, type Task, type TaskId } from '../../domain/task';
import { FURTHEST_DAYS, roadOf } from './course';
import { AS_PLANNED, endOf, futureOf } from './future';

export { FURTHEST_DAYS } from './course';

/** `planned` is inside the horizon, `estimated` past it. `stalled`: at this pace there is no end in sight. */
export type ExpectedFinish =
  { kind: 'finished' | 'stalled'; date?: undefined } | { kind: 'planned' | 'estimated'; date: Day };

const NEAR_DAYS = 28;

/** When a project ends if the plan is followed and no day is lost. Every finish date that is shown is this one. */
export function expectedFinish(settings: Settings, plan: Plan, id: TaskId): ExpectedFinish {
  const project = findTask(settings, id);
  const outlook = plan.projects.find(({ task }) => task === id);
  if (!project || !isProject(project) || !outlook) return { kind: 'stalled' };
  if (outlook.doneBefore >= project.totalHours - HOURS_EPSILON) return { kind: 'finished' };
  if (outlook.finish) return { kind: 'planned', date: outlook.finish };

  const outlasting = new Set(plan.projects.flatMap(({ task, finish }) => (finish ? [] : task)));
  const isFollowed = (other: Task): boolean => other === project || (!other.todo && outlasting.has(other.id));
  const today = plan.days[0].date;
  const dues = settings.tasks.filter(isFollowed).map(({ deadline = today }) => daysBetween(today, deadline));
  // Today waits for this, and most projects end long before three years are up.
  const near = Math.min(FURTHEST_DAYS, Math.max(plan.days.length, ...dues) + NEAR_DAYS);
  for (const dayCount of [near, FURTHEST_DAYS]) {
    const road = roadOf(settings, [], plan, isFollowed, dayCount);
    const place = road.courses.findIndex((course) => course.project === project);
    const end = place < 0 ? Infinity : endOf(road.courses[place], futureOf(road, AS_PLANNED)[place]);
    // The road's last week is cut short, which would hurry a project that ends in it.
    if (end < dayCount - 7) return { kind: 'estimated', date: addDays(today, end) };
  }
  return { kind: 'stalled' };
}
