import * as v from 'valibot';
import { WEEKDAYS } from '../../domain/day';
import { LIMITS } from '../../domain/limits';
import { RISK_MODES, type Commitment, type Settings } from '../../domain/settings';
import { TASK_FIELDS, taskDefaults, type Field, type FieldValues, type Task } from '../../domain/task-fields';
import {
  between,
  CLOCK_TIME,
  DAY,
  fields,
  FLAG,
  keyedBy,
  listOf,
  NAME,
  numberWhere,
  oneOf,
  positive,
  SOME_WEEKDAYS,
  TIME_RANGE,
  WEEKDAY,
  wholeBetween,
  type Rule,
  type RulesFor,
} from '../rules';

export const CONFIG_VERSION = 1;

const HOURS_IN_A_DAY = between(0, 24);
const BUDGET = between(0, 100_000);
const RETURN = between(-1000, 1000);
const WEIGHT = between(0, 10_000);
const GROWTH = between(-1, 100);

export const ENERGY_FACTOR = positive(10);
export const GAP = between(0, 1);
export const TIME_LIMIT = positive(86_400);

function scenarioList(item: Rule<number>): Rule<number[]> {
  return v.pipe(
    listOf(item),
    v.minLength(1, 'Must have at least one entry.'),
    v.maxLength(LIMITS.scenarios, `Must have at most ${LIMITS.scenarios} entries.`),
  );
}

const PROBABILITIES = scenarioList(between(0, 1));

const RULES = {
  name: NAME,
  flag: FLAG,
  day: DAY,
  weekdays: SOME_WEEKDAYS,
  times: v.pipe(
    listOf(TIME_RANGE),
    v.minLength(1, 'Must have at least one part of the day. For any time, leave it out.'),
  ),
  pauses: listOf(fields({ from: DAY, to: v.optional(DAY) })),
  returns: fields({ I: RETURN, Y: RETURN, K: RETURN, O: RETURN }),
} satisfies Partial<RulesFor<FieldValues>>;

function ruleFor(field: Field): Rule<unknown> {
  if (field.is === 'number') return between(field.from, field.to);
  if (field.is === 'whole') return wholeBetween(field.from, field.to);
  return field.is === 'positive' ? positive(field.to) : RULES[field.is];
}

export const TASK = fields(
  Object.fromEntries(
    Object.entries<Field>(TASK_FIELDS).map(([name, field]) => [
      name,
      field.optional ? v.optional(ruleFor(field)) : ruleFor(field),
    ]),
  ) as RulesFor<Task>,
);

/** What a task in a file gets for each field that it may leave out. `place` is its position among the tasks. */
export function defaultsInFile(id: string, place: number): Partial<Task> {
  return { ...taskDefaults(), id, name: id, returns: { I: 0, Y: 0, K: 0, O: 0 }, color: place };
}

const COMMITMENT = fields({
  name: NAME,
  ...TIME_RANGE.entries,
  date: v.optional(DAY),
  days: v.optional(SOME_WEEKDAYS),
  task: v.optional(NAME),
} satisfies RulesFor<Commitment>);

/** Each field's own rule. It also gives files their field names and order. */
export const SETTINGS = fields({
  horizon: wholeBetween(1, LIMITS.horizonDays),
  step: numberWhere((step) => step === 0 || (step >= 0.01 && step <= 24), 'Must be 0, or from 0.01 to 24.'),
  weekStarts: WEEKDAY,
  pacing: FLAG,
  dayStarts: CLOCK_TIME,
  daysOff: listOf(DAY),
  started: v.optional(DAY),
  budgets: fields({
    hours: HOURS_IN_A_DAY,
    energy: BUDGET,
    emotion: BUDGET,
    hoursByDay: fields(v.entriesFromList(WEEKDAYS, v.optional(HOURS_IN_A_DAY))),
    hoursByDate: keyedBy(DAY, HOURS_IN_A_DAY),
  }),
  planningHours: v.optional(TIME_RANGE),
  planningHoursByDay: v.optional(fields(v.entriesFromList(WEEKDAYS, v.optional(TIME_RANGE)))),
  commitments: v.optional(listOf(COMMITMENT)),
  hideTimes: v.optional(FLAG),
  keyProject: v.optional(NAME),
  tasks: listOf(TASK as Rule<Task>),
  overrides: listOf(fields({ date: DAY, task: NAME, hours: HOURS_IN_A_DAY })),
  scenarios: fields({ recoveryHours: scenarioList(HOURS_IN_A_DAY), probabilities: PROBABILITIES }),
  weights: fields({
    immigration: WEIGHT,
    income: WEIGHT,
    capital: WEIGHT,
    optionality: WEIGHT,
    energyCost: WEIGHT,
    emotionCost: WEIGHT,
  }),
  dynamics: fields({
    discount: positive(1),
    stress: between(0, 100),
    immigrationDecay: between(0, 100),
    incomeGrowth: GROWTH,
    capitalGrowth: GROWTH,
    optionalityGrowth: GROWTH,
  }),
  risk: fields({
    mode: oneOf(RISK_MODES),
    alpha: numberWhere((alpha) => alpha >= 0 && alpha < 1, 'Must be at least 0 and below 1.'),
  }),
  afternoon: v.optional(fields({ energyFactors: scenarioList(ENERGY_FACTOR), probabilities: PROBABILITIES })),
  solver: fields({ gap: GAP, timeLimit: TIME_LIMIT }),
} satisfies RulesFor<Settings>);
