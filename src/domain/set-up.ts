import { minutesOf, rangeLength, timeFromMinutes, type TimeRange } from './clock';
import { MEALS } from './commitments';
import { WEEKDAYS } from './day';
import { keyProjectOf, withTask, type Budgets, type Commitment, type Settings } from './settings';
import type { Project, Task, TaskId } from './task';

/** What a new user says, to make a template their own. */
export interface SetUpAnswers {
  project: Pick<Project, 'name' | 'totalHours' | 'doneHours' | 'deadline'>;
  /** The other tasks that are kept, with their names. */
  names: ReadonlyMap<TaskId, string>;
  weekdays: TimeRange;
  weekend: TimeRange;
  hours: number;
  keepsMeals: boolean;
}

function sharedHours(one: TimeRange, other: TimeRange): number {
  const starts = [one, other].map(({ from }) => minutesOf(from) / 60);
  return Math.min(starts[0] + rangeLength(one), starts[1] + rangeLength(other)) - Math.max(...starts);
}

/** A template's times of day are a guess. They go if the user's day has too little of them for the task's week. */
function fitted(task: Task, day: TimeRange): Task {
  const needed = Math.max(task.min, task.weeklyMin / task.days.length);
  return task.times?.every((range) => sharedHours(range, day) < needed)
    ? { ...task, times: undefined }
    : task;
}

/** A day that was no longer than the usual one does not become longer than it. */
export function withUsualHours(budgets: Budgets, hours: number): Budgets {
  const hoursByDay = WEEKDAYS.flatMap((day) => {
    const own = budgets.hoursByDay[day];
    return own === undefined ? [] : [[day, own <= budgets.hours ? Math.min(own, hours) : own] as const];
  });
  return { ...budgets, hours, hoursByDay: Object.fromEntries(hoursByDay) };
}

function hasRoom({ min, times }: Task, stretches: TimeRange[]): boolean {
  return stretches.some((stretch) =>
    (times ?? [stretch]).some((range) => sharedHours(range, stretch) >= min),
  );
}

/** A meal is left to the user if it lies near an end of the day, or would leave a task no room for its block. */
function mealsIn(day: TimeRange, tasks: Task[]): typeof MEALS {
  let stretches = [day];
  return MEALS.filter(({ from, to }) => {
    const around = { from: timeFromMinutes(minutesOf(from) - 60), to: timeFromMinutes(minutesOf(to) + 60) };
    const last = stretches[stretches.length - 1];
    const split = [...stretches.slice(0, -1), { from: last.from, to: from }, { from: to, to: last.to }];
    const isKept =
      sharedHours(around, day) >= rangeLength(around) &&
      tasks.every((task) => hasRoom(task, split) || !hasRoom(task, stretches));
    if (isKept) stretches = split;
    return isKept;
  });
}

function weeklyMeals({ weekdays, weekend }: SetUpAnswers, tasks: Task[]): Commitment[] {
  return MEALS.flatMap((meal) => {
    const days = WEEKDAYS.filter((_, day) => mealsIn(day < 5 ? weekdays : weekend, tasks).includes(meal));
    return days.length > 0 ? { ...meal, days } : [];
  });
}

export function withSetUp(template: Settings, answers: SetUpAnswers): Settings {
  const { project, names, weekdays, weekend, hours, keepsMeals } = answers;
  const key = keyProjectOf(template) as Project;
  const tasks = template.tasks
    .filter((task) => task === key || names.has(task.id))
    .map((task) => fitted({ ...task, name: names.get(task.id) ?? task.name }, weekdays));
  const meals = keepsMeals ? weeklyMeals(answers, tasks) : [];
  const settings = {
    ...template,
    tasks,
    budgets: withUsualHours(template.budgets, hours),
    planningHours: weekdays,
    planningHoursByDay: { sat: { ...weekend }, sun: { ...weekend } },
    ...(meals.length > 0 && { commitments: meals }),
  };
  return withTask(settings, key.id, project);
}
