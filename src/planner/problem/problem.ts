import type { Day } from '../../domain/day';
import type { Gap } from '../../domain/gaps';
import type { ShortfallKind, WeeklyMinimum } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import type { Task } from '../../domain/task';
import type { Rate } from '../../domain/utility';
import type { Rooms } from './room';

// The planner counts days and tasks from 0. A "slot" is a day, or one of today's other afternoons,
// which are numbered on from the last day.

/** What the clock allows on a day. */
export interface ClockLimits {
  gaps: Gap[];
  /** By task: the free time that it may use. */
  windows: Gap[][];
  /** By task: its hours that need no place in free time, and the most that can be placed beyond them. */
  settled: number[];
  room: number[];
  /** Tasks that can only be placed in one part of the day, and that part's length. */
  limits: { tasks: number[]; hours: number }[];
}

export interface ProblemDay {
  date: Day;
  /** The hour budget. */
  hours: number;
  busyHours: number;
  energy: { spent: number; scaled: number };
  /** By task: hours that are logged, booked or overruled. They are always valid. */
  fixed: number[];
  /** By task: whether hours may be added. */
  addable: boolean[];
  /** By task: the daily minimum, as far as the day's hours go. */
  dailyNeed: number[];
  rates: Rate[];
  clock: ClockLimits | undefined;
}

/** A run of days; both ends are included. */
export interface Stretch {
  from: number;
  to: number;
}

export interface Week extends Stretch {
  /** By task: hours logged before today, the weekly maximum less those, and the days that count toward its minimum. */
  logged: number[];
  most: number[];
  counted: number[];
}

/** A task's hours over a stretch must reach `share × need − credit`. */
export interface Goal extends Stretch {
  kind: Exclude<ShortfallKind, 'overdue'>;
  task: number;
  need: number;
  share: number;
  credit: number;
  /** The need shrinks to what the project has left when the stretch begins. */
  endsWithProject: boolean;
  /** Lower ranks are served first. */
  rank: number;
}

export interface Recovery {
  hours: number;
  probability: number;
  /** The probability as the risk mode weighs it. */
  weight: number;
}

export interface Afternoon {
  slot: number;
  energyFactor: number;
  probability: number;
}

export interface TwoStages {
  afternoons: Afternoon[];
  /** By task: hours logged today, which belong to the morning. */
  logged: number[];
  /** By task: a morning that takes all it can of today's fixed hours. */
  fixedMorning: number[];
  /** The most that the morning may take, logged hours included. */
  morningRoom: { hours: number; byTask: number[]; energyShare: number };
}

export interface Problem {
  settings: Settings;
  tasks: Task[];
  /** By task. */
  perHour: { energy: number[]; emotion: number[] };
  /** By task: what hours added today are a multiple of; 0 for any amount. */
  steps: number[];
  days: ProblemDay[];
  /** By slot: its day. */
  slotDays: number[];
  weeks: Week[];
  rooms: Rooms;
  /** The tasks that are projects. */
  projects: number[];
  key: number | undefined;
  /** By task: the unfinished project that it comes after, or −1. */
  waitsFor: number[];
  /** By task: project hours done before today, and left from today on (endless for other tasks). */
  doneBefore: number[];
  left: number[];
  goals: Goal[];
  ranks: number;
  /** Projects wanted as early as possible, from the day on which their deadline is behind them. */
  overdue: { task: number; from: number }[];
  thisWeek: WeeklyMinimum[];
  /** Shortest first. */
  recoveries: Recovery[];
  twoStages: TwoStages | undefined;
}

/** The key project's progress g once `planned` more hours are done; 1 without a key project. */
export function progressAt({ key, tasks, doneBefore }: Problem, planned: number): number {
  return key === undefined ? 1 : Math.min(1, (doneBefore[key] + planned) / (tasks[key].totalHours ?? 1));
}

export function dayOf(problem: Problem, slot: number): ProblemDay {
  return problem.days[problem.slotDays[slot]];
}

export function weekOf({ weeks }: Problem, t: number): Week {
  return weeks[Math.floor((t + 6 - weeks[0].to) / 7)] ?? weeks[0];
}

export function isWholeSteps(hours: number, step: number, tolerance = 1e-6): boolean {
  return step === 0 || Math.abs(hours - Math.round(hours / step) * step) < tolerance;
}

export function afternoonOf({ twoStages, slotDays }: Problem, slot: number): Afternoon | undefined {
  if (slotDays[slot] > 0) return undefined;
  return twoStages?.afternoons.find((afternoon) => afternoon.slot === slot);
}

export function hoursDue({ share, need, credit, endsWithProject }: Goal, projectHoursLeft: number): number {
  return share * (endsWithProject ? Math.min(need, projectHoursLeft) : need) - credit;
}

export function wholeHorizon({ days }: Problem): Stretch {
  return { from: 0, to: days.length - 1 };
}
