import { weekStartOf, type Day } from '../../domain/day';
import { projectHoursBefore, type Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, type HoursByTask } from '../../domain/hours';
import { activeTasks, keyProjectOf } from '../../domain/settings';
import { isProject, type Project, type Task } from '../../domain/task';
import { hourValue, rateOf } from '../../domain/utility';

export function hoursThisWeek({ settings, days }: Facts, task: Task, today: Day): number {
  const start = weekStartOf(today, settings.weekStarts);
  return sum(days, ({ date, done }) => (date >= start && date < today ? hoursOf(done, task.id) : 0));
}

export function projectHoursLeft({ days }: Facts, task: Task, today: Day): number {
  return isProject(task) ? Math.max(0, task.totalHours - projectHoursBefore(task, days, today)) : Infinity;
}

/** The key project's progress once `hours` are done today; undefined without one. */
export function progressWith(facts: Facts, today: Day, hours: HoursByTask): number | undefined {
  const key = keyProjectOf(facts.settings);
  if (!key) return undefined;
  const left = projectHoursLeft(facts, key, today) - hoursOf(hours, key.id);
  return left > 0 ? 1 - left / key.totalHours : 1;
}

/** The value of an hour to someone who is living the day, so that no day counts for less than another. */
export function worthToday(facts: Facts, today: Day, hours: HoursByTask, task: Task): number {
  return hourValue(rateOf(facts.settings, task, 1), progressWith(facts, today, hours) ?? 1);
}

/** The project that an analysis reports on: the key project, or else the first that is unfinished. */
export function followedProject(facts: Facts, today: Day): Project | undefined {
  const unfinished = activeTasks(facts.settings)
    .filter(isProject)
    .filter((project) => projectHoursLeft(facts, project, today) > HOURS_EPSILON);
  return unfinished.find(({ id }) => id === facts.settings.keyProject) ?? unfinished.at(0);
}
