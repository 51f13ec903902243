import { MS_PER_HOUR } from './clock';
import { between, merged, without, type Gap } from './gaps';
import { hoursOf, type HoursByTask } from './hours';
import { place, PLACING_TOLERANCE, type Need, type Piece } from './placement';
import type { Settings } from './settings';
import type { Task, TaskId } from './task';

// `place` says whether hours can go into a day. This file chooses where, as a sensible person would.

const WORK_BEFORE_BREAK = 2;
const BREAK = 0.25;
/** With a day's energy no higher than this, every effort is followed by a longer break. */
const LOW_ENERGY = 40;
const LONG_BREAK = 0.5;
/** A break is not worth taking with less than this left to do. */
const WORK_AFTER_BREAK = 1;
/** A task is draining if its hours take this share of the emotional budget. */
const DRAINING_SHARE = 0.2;
/** Something restoring goes between two pieces of work only if it is this short. */
const LONGEST_INTERLUDE = 1.25;
/** Starts are tried this far apart. */
const STRIDE = 0.25;
/** A nicer place for a block is not worth a long search. */
const TRIALS_FOR_A_WISH = 40;

export interface TaskNeed extends Need {
  task: Task;
}

/** One task from a start to an end, with short breaks between its sittings. */
export interface Block {
  task: Task;
  sittings: Gap[];
}

export interface Surroundings {
  /** The time that events take. A long one earns a break too. */
  events: readonly Gap[];
  /** The first tidy minute from a time on. */
  tidy(hour: number): number;
  /** The user chose the order, so nothing jumps ahead to fill a gap. */
  strict: boolean;
  /** The day's usual energy budget. */
  energy: number;
}

function restores(task: Task): boolean {
  return task.emotion < 0;
}

/** Someone with little energy recovers after each effort, however short or pleasant. */
function recoveryAfter(task: Task, energy: number): number {
  return energy <= LOW_ENERGY && task.energy > 0 ? LONG_BREAK : 0;
}

/** The break between a task that ends a run of so many hours of work, and the next task. */
export function breakBetween(task: Task, run: number, next: Task, energy: number): number {
  const isEarned = run > WORK_BEFORE_BREAK - PLACING_TOLERANCE && !restores(next);
  return recoveryAfter(task, energy) || (isEarned ? BREAK : 0);
}

/** The work that was logged last, with what led up to it without a break. */
export interface Stint {
  task: TaskId;
  /** When it was logged, in milliseconds since 1970. */
  end: number;
  /** Zero after something restoring. */
  hours: number;
}

/** Hours that are logged at `now` are taken to have just been done. */
export function stintAfter(before: Stint | undefined, task: Task, hours: number, now: number): Stint {
  const idle = before ? (now - before.end) / MS_PER_HOUR - hours : Infinity;
  const carried = before && idle < BREAK / 2 ? before.hours : 0;
  return { task: task.id, end: now, hours: restores(task) ? 0 : carried + hours };
}

/**
 * Demanding work first, something restoring after what drains, and the calmest thing last.
 * It reads planned hours and not those left, so that checking hours off never reshuffles the day.
 */
export function sensibleOrder(
  { tasks, budgets }: Settings,
  planned: HoursByTask,
  morning?: HoursByTask,
): Task[] {
  const hours = ({ id }: Task): number => hoursOf(planned, id);
  const isEarly = ({ id }: Task): number => Number(hoursOf(morning, id) > PLACING_TOLERANCE);
  const today = tasks.filter((task) => hours(task) > PLACING_TOLERANCE);
  const work = today
    .filter((task) => !restores(task))
    .sort((a, b) => isEarly(b) - isEarly(a) || b.energy + b.emotion - (a.energy + a.emotion));
  const restoring = today.filter(restores).sort((a, b) => b.energy - a.energy);
  const isInterlude = (task: Task): boolean =>
    hours(task) <= LONGEST_INTERLUDE && (task.energy > 0 || task !== restoring.at(-1));
  const order = work.flatMap((task) => {
    const drains = task.emotion * hours(task) >= DRAINING_SHARE * budgets.emotion;
    const interlude = drains ? restoring.findIndex(isInterlude) : -1;
    return interlude < 0 ? [task] : [task, ...restoring.splice(interlude, 1)];
  });
  return [...order, ...restoring];
}

/** The tasks that the user has ordered trade places among themselves; any others keep theirs. */
export function reordered(tasks: readonly Task[], order: readonly TaskId[]): Task[] {
  const chosen = tasks.filter(({ id }) => order.includes(id));
  const queue = [...chosen].sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  return tasks.map((task) => (chosen.includes(task) ? queue[chosen.indexOf(task)] : task));
}

/** Cuts needs down until they fit. The earlier in the list, the more a need keeps. */
export function trimmedToFit(needs: readonly TaskNeed[]): TaskNeed[] {
  const kept: TaskNeed[] = [];
  for (const need of needs) {
    let { hours } = need;
    while (hours > 0 && !place([...kept, { ...need, hours }])) {
      hours = (Math.ceil(hours / STRIDE - PLACING_TOLERANCE) - 1) * STRIDE;
      if (hours < need.shortest - PLACING_TOLERANCE) hours = 0;
    }
    kept.push({ ...need, hours });
  }
  return kept;
}

function sittingsFrom(start: number, hours: number, need: TaskNeed): Gap[] {
  const { task, shortest } = need;
  const first = Math.max(WORK_BEFORE_BREAK, shortest);
  if (restores(task) || hours - first < Math.max(WORK_AFTER_BREAK, shortest)) return [[start, start + hours]];
  return [[start, start + first], ...sittingsFrom(start + first + BREAK, hours - first, need)];
}

function extentOf(sittings: readonly Gap[]): Gap {
  return [sittings[0][0], sittings[sittings.length - 1][1]];
}

/** Gives one need at a time its best place that still leaves a place for all the others. */
class Arranger {
  readonly blocks: Block[] = [];
  private readonly around: Surroundings;
  /** What is still to place. A need that is kept in one piece has all its hours as `shortest`. */
  private open: Need[];
  /** One way to place it all, so that there is always a next step. */
  private proof: Piece[];

  constructor(needs: readonly Need[], proof: Piece[], around: Surroundings) {
    this.open = [...needs];
    this.proof = proof;
    this.around = around;
  }

  /** Holds one unbroken stretch of these hours for a need, if the others still fit. */
  reserve(index: number, hours: number): void {
    this.adopt(this.open.map((need, i) => (i === index ? { ...need, hours, shortest: hours } : need)));
  }

  settle(index: number, need: TaskNeed, preferredFrom: number): void {
    // What was held for its breaks is now its own to use.
    const held = this.open[index];
    this.open[index] = { ...held, hours: need.hours, shortest: Math.min(held.shortest, need.hours) };
    while (this.open[index].hours > 2 * PLACING_TOLERANCE) {
      const settled =
        (this.around.strict && this.tryFrom(preferredFrom, index, need, true)) ||
        this.tryFrom(preferredFrom, index, need, false) ||
        (preferredFrom > 0 && this.tryFrom(0, index, need, false));
      if (!settled) return this.followProof(index, need);
    }
  }

  private adopt(open: Need[]): boolean {
    const proof = place(open, TRIALS_FOR_A_WISH);
    if (proof) [this.open, this.proof] = [open, proof];
    return proof !== undefined;
  }

  private after(index: number, hours: number, taken: Gap): Need[] {
    return this.open.map((need, i) => ({
      ...need,
      hours: i === index ? need.hours - hours : need.hours,
      windows: without(need.windows, [taken]),
    }));
  }

  /** With `leads`, all that is still to place must come after it. */
  private tryFrom(earliest: number, index: number, need: TaskNeed, leads: boolean): boolean {
    const pauses = [...new Set([recoveryAfter(need.task, this.around.energy), 0])];
    for (const { hours, sittings } of this.candidates(this.open[index], need, earliest)) {
      const [from, to] = extentOf(sittings);
      if (!pauses.some((pause) => this.adopt(this.after(index, hours, [leads ? 0 : from, to + pause]))))
        continue;
      this.blocks.push({ task: need.task, sittings });
      return true;
    }
    return false;
  }

  /** Best first: whole before split, an early window before a late one, and with breaks before without. */
  private *candidates(
    open: Need,
    need: TaskNeed,
    earliest: number,
  ): Generator<{ hours: number; sittings: Gap[] }> {
    for (const whole of [true, false]) {
      for (const [from, to] of between(open.windows, earliest)) {
        const fitting = this.startsIn([from, to], need.task).flatMap((start) => {
          const room = Math.floor((to - start) * 12 + PLACING_TOLERANCE) / 12;
          const hours = whole ? open.hours : Math.min(room, open.hours - open.shortest);
          const fits = whole
            ? start + hours < to + PLACING_TOLERANCE
            : hours > open.shortest - PLACING_TOLERANCE;
          return fits ? { start, hours } : [];
        });
        for (const { start, hours } of fitting) {
          const sittings = sittingsFrom(start, hours, need);
          if (sittings.length > 1 && extentOf(sittings)[1] < to + PLACING_TOLERANCE)
            yield { hours, sittings };
        }
        for (const { start, hours } of fitting) yield { hours, sittings: [[start, start + hours]] };
      }
    }
  }

  /** After a break, on a tidy minute, at once, and then ever later. */
  private startsIn([from, to]: Gap, task: Task): number[] {
    const starts = [this.around.tidy(this.rested(from, task)), this.around.tidy(from), from];
    for (let later = Math.floor(from / STRIDE) + 1; later * STRIDE < to; later++) starts.push(later * STRIDE);
    return [...new Set(starts)];
  }

  /** The first time from `hour` on that leaves a break after a long run of work. */
  private rested(hour: number, task: Task): number {
    if (restores(task)) return hour;
    const work = this.blocks.flatMap((block) => (restores(block.task) ? [] : block.sittings));
    const run = merged([...this.around.events, ...work]).findLast(([, to]) => to < hour + PLACING_TOLERANCE);
    return run && run[1] - run[0] > WORK_BEFORE_BREAK - PLACING_TOLERANCE
      ? Math.max(hour, run[1] + BREAK)
      : hour;
  }

  private followProof(index: number, { task }: TaskNeed): void {
    for (const { from, to: latest } of this.proof.filter((piece) => piece.need === index)) {
      const to = Math.min(latest, from + this.open[index].hours);
      this.blocks.push({ task, sittings: [[from, to]] });
      this.open = this.after(index, to - from, [from, to]);
    }
    this.proof = this.proof.filter((piece) => piece.need !== index);
  }
}

/** Blocks for needs that are listed in the order wanted. It succeeds whenever `place` does. */
export function arrange(needs: readonly TaskNeed[], around: Surroundings): Block[] | undefined {
  const proof = place(needs);
  if (!proof) return undefined;
  const arranger = new Arranger(needs, proof, around);
  if (!around.strict) {
    // Few switches matter most, and then the breaks in long blocks.
    needs.forEach(({ hours }, index) => arranger.reserve(index, hours));
    needs.forEach((need, index) => {
      const sittings = sittingsFrom(0, need.hours, need);
      if (sittings.length > 1) arranger.reserve(index, extentOf(sittings)[1]);
    });
  }
  needs.forEach((need, index) => {
    const ends = arranger.blocks.map(({ sittings }) => extentOf(sittings)[1]);
    const isLast = index === needs.length - 1;
    const follows = around.strict || restores(need.task);
    arranger.settle(index, need, follows ? Math.max(0, ...(isLast ? ends : ends.slice(-1))) : 0);
  });
  return arranger.blocks;
}
