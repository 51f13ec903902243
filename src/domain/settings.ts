import type { ClockTime, TimeRange } from './clock';
import type { Day, Weekday } from './day';
import { isProject, type Project, type Task, type TaskId } from './task';

export interface Budgets {
  hours: number;
  energy: number;
  emotion: number;
  hoursByDay: Partial<Record<Weekday, number>>;
  hoursByDate: Record<Day, number>;
}

/** The part of a day that is free to plan. */
export type PlanningHours = TimeRange;

/** Time that is already spoken for: on one `date`, or weekly on `days`. */
export interface Commitment extends TimeRange {
  name: string;
  date?: Day;
  days?: Weekday[];
  /** Its hours count as this task's. */
  task?: TaskId;
}

/** The user's last word: exactly these hours of a task on a date. Zero is "not today". */
export interface Override {
  date: Day;
  task: TaskId;
  hours: number;
}

export interface RecoveryScenarios {
  recoveryHours: number[];
  probabilities: number[];
}

export interface AfternoonScenarios {
  energyFactors: number[];
  probabilities: number[];
}

export interface Weights {
  immigration: number;
  income: number;
  capital: number;
  optionality: number;
  energyCost: number;
  emotionCost: number;
}

export interface Dynamics {
  discount: number;
  stress: number;
  immigrationDecay: number;
  incomeGrowth: number;
  capitalGrowth: number;
  optionalityGrowth: number;
}

export const RISK_MODES = ['reserve', 'expected', 'cvar'] as const;

export interface Risk {
  mode: (typeof RISK_MODES)[number];
  /** In [0, 1). Only `cvar` reads it. */
  alpha: number;
}

export interface SolverSettings {
  /** Relative gap at which a search stops. */
  gap: number;
  /** Seconds for the whole plan. */
  timeLimit: number;
}

export interface Settings {
  horizon: number;
  step: number;
  weekStarts: Weekday;
  pacing: boolean;
  dayStarts: ClockTime;
  daysOff: Day[];
  started?: Day;
  budgets: Budgets;
  planningHours?: PlanningHours;
  /** Comes before `planningHours`. */
  planningHoursByDay?: Partial<Record<Weekday, PlanningHours>>;
  commitments?: Commitment[];
  /** Today lists hours with no start times. */
  hideTimes?: boolean;
  tasks: Task[];
  keyProject?: TaskId;
  overrides: Override[];
  scenarios: RecoveryScenarios;
  weights: Weights;
  dynamics: Dynamics;
  risk: Risk;
  afternoon?: AfternoonScenarios;
  solver: SolverSettings;
}

export function findTask(settings: Settings, id: TaskId | undefined): Task | undefined {
  return settings.tasks.find((task) => task.id === id);
}

export function activeTasks(settings: Settings): Task[] {
  return settings.tasks.filter((task) => !task.archived);
}

export function keyProjectOf(settings: Settings): Project | undefined {
  const task = findTask(settings, settings.keyProject);
  return task && isProject(task) && !task.archived ? task : undefined;
}

export function withTask(settings: Settings, id: TaskId, change: Partial<Task>): Settings {
  return {
    ...settings,
    tasks: settings.tasks.map((task) => (task.id === id ? { ...task, ...change } : task)),
  };
}

/** Sets the override for a task and date, or lifts it when `hours` is undefined. */
export function withOverride(
  settings: Settings,
  date: Day,
  task: TaskId,
  hours: number | undefined,
): Settings {
  const others = settings.overrides.filter((override) => override.date !== date || override.task !== task);
  return { ...settings, overrides: hours === undefined ? others : [...others, { date, task, hours }] };
}

export function overrideOn(settings: Settings, date: Day, task: TaskId): Override | undefined {
  return settings.overrides.find((override) => override.date === date && override.task === task);
}
