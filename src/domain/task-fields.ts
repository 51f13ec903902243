import type { TimeRange } from './clock';
import { WEEKDAYS, type Day, type Weekday } from './day';

/** What an hour gives: progress on the big thing (I), income (Y), long-term capital (K) and options (O). */
export interface Returns {
  I: number;
  Y: number;
  K: number;
  O: number;
}

/** Both ends are included. Without `to`, the pause lasts until it is ended. */
export interface Pause {
  from: Day;
  to?: Day;
}

/** The kinds of value that a field may hold. `formats/config/schema.ts` has the rule for each. */
export interface FieldValues {
  number: number;
  whole: number;
  positive: number;
  name: string;
  flag: boolean;
  day: Day;
  weekdays: Weekday[];
  times: TimeRange[];
  pauses: Pause[];
  returns: Returns;
}

/** A field that has no default and is not optional must be given. */
export type Field = {
  [Kind in keyof FieldValues]: {
    is: Kind;
    byDefault?: FieldValues[Kind];
    optional?: true;
  } & (FieldValues[Kind] extends number ? { from: number; to: number } : unknown);
}[keyof FieldValues];

export const PROJECT_HOURS = 100_000;

const HOURS_IN_A_DAY = { is: 'number', from: 0, to: 24 } as const;
// More than a week has: an impossible minimum is a shortfall, not a mistake.
const HOURS_IN_A_WEEK = { is: 'number', from: 0, to: 10_000 } as const;

/** A task's type, its defaults, its checks and its form in files all follow from this table. */
export const TASK_FIELDS = {
  id: { is: 'name' },
  name: { is: 'name' },
  /** Energy used per hour. */
  energy: { is: 'number', from: 0, to: 10_000 },
  /** Emotional load per hour; negative when the task restores. */
  emotion: { is: 'number', from: -10_000, to: 10_000 },
  /** The shortest and longest block in a day. */
  min: HOURS_IN_A_DAY,
  max: HOURS_IN_A_DAY,
  returns: { is: 'returns' },
  /** Multiplies the returns: how much the user says that it matters. */
  priority: { is: 'number', from: 0, to: 100, byDefault: 1 },
  dailyMin: { ...HOURS_IN_A_DAY, byDefault: 0 },
  weeklyMin: { ...HOURS_IN_A_WEEK, byDefault: 0 },
  weeklyMax: { ...HOURS_IN_A_WEEK, optional: true },
  days: { is: 'weekdays', byDefault: [...WEEKDAYS] },
  /** The only parts of a day in which it may be planned. */
  times: { is: 'times', optional: true },
  /** The first date on which it may be planned. */
  notBefore: { is: 'day', optional: true },
  /** It is planned only from the day after the project with this id ends. */
  after: { is: 'name', optional: true },
  pauses: { is: 'pauses', byDefault: [] },
  /** For a task added later than the rest: its weekly minimum counts from here. */
  started: { is: 'day', optional: true },
  /** Never planned again, but its history stays. */
  archived: { is: 'flag', byDefault: false },
  /** Index into the palette. */
  color: { is: 'whole', from: 0, to: 9999, byDefault: 0 },
  /** Makes the task a project. */
  totalHours: { is: 'positive', from: 0, to: PROJECT_HOURS, optional: true },
  /** Project hours done before the log begins. */
  doneHours: { is: 'number', from: 0, to: PROJECT_HOURS, byDefault: 0 },
  deadline: { is: 'day', optional: true },
  /** A project that is ticked off whole. */
  todo: { is: 'flag', optional: true },
  /** The day on which the user marked it finished. A finished task is also archived. */
  finished: { is: 'day', optional: true },
} satisfies Record<string, Field>;

type Fields = typeof TASK_FIELDS;
type Values = { [Name in keyof Fields]: FieldValues[Fields[Name]['is']] };
type NamesWith<Mark> = { [Name in keyof Fields]: Fields[Name] extends Mark ? Name : never }[keyof Fields];
type Optional = NamesWith<{ optional: true }>;

export interface Task extends Omit<Values, Optional>, Partial<Pick<Values, Optional>> {}

export type TaskDefaults = Pick<Task, NamesWith<{ byDefault: unknown }>>;

export function taskDefaults(): TaskDefaults {
  const defaults = Object.entries(TASK_FIELDS).flatMap(([name, field]) =>
    'byDefault' in field
      ? [[name, Array.isArray(field.byDefault) ? [...field.byDefault] : field.byDefault]]
      : [],
  );
  return Object.fromEntries(defaults);
}
