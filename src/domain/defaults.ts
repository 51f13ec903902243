import type { AfternoonScenarios, Settings } from './settings';
import { taskDefaults, type Task, type TaskDefaults } from './task-fields';

/** What a configuration gets for each field that it leaves out. */
export const DEFAULT_SETTINGS: Settings = {
  horizon: 30,
  step: 0.25,
  weekStarts: 'mon',
  pacing: true,
  dayStarts: '00:00',
  daysOff: [],
  budgets: { hours: 16, energy: 100, emotion: 100, hoursByDay: {}, hoursByDate: {} },
  tasks: [],
  overrides: [],
  scenarios: { recoveryHours: [1, 2, 3, 4], probabilities: [0.4, 0.3, 0.2, 0.1] },
  weights: { immigration: 10, income: 5, capital: 3, optionality: 2, energyCost: 0.1, emotionCost: 0.15 },
  dynamics: {
    discount: 0.98,
    stress: 0.5,
    immigrationDecay: 0.5,
    incomeGrowth: 0.3,
    capitalGrowth: 0.2,
    optionalityGrowth: 0.1,
  },
  risk: { mode: 'reserve', alpha: 0.8 },
  solver: { gap: 0.001, timeLimit: 10 },
};

export const DEFAULT_AFTERNOON: AfternoonScenarios = {
  energyFactors: [0.6, 1, 1.2],
  probabilities: [0.25, 0.5, 0.25],
};

export function makeTask(fields: Omit<Task, keyof TaskDefaults> & Partial<TaskDefaults>): Task {
  return { ...taskDefaults(), ...fields };
}
