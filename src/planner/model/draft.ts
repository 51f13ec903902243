import { LinearModel, type Column, type Row, type Term } from '../../solver/linear-model';
import type { Problem, Stretch } from '../problem/problem';
import type { Schedule } from '../problem/schedule';
import type { Reach } from './reach';

/** Hours this close to a choice's value are on it; GLPK's integers are this loose. */
export const FIT_TOLERANCE = 2e-4;

/** A discrete decision: a few integer columns that are relaxed, searched or pinned together. */
export interface Choice {
  name: string;
  family: 'block' | 'order' | 'placement' | 'morning' | 'heavy_day' | 'halfway' | 'finishing';
  slot: number;
  task?: number;
  /** Each column's upper bound. */
  uppers: number[];
  /** The columns' values that come closest to a schedule. */
  nearest(schedule: Schedule): number[];
  /** Whether a schedule found with this choice relaxed is right all the same. */
  fits(schedule: Schedule): boolean;
}

/** `pinned` takes the values nearest to the reference. */
export type Treatment = 'relaxed' | 'open' | 'pinned';
export type Policy = (choice: Choice) => Treatment;

export interface DraftOptions {
  /** The days to decide. Earlier ones stay as in the reference. */
  stretch: Stretch;
  /** The schedule to expand the objective around, start from and pin to. */
  reference: Schedule;
  policy: Policy;
  segmentError: number;
  /** False once some schedule is known to meet every daily minimum, which spares a few integers. */
  mayMissDaily: boolean;
}

/** A model under construction, and the handles by which its families of constraints find each other. */
export class Draft {
  readonly model: LinearModel;
  readonly stretch: Stretch;
  readonly reference: Schedule;
  readonly policy: Policy;
  readonly mayMissDaily: boolean;
  readonly slots: number[];
  /** By slot and task. */
  readonly hours: Column[][] = [];
  readonly morning: Column[] = [];
  /** By project and slot: its hours from today on. */
  readonly done: Column[][] = [];
  /** Where a project's progress passes into a week that starts on `day`. */
  readonly handovers: { task: number; day: number; column: Column; row: Row }[] = [];
  readonly choices: Choice[] = [];
  /** By rank: the hours by which each goal is missed. */
  readonly missed: Column[][];
  readonly lostToAfternoons: Column[] = [];
  /** By slot and recovery: the utility that it costs, beyond the next shorter one. */
  readonly losses: Term[][][] = [];

  constructor(
    readonly problem: Problem,
    readonly reach: Reach,
    { stretch, reference, policy, segmentError, mayMissDaily }: DraftOptions,
  ) {
    this.model = new LinearModel(segmentError);
    this.stretch = stretch;
    this.reference = reference;
    this.policy = policy;
    this.mayMissDaily = mayMissDaily;
    this.slots = [...problem.slotDays.keys()].filter((slot) => this.covers(problem.slotDays[slot]));
    this.missed = Array.from({ length: problem.ranks }, () => []);
  }

  covers(day: number): boolean {
    return day >= this.stretch.from && day <= this.stretch.to;
  }

  /** Notes a choice, and says how this model treats it. */
  offer(choice: Choice): Treatment {
    this.choices.push(choice);
    return this.policy(choice);
  }

  columnsOf(choice: Choice, treatment: Treatment): Column[] {
    return choice.nearest(this.reference).map((value, part) => {
      const name = part === 0 ? choice.name : `${choice.name}_${part}`;
      if (treatment === 'pinned') return this.model.column(name, value, value);
      const column = this.model.column(name, 0, choice.uppers[part], value);
      column.integer = treatment === 'open';
      return column;
    });
  }

  /** The slot's hours, each weighted by its task's use of a resource. */
  usage(slot: number, resource?: 'energy' | 'emotion'): Term[] {
    const columns = this.hours[slot];
    const perHour = resource && this.problem.perHour[resource];
    const terms: Term[] = [];
    for (let i = 0; i < columns.length; i++)
      if (columns[i].upper > 0) terms.push([columns[i], perHour ? perHour[i] : 1]);
    return terms;
  }
}
