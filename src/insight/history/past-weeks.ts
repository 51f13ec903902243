import { addDays, daysBetween, daysFrom, weekStartOf, type Day } from '../../domain/day';
import { projectHoursBefore, startedOn, type DayRecord, type Facts } from '../../domain/facts';
import { hoursOf, sum } from '../../domain/hours';
import { activeTasks } from '../../domain/settings';
import { isProject, type Task, type TaskId } from '../../domain/task';
import { dayCounter, weeklyNeed } from '../../domain/weeks';

export interface PastWeek {
  start: Day;
  /** Only the tasks that asked for something that week. */
  minimums: { task: TaskId; need: number; done: number; met: boolean }[];
}

/** Less than a minute short is met. */
const TOLERANCE = 1 / 120;

/** The last `count` weeks that ended before today, oldest first, judged by today's minimums. */
export function pastWeeks(facts: Facts, today: Day, count = 8): PastWeek[] {
  const { settings, days } = facts;
  const started = startedOn(facts, today);
  const thisWeek = weekStartOf(today, settings.weekStarts);
  const lived = daysBetween(weekStartOf(started, settings.weekStarts), thisWeek) / 7;
  const length = Math.max(0, Math.min(count, lived));
  const countDays = dayCounter(facts, today);
  return Array.from({ length }, (_, index) => {
    const start = addDays(thisWeek, 7 * (index - length));
    const dates = daysFrom(start, 7);
    const records = days.filter(({ date }) => date >= start && date <= dates[6]);
    const minimums = activeTasks(settings).map((current) => {
      const task = asItStood(current, start, days);
      const left = isProject(task) ? task.totalHours - projectHoursBefore(task, days, start) : Infinity;
      const need = weeklyNeed(task, countDays(task, dates), left);
      const done = sum(records, (record) => hoursOf(record.done, task.id));
      return { task: task.id, need, done, met: done >= need - TOLERANCE };
    });
    return { start, minimums: minimums.filter(({ need }) => need > TOLERANCE) };
  });
}

/** Letting a week go moves a task's start to the week after. The weeks before that one still count. */
function asItStood(task: Task, weekStart: Day, days: readonly DayRecord[]): Task {
  if (!task.started || daysBetween(weekStart, task.started) <= 7) return task;
  const firstLogged = days.find(({ done }) => hoursOf(done, task.id) > 0)?.date;
  return firstLogged && firstLogged < task.started ? { ...task, started: firstLogged } : task;
}
