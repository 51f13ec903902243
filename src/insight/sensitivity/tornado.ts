import type { HoursByTask } from '../../domain/hours';
import type { TaskId } from '../../domain/task';
import type { ExpectedFinish } from '../forecast/expected-finish';

/** The parameters of §9.3, in plain words. `low` and `high` name a bar's two ends. */
export const PARAMETERS = {
  stress: { label: 'Stress from unfinished work', low: 'Half', high: 'Half as much again' },
  energy_cost: { label: 'Cost of tiredness', low: 'Half', high: 'Half as much again' },
  emotion_cost: { label: 'Cost of emotional load', low: 'Half', high: 'Half as much again' },
  project_weight: { label: 'Importance of the key project', low: 'Half', high: 'Half as much again' },
  recovery: { label: 'Chance of a long recovery', low: 'Less likely', high: 'More likely' },
} as const;

export type Parameter = keyof typeof PARAMETERS;

export interface Outcome {
  /** Absent when there is no project. */
  finish?: ExpectedFinish;
  /** Hours in the coming seven days. */
  weeklyHours: HoursByTask;
}

/** One end of a bar: an outcome, and how far it is from the base. */
export interface Swing extends Outcome {
  /** The parameter's value; for `recovery`, the mean recovery in hours. */
  value: number;
  /** Absent unless both plans give a date. */
  daysLater?: number;
  /** The change in the project's weekly hours, or in all tasks' when there is no project. */
  moreHours: number;
  /** Weekly hours gained or lost, summed over all tasks. */
  hoursChanged: number;
}

export interface TornadoBar {
  parameter: Parameter;
  value: number;
  low: Swing;
  high: Swing;
}

export interface Tornado {
  /** The key project, or else the first that is unfinished. */
  project?: TaskId;
  base: Outcome;
  /** Widest first. */
  bars: TornadoBar[];
}
