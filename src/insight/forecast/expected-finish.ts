import { addDays, type Day } from '../../domain/day';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { findTask, type Settings } from '../../domain/settings';
import { isAllowedOn, isProject, type TaskId } from '../../domain/task';
import { DEADLINE_MARGIN_DAYS } from '../../domain/weeks';
import { eagerUntil } from './eagerness';

/** `planned` is inside the horizon, `estimated` past it. `stalled`: at this pace there is no end in sight. */
export type ExpectedFinish =
  { kind: 'finished' | 'stalled'; date?: undefined } | { kind: 'planned' | 'estimated'; date: Day };

/** No finish is looked for further ahead than this. */
export const FURTHEST_DAYS = 1095;
/** The plan's last days, whose pace is taken to go on. */
export const CLOSING_DAYS = 14;

/** When a project ends if the plan is followed, and its closing pace is kept up afterwards. */
export function expectedFinish(settings: Settings, plan: Plan, id: TaskId): ExpectedFinish {
  const project = findTask(settings, id);
  const outlook = plan.projects.find(({ task }) => task === id);
  if (!project || !isProject(project) || !outlook) return { kind: 'stalled' };
  if (outlook.doneBefore >= project.totalHours - HOURS_EPSILON) return { kind: 'finished' };
  if (outlook.finish) return { kind: 'planned', date: outlook.finish };

  const isOpen = (date: Day): boolean => isAllowedOn(project, date, settings.daysOff);
  const closing = plan.days.filter(({ date }) => isOpen(date)).slice(-CLOSING_DAYS);
  const leastPace = project.weeklyMin / project.days.length;
  const pace =
    closing.length > 0 ? sum(closing, (day) => hoursOf(day.hours, id)) / closing.length : leastPace;
  const last = plan.days[plan.days.length - 1].date;
  // The planner speeds up for a deadline that it can still meet.
  const isLate = plan.shortfalls.some(({ task, kind }) => task === id && kind === 'deadline');
  const due = project.deadline && project.deadline > last && !isLate ? project.deadline : undefined;
  const aim = due && addDays(due, settings.pacing ? -DEADLINE_MARGIN_DAYS : 0);
  const eager = project.deadline && !due ? Infinity : eagerUntil(settings, project);
  let done = outlook.doneBefore + sum(plan.days, (day) => hoursOf(day.hours, id));
  for (let ahead = 1; ahead <= FURTHEST_DAYS; ahead++) {
    const date = addDays(last, ahead);
    if (isOpen(date)) done += done < eager ? pace : Math.min(pace, leastPace);
    if (done >= project.totalHours - HOURS_EPSILON || (aim && date >= aim && pace > 0))
      return { kind: 'estimated', date };
  }
  return { kind: 'stalled' };
}
