import { daysFrom, daysBetween, isDay, type Day } from './day';
import { HOURS_EPSILON } from './hours';
import type { Settings } from './settings';
import { isAllowedOn, isProject, type Task } from './task';

/** The three kinds of thing that a user adds. To the planner, a to-do is a small project. */
export type TaskKind = 'todo' | 'habit' | 'project';

/** How much of a habit there is: so many sessions of one length, or so many hours however they fall. */
export type Rhythm = { times: number; hours: number } | { weekly: number };

const LONGEST_SITTING = 2;
const SHORTEST_PART = 1;
const USUAL_BLOCK = { min: 0.5, max: 2 };
/** Leaves room to make up for a lost day. */
const CATCH_UP = 1.4;
const LONGEST_RUN_UP = 3650;

export function kindOf(task: Task): TaskKind {
  if (!isProject(task)) return 'habit';
  return task.todo ? 'todo' : 'project';
}

export function upToStep(hours: number, step: number): number {
  return step > 0 ? Number((Math.ceil(hours / step - HOURS_EPSILON) * step).toFixed(6)) : hours;
}

/** The longest block with which `hours` fit into `days`, with some to spare. */
function longestBlock(hours: number, days: number, atLeast: number): number {
  return Math.min(
    24,
    Math.max(atLeast, Math.min(hours, upToStep((CATCH_UP * hours) / Math.max(1, days), 0.5))),
  );
}

/** The longest block that lets a to-do or project do the hours `left` by its deadline. */
export function blockForDeadline(task: Task, left: number, today: Day, atLeast: number): number {
  // A date that is still being typed may be no date at all.
  if (task.deadline === undefined || !isDay(task.deadline) || task.deadline < today) return atLeast;
  const dates = daysFrom(today, Math.min(LONGEST_RUN_UP, daysBetween(today, task.deadline) + 1));
  return longestBlock(left, dates.filter((date) => isAllowedOn(task, date, [])).length, atLeast);
}

/** One sitting up to two hours. More is split into such sittings, or longer ones if it is due too soon for that. */
export function todoBlocks(task: Task, left: number, today: Day): Pick<Task, 'min' | 'max'> {
  return left <= LONGEST_SITTING
    ? { min: left, max: LONGEST_SITTING }
    : { min: SHORTEST_PART, max: blockForDeadline(task, left, today, LONGEST_SITTING) };
}

/** Reads a habit's blocks and weekly bounds as its rhythm. */
export function rhythmOf({ min, max, dailyMin, weeklyMin, weeklyMax, days }: Task): Rhythm {
  if (dailyMin > 0 && dailyMin * days.length >= weeklyMin) return { times: days.length, hours: dailyMin };
  const times = Math.round(weeklyMin / max);
  const isSessions = min === max && times > 0 && Math.abs(times * max - weeklyMin) < HOURS_EPSILON;
  return isSessions && times <= 7 && weeklyMax !== undefined ? { times, hours: max } : { weekly: weeklyMin };
}

/** The habit with this rhythm. What need not change stays. */
export function withRhythm(task: Task, rhythm: Rhythm, step: number): Task {
  const before = rhythmOf(task);
  if ('times' in rhythm) {
    const hours = Math.max(1, Math.round(rhythm.hours * 60)) / 60;
    const week = Number((rhythm.times * hours).toFixed(6));
    // A missed day of a daily habit is gone. As a weekly minimum it would be owed, with no day to make it up on.
    return rhythm.times === task.days.length
      ? { ...task, min: hours, max: hours, dailyMin: hours, weeklyMin: 0, weeklyMax: undefined }
      : { ...task, min: hours, max: hours, dailyMin: 0, weeklyMin: week, weeklyMax: week };
  }
  const { weekly } = rhythm;
  const kept =
    'times' in before ? { ...task, ...USUAL_BLOCK, dailyMin: 0, weeklyMin: 0, weeklyMax: 0 } : task;
  // With no minimum there was only a ceiling, which stays unless it is passed.
  const most = kept.weeklyMin > 0 ? weekly + (kept.weeklyMax ?? 0) - kept.weeklyMin : (kept.weeklyMax ?? 0);
  return {
    ...kept,
    min: weekly > 0 ? Math.min(kept.min, weekly) : kept.min,
    max: longestBlock(weekly, task.days.length, kept.max),
    weeklyMin: weekly,
    weeklyMax: kept.weeklyMax === undefined ? undefined : Math.max(upToStep(weekly, step), most),
  };
}

/** The habit so many times a week, or by its weekly hours if `times` is undefined. */
export function withTimesAWeek(task: Task, times: number | undefined, step: number): Task {
  const now = rhythmOf(task);
  if (times === undefined) {
    return 'times' in now ? withRhythm(task, { weekly: now.times * now.hours }, step) : task;
  }
  const hours = 'times' in now ? now.hours : Math.min(24, now.weekly / times) || 1;
  return withRhythm(task, { times: Math.min(times, task.days.length), hours }, step);
}

/** The open habits and projects: what a list or a choice offers, where to-dos would crowd it. */
export function lastingTasks({ tasks }: Settings): Task[] {
  return tasks.filter((task) => !task.archived && !task.todo);
}
