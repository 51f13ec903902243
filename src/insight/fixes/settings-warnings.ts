import { usualHoursOn } from '../../domain/calendar';
import { rangeLength } from '../../domain/clock';
import { daysFrom, WEEKDAYS } from '../../domain/day';
import { formatHours, HOURS_EPSILON, roughHours, sum } from '../../domain/hours';
import type { Settings } from '../../domain/settings';
import type { Task, TaskId } from '../../domain/task';
import { lastingTasks } from '../../domain/task-kinds';

/** A hint while editing. None stops a plan: the solve itself says what does not fit. */
export interface Warning {
  kind: 'blocks_exceed_hours' | 'blocks_exceed_energy' | 'weekly_minimums';
  /** Set when one task is the cause. */
  task?: TaskId;
  message: string;
}

const TAKE_TURNS = 'Shorten some blocks if you want every task in one day.';

/** The checks of §11.1, on a usual week. Each message says what to do. */
export function warningsFor(settings: Settings): Warning[] {
  const tasks = lastingTasks(settings);
  const week = usualWeek(settings);
  return [
    // The paper expects every task to fit into one day. In a paced week, tasks are meant to take turns.
    ...(settings.pacing ? [] : blocksAgainstHours(settings, tasks, Math.max(...week))),
    ...(settings.pacing ? [] : blocksAgainstEnergy(settings, tasks)),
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
    `need more than your longest day (${formatHours(longestDay)}). ${TAKE_TURNS}`;
  return [{ kind: 'blocks_exceed_hours', message }];
}

function blocksAgainstEnergy({ budgets }: Settings, tasks: Task[]): Warning[] {
  if (sum(tasks, (task) => task.energy * task.min) <= budgets.energy + HOURS_EPSILON) return [];
  const message = `One short block of every task takes more energy than a day has. ${TAKE_TURNS}`;
  return [{ kind: 'blocks_exceed_energy', message }];
}

function weeklyMinimumAlone({ budgets }: Settings, task: Task, week: number[]): Warning[] {
  const byEnergy = task.energy > 0 ? budgets.energy / task.energy : Infinity;
  const byEmotion = task.emotion > 0 ? budgets.emotion / task.emotion : Infinity;
  const byTimes = task.times?.length ? sum(task.times, rangeLength) : Infinity;
  const room = sum(task.days, (weekday) => {
    const longest = Math.min(task.max, byTimes, week[WEEKDAYS.indexOf(weekday)], byEnergy, byEmotion);
    return longest < task.min ? 0 : longest;
  });
  const most = Math.min(room, task.weeklyMax ?? Infinity);
  if (task.weeklyMin <= most + HOURS_EPSILON) return [];
  const message =
    `${task.name} asks for ${formatHours(task.weeklyMin)} a week, but there is room for ${roughHours(most)}. ` +
    'Ask for less, or give it more days or more time on each.';
  return [{ kind: 'weekly_minimums', task: task.id, message }];
}

function weeklyMinimumsTogether({ budgets }: Settings, tasks: Task[], week: number[]): Warning[] {
  const asked = (task: Task): number => Math.max(task.weeklyMin, task.dailyMin * task.days.length);
  const [hours, hoursFree] = [sum(tasks, asked), sum(week, (each) => each)];
  const openDays = week.filter((each) => each > 0).length;
  const warn = (message: string): Warning[] => [{ kind: 'weekly_minimums', message }];
  if (hours > hoursFree + HOURS_EPSILON) {
    return warn(
      `Your minimums add up to ${formatHours(hours)} a week, and a week has ${formatHours(hoursFree)}. Lower one, or add hours.`,
    );
  }
  if (sum(tasks, (task) => asked(task) * task.energy) > openDays * budgets.energy + HOURS_EPSILON) {
    return warn('Together, your minimums take more energy than a week has. Lower a tiring one.');
  }
  if (sum(tasks, (task) => asked(task) * task.emotion) > openDays * budgets.emotion + HOURS_EPSILON) {
    return warn(
      'Together, your minimums are more draining than a week can bear. Lower a draining one, or add rest.',
    );
  }
  return [];
}
