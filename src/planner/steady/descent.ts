import { gridOf, levelAtLeast } from '../model/reach';
import { WEEK } from '../tuning';
import { DUST, totalOf, type Arrangement } from './arrangement';
import { mostInWeek } from './respread';

/** Hours of a task leave one day and join another. A day of −1 is outside the week. */
interface Move {
  task: number;
  from: number;
  to: number;
  hours: number;
  /** What it adds to the task's own cost. */
  cost: number;
}

interface Step {
  first: Move;
  second: Move;
  gain: number;
}

const NO_MOVE: Move = { task: 0, from: -1, to: -1, hours: 0, cost: 0 };
/** The sizes of a move, in steps, besides a shortest block and all of a day's hours. */
const STEPS = [1, 2, 4];

function movesOf(week: Arrangement, task: number): Move[] {
  const { length, problem } = week;
  const cells = week.cells[task];
  const grid = gridOf(problem);
  const had = week.rows[task];
  const row = had.slice();
  const spare = mostInWeek(week, task) - totalOf(row);
  const isProject = problem.left[task] < Infinity;
  const moves: Move[] = [];
  const add = (from: number, to: number, hours: number): void => {
    if (from >= 0) row[from] -= hours;
    if (to >= 0) row[to] += hours;
    moves.push({ task, from, to, hours, cost: week.costOf(task, row) - week.costs[task] });
    if (from >= 0) row[from] = had[from];
    if (to >= 0) row[to] = had[to];
  };
  const canTake = (day: number, hours: number, mayBeShort: boolean): boolean =>
    had[day] + hours < cells[day].most + DUST && (had[day] + hours > cells[day].least - DUST || mayBeShort);
  const leave = (day: number, hours: number): void => {
    add(day, -1, hours);
    for (let to = 0; to < length; to++)
      if (to !== day && canTake(to, hours, isProject && spare < DUST)) add(day, to, hours);
  };

  for (let day = 0; day < length; day++) {
    const { fixed, least, most } = cells[day];
    if (most === fixed) continue;
    for (let size = 0, last = 0; size < STEPS.length; size++) {
      const block = levelAtLeast(cells[day], had[day] + STEPS[size] * grid, grid) - had[day];
      const hours = Math.min(block, spare);
      if (hours > last + DUST && canTake(day, hours, isProject && hours < block)) add(-1, day, hours);
      last = Math.max(last, hours);
    }
    const added = had[day] - fixed;
    if (added < DUST) continue;
    const loose = Math.min(added - 2 * DUST, had[day] - least + DUST);
    for (let size = 0; size < STEPS.length && STEPS[size] * grid < loose; size++)
      leave(day, STEPS[size] * grid);
    if (least - fixed > DUST && least - fixed < loose && !STEPS.includes((least - fixed) / grid))
      leave(day, least - fixed);
    if (problem.days[week.week.from + day].dailyNeed[task] <= fixed) leave(day, added);
  }
  return moves;
}

/** Improves a week by moving hours between two days, alone or in exchange, until no such move gains. */
export class Descent {
  /** By task; undefined once its hours have changed. */
  private readonly moves: (Move[] | undefined)[] = [];
  private readonly effort = new Float64Array(7);
  private level = 0;

  constructor(
    private readonly week: Arrangement,
    private readonly tasks: readonly number[],
  ) {}

  run(): void {
    this.level = this.week.levelCost();
    for (let pass = 0; pass < WEEK.mostPasses; pass++)
      if (!this.take(this.singles()) && !this.take(this.exchanges())) return;
  }

  private movesOf(task: number): Move[] {
    return (this.moves[task] ??= movesOf(this.week, task));
  }

  /** Whether the day that `joining` joins could take it, if `other` is made too. */
  private mayFit(joining: Move, other: Move): boolean {
    if (joining.to < 0) return true;
    const spare = this.week.spareOn(joining.to);
    const freed = other.from === joining.to ? other.hours : 0;
    const hours = joining.hours - freed;
    if (hours > spare.hours) return false;
    const { energy, emotion } = this.week.problem.perHour;
    if (energy[joining.task] * joining.hours - energy[other.task] * freed > spare.energy) return false;
    const load = emotion[joining.task] * joining.hours - emotion[other.task] * freed;
    return load <= spare.whileLight || (load <= spare.emotion && hours <= spare.whileHeavy);
  }

  private shift({ task, from, to, hours }: Move): void {
    if (!this.week.isEffort[task]) return;
    if (from >= 0) this.effort[from] -= hours;
    if (to >= 0) this.effort[to] += hours;
  }

  private gainOf(first: Move, second: Move): number {
    const { effort, length } = this.week;
    for (let day = 0; day < length; day++) this.effort[day] = effort[day];
    this.shift(first);
    this.shift(second);
    return this.level - this.week.levelCost(this.effort) - first.cost - second.cost;
  }

  private singles(): Step[] {
    const steps: Step[] = [];
    for (const task of this.tasks) {
      for (const first of this.movesOf(task)) {
        if (first.cost > this.level || !this.mayFit(first, NO_MOVE)) continue;
        const gain = this.gainOf(first, NO_MOVE);
        if (gain > DUST) steps.push({ first, second: NO_MOVE, gain });
      }
    }
    return steps;
  }

  /** A task joins a day that another leaves: back the other way, for a third day, or out of the week. */
  private exchanges(): Step[] {
    const wanted: Move[] = [];
    let most = 0;
    for (const task of this.tasks) {
      for (const move of this.movesOf(task)) {
        if (move.to < 0 || move.cost > -DUST) continue;
        wanted.push(move);
        most = Math.max(most, -move.cost);
      }
    }
    // By the day left, those that fit where they go; then by both days, those that need the other's room.
    const leaving: Move[][] = Array.from({ length: 7 + 7 * 7 }, () => []);
    for (const task of this.tasks) {
      for (const move of this.movesOf(task)) {
        if (move.from >= 0 && move.cost < most)
          leaving[this.mayFit(move, NO_MOVE) ? move.from : 7 + 7 * move.from + move.to].push(move);
      }
    }

    const steps: Step[] = [];
    for (const first of wanted) {
      let best: Step | undefined;
      for (let list = 0; list < (first.from < 0 ? 1 : 2); list++) {
        for (const second of leaving[list === 0 ? first.to : 7 + 7 * first.to + first.from]) {
          if (first.cost + second.cost > 0 || second.task === first.task) continue;
          if (!this.mayFit(first, second) || !this.mayFit(second, first)) continue;
          const gain = this.gainOf(first, second);
          if (gain > (best?.gain ?? DUST)) best = { first, second, gain };
        }
      }
      if (best) steps.push(best);
    }
    return steps;
  }

  /** Takes the best steps that still gain and that the checker passes, one for each task. */
  private take(steps: Step[]): boolean {
    let moved = false;
    let tries = WEEK.tries.moves;
    for (const { first, second } of steps.sort((a, b) => b.gain - a.gain)) {
      if (!this.moves[first.task] || (second !== NO_MOVE && !this.moves[second.task])) continue;
      const gain = this.mayFit(first, second) && this.mayFit(second, first) ? this.gainOf(first, second) : 0;
      if (gain < DUST) continue;
      if (this.attempt(second === NO_MOVE ? [first] : [first, second], gain)) moved = true;
      else if (--tries === 0) break;
    }
    return moved;
  }

  private make(moves: readonly Move[], direction: 1 | -1): void {
    const { week } = this;
    for (const { task, from, to, hours } of moves) {
      if (from >= 0) week.add(task, from, -direction * hours);
      if (to >= 0) week.add(task, to, direction * hours);
    }
  }

  /** The gain must also outweigh what the moves add to heavy days. */
  private attempt(moves: readonly Move[], gain: number): boolean {
    const { week } = this;
    const recovery = week.recoveryCost();
    this.make(moves, 1);
    const isValid = moves.every(
      ({ task, from, to }) => week.isDayValid(to) && week.isTaskValid(task) && week.isDayValid(from),
    );
    if (!isValid || week.recoveryCost() - recovery > gain - DUST) {
      this.make(moves, -1);
      return false;
    }
    for (const { task } of moves) {
      week.costs[task] = week.costOf(task, week.rows[task]);
      this.moves[task] = undefined;
    }
    this.level = this.week.levelCost();
    return true;
  }
}
