import { usualHoursOn } from '../../domain/calendar';
import { daysFrom, WEEKDAYS } from '../../domain/day';
import { formatHours, HOURS_EPSILON, sum } from '../../domain/hours';
import { activeTasks, type Settings } from '../../domain/settings';
import type { Task, TaskId } from '../../domain/task';

/** A hint while editing. None stops a plan: the solve itself says what does not fit. */
export interface Warning {
  kind: 'blocks_exceed_hours' | 'blocks_exceed_energy' | 'weekly_minimums';
  /** Set when one task is the cause. */
  task?: TaskId;
  message: string;
}

/** The three checks of §11.1, on a usual week. */
export function warningsFor(settings: Settings): Warning[] {
  const tasks = activeTasks(settings);
  const week = usualWeek(settings);
  return [
    ...blocksAgainstHours(settings, tasks, Math.max(...week)),
    ...blocksAgainstEnergy(settings, tasks),
    ...tasks.flatMap((task) => weeklyMinimumAlone(settings, task, week)),
    ...weeklyMinimumsTogether(settings, tasks, week),
  ];
}

/** Hours by weekday, Monday first, without exceptions by date. */
function usualWeek(settings: Settings): number[] {
  const usual = { ...settings, budgets: { ...settings.budgets, hoursByDate: {} } };
  const fromAMonday = daysFrom('2024-01-01', 7);
  return fromAMonday.map((date) => usualHoursOn(usual, date));
}

function blocksAgainstHours(settings: Settings, tasks: Task[], longestDay: number): Warning[] {
  const blocks = sum(tasks, (task) => task.min);
  const recovery = Math.max(...settings.scenarios.recoveryHours);
  if (blocks + recovery <= longestDay + HOURS_EPSILON) return [];
  const message =
    `One short block of every task (${formatHours(blocks)}) and a long recovery (${formatHours(recovery)}) ` +
    `need more than your longest day (${formatHours(longestDay)}), so tasks will take turns.`;
  return [{ kind: 'blocks_exceed_hours', message }];
}

function blocksAgainstEnergy({ budgets }: Settings, tasks: Task[]): Warning[] {
  if (sum(tasks, (task) => task.energy * task.min) <= budgets.energy + HOURS_EPSILON) return [];
  const message = 'One short block of every task takes more energy than a day has, so tasks will take turns.';
  return [{ kind: 'blocks_exceed_energy', message }];
}

function weeklyMinimumAlone({ budgets }: Settings, task: Task, week: number[]): Warning[] {
  const byEnergy = task.energy > 0 ? budgets.energy / task.energy : Infinity;
  const byEmotion = task.emotion > 0 ? budgets.emotion / task.emotion : Infinity;
  const room = sum(task.days, (weekday) => {
    const longest = Math.min(task.max, week[WEEKDAYS.indexOf(weekday)], byEnergy, byEmotion);
    return longest < task.min ? 0 : longest;
  });
  const most = Math.min(room, task.weeklyMax ?? Infinity);
  if (task.weeklyMin <= most + HOURS_EPSILON) return [];
  const message = `${task.name} asks for ${formatHours(task.weeklyMin)} a week, but its days and blocks leave room for ${formatHours(most)}.`;
  return [{ kind: 'weekly_minimums', task: task.id, message }];
}

function weeklyMinimumsTogether({ budgets }: Settings, tasks: Task[], week: number[]): Warning[] {
  const asked = (task: Task): number => Math.max(task.weeklyMin, task.dailyMin * task.days.length);
  const [hours, hoursFree] = [sum(tasks, asked), sum(week, (each) => each)];
  const openDays = week.filter((each) => each > 0).length;
  const warn = (message: string): Warning[] => [{ kind: 'weekly_minimums', message }];
  if (hours > hoursFree + HOURS_EPSILON) {
    return warn(
      `Your minimums add up to ${formatHours(hours)} a week, and a week has ${formatHours(hoursFree)}.`,
    );
  }
  if (sum(tasks, (task) => asked(task) * task.energy) > openDays * budgets.energy + HOURS_EPSILON) {
    return warn('Together, your minimums take more energy than a week has.');
  }
  if (sum(tasks, (task) => asked(task) * task.emotion) > openDays * budgets.emotion + HOURS_EPSILON) {
    return warn('Together, your minimums are more draining than a week can bear.');
  }
  return [];
}
