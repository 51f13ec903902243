import { gridOf, levelAtLeast, levelAtMost } from '../model/reach';
import { hoursBetween } from '../problem/schedule';
import { mostAccepted } from '../search/first-guess';
import { WEEK } from '../tuning';
import { DUST, type Arrangement, type Row } from './arrangement';

// The local search that arranges a week: a task is spread anew, or hours move between two days, alone or in exchange.

/** A task's hours shrink on one day and grow on another; either may be −1. */
interface Move {
  task: number;
  from: number;
  fewer: number;
  to: number;
  more: number;
  /** What it adds to the task's own cost. */
  cost: number;
}

const totalOf = (row: ArrayLike<number>): number => {
  let total = 0;
  for (let day = 0; day < row.length; day++) total += row[day];
  return total;
};

/** The most that the week can give a task, by its weekly maximum and what its project has left. */
function mostInWeek({ problem, reach, schedule, week }: Arrangement, i: number): number {
  const left = reach.mostDone[i]
    ? reach.mostDone[i][week.to] - hoursBetween(schedule, i, 0, week.from - 1)
    : Infinity;
  return Math.min(left, week.most[i]);
}

/** By day: the most that the other tasks leave room for. */
function roomByDay(week: Arrangement, i: number, limit: number): number[] {
  return week.cells[i].map(({ fixed, least, most }, day) => {
    if (most === fixed) return fixed;
    const had = week.rows[i][day];
    const accepts = (hours: number): boolean => (week.put(i, day, hours), week.isDayValid(day));
    const isLastPiece = fixed + limit < least && week.problem.left[i] < Infinity;
    const room = isLastPiece
      ? fixed + (fixed + limit < most + DUST && accepts(fixed + limit) ? limit : 0)
      : mostAccepted(week.problem, week.reach, [week.week.from + day, i], [fixed, most], accepts);
    week.put(i, day, had);
    return Math.max(room, had);
  });
}

/** Tries every choice of days for about `wanted` hours, shared by the days' lengths. True if it found better. */
export function respread(week: Arrangement, i: number, wanted: number): boolean {
  const { length, freeHours, problem } = week;
  const cells = week.cells[i];
  const grid = gridOf(problem);
  const most = mostInWeek(week, i);
  const fixedHours = totalOf(cells.map(({ fixed }) => fixed));
  if (most < fixedHours + DUST) return false;
  const room = roomByDay(week, i, most - fixedHours);
  const needs = cells.map((cell, day) =>
    levelAtLeast(cell, problem.days[week.week.from + day].dailyNeed[i], grid),
  );
  const least = cells.map((cell, day) =>
    Math.min(room[day], Math.max(needs[day], levelAtLeast(cell, cell.fixed + 2 * DUST, grid) || room[day])),
  );
  const goal = Math.min(most, wanted);
  let [open, forced] = [0, 0];
  for (let day = 0; day < length; day++) {
    if (room[day] > cells[day].fixed) open |= 1 << day;
    if (room[day] > cells[day].fixed && needs[day] > cells[day].fixed && problem.left[i] === Infinity)
      forced |= 1 << day;
  }
  const free = open & ~forced;

  const before = week.costs[i] + week.levelCost();
  const row = new Float64Array(length);
  const effort = new Float64Array(length);
  const found: { row: Row; cost: number }[] = [];
  let bar = before - DUST;
  for (let chosen = free; ; chosen = (chosen - 1) & free) {
    const days = chosen | forced;
    let [total, hours, capacity, smallest] = [0, 0, 0, Infinity];
    for (let day = 0; day < length; day++) {
      const isOn = (days >> day) & 1;
      total += row[day] = isOn ? least[day] : cells[day].fixed;
      capacity += isOn ? room[day] : row[day];
      if (isOn)
        [hours, smallest] = [
          hours + freeHours[day] + DUST,
          Math.min(smallest, least[day] - cells[day].fixed),
        ];
    }
    // Too many days for the hours, or too few where more are to be had.
    const isWorthTrying =
      (chosen === 0 || total - smallest < goal - DUST) &&
      (days === open || capacity > goal - smallest - DUST);
    if (isWorthTrying) {
      for (let day = 0; day < length && total < goal; day++) {
        if (!((days >> day) & 1)) continue;
        const share = Math.min(room[day], (goal * (freeHours[day] + DUST)) / hours, row[day] + goal - total);
        const level = Math.max(row[day], levelAtMost(cells[day], share, grid));
        total += level - row[day];
        row[day] = level;
      }
      for (let grew = true; grew && total < goal - DUST;) {
        grew = false;
        for (let day = 0; day < length && total < goal - DUST; day++) {
          if (!((days >> day) & 1) || row[day] > room[day] - DUST) continue;
          const level = Math.min(room[day], levelAtLeast(cells[day], row[day] + 2 * DUST, grid));
          grew ||= level > row[day];
          total += level - row[day];
          row[day] = level;
        }
      }
      // What passes the project's end or the week's maximum comes off the last day.
      if (total > most + DUST && days > 0) row[31 - Math.clz32(days)] -= total - most;
      let cost = week.costOf(i, row);
      if (cost < bar) {
        for (let day = 0; day < length; day++)
          effort[day] = week.effort[day] + (week.isEffort[i] ? row[day] - week.rows[i][day] : 0);
        cost += week.levelCost(effort);
        if (cost < bar) found.push({ row: row.slice(), cost });
        if (found.length > 2 * WEEK.tries.single) {
          found.sort((a, b) => a.cost - b.cost).length = WEEK.tries.single;
          bar = found[WEEK.tries.single - 1].cost;
        }
      }
    }
    if (chosen === 0) break;
  }

  if (found.length === 0) return false;
  const old = week.rows[i].slice();
  const recovery = week.recoveryCost();
  for (const { row: next, cost } of found.sort((a, b) => a.cost - b.cost)) {
    week.putRow(i, next);
    const isValid =
      week.isTaskValid(i) && next.every((hours, day) => hours === old[day] || week.isDayValid(day));
    if (isValid && cost + week.recoveryCost() < before + recovery - DUST) return true;
  }
  week.putRow(i, old);
  return false;
}

/** A task's small moves, cheapest first. */
function movesOf(week: Arrangement, task: number): Move[] {
  const { length, problem } = week;
  const cells = week.cells[task];
  const grid = gridOf(problem);
  const row = week.rows[task].slice();
  const spare = mostInWeek(week, task) - totalOf(row);
  const isProject = problem.left[task] < Infinity;
  const moves: Move[] = [];
  const add = (from: number, fewer: number, to: number, more: number): void => {
    if (from >= 0) row[from] = fewer;
    if (to >= 0) row[to] = more;
    const cost = week.costOf(task, row) - week.costs[task];
    if (from >= 0) row[from] = week.rows[task][from];
    if (to >= 0) row[to] = week.rows[task][to];
    moves.push({ task, from, fewer, to, more, cost });
  };
  const canHold = (day: number, hours: number, isLast: boolean): boolean =>
    hours < cells[day].most + DUST && (hours > cells[day].least - DUST || isLast);

  for (let day = 0; day < length; day++) {
    const { fixed, least, most } = cells[day];
    const had = row[day];
    if (most === fixed) continue;
    let last = had;
    for (const size of [grid, 2 * grid, 4 * grid]) {
      const level = levelAtLeast(cells[day], had + size, grid);
      const more = Math.min(level, had + spare);
      if (more > last + DUST && canHold(day, more, isProject && more < level)) add(-1, 0, day, more);
      last = Math.max(last, more);
    }
    if (had < fixed + DUST) continue;
    const sizes = [grid, 2 * grid, 4 * grid, least - fixed, had - fixed];
    sizes.forEach((size, position) => {
      const fewer = position === sizes.length - 1 ? fixed : had - size;
      if (
        size < DUST ||
        sizes.lastIndexOf(size) > position ||
        (fewer !== fixed && fewer < Math.max(least, fixed + DUST) - DUST / 2)
      )
        return;
      add(day, fewer, -1, 0);
      for (let to = 0; to < length; to++) {
        if (to !== day && canHold(to, row[to] + size, isProject && spare < DUST))
          add(day, fewer, to, row[to] + size);
      }
    });
  }
  return moves.sort((a, b) => a.cost - b.cost);
}

/** Improves a week until no move does. */
export class Descent {
  /** By task; undefined once its hours have changed. */
  private readonly moves: (Move[] | undefined)[] = [];
  private readonly effort: Float64Array;

  constructor(
    private readonly week: Arrangement,
    private readonly tasks: readonly number[],
  ) {
    this.effort = new Float64Array(week.length);
  }

  run(): void {
    const { week, tasks } = this;
    for (let round = 0, isSpread = false; round < WEEK.mostRounds; round++) {
      let moved = false;
      for (const i of tasks) while (this.moveOne(i)) moved = true;
      if (this.exchange()) moved = true;
      if (moved) isSpread = false;
      if (isSpread) return;
      if (moved && round % 2 === 0) continue;
      isSpread = true;
      for (const i of tasks) {
        if (!respread(week, i, totalOf(week.rows[i]))) continue;
        this.moves[i] = undefined;
        moved = true;
      }
      if (!moved) return;
    }
  }

  private movesOf(task: number): Move[] {
    return (this.moves[task] ??= movesOf(this.week, task));
  }

  private shift({ task, from, fewer, to, more }: Move): void {
    if (!this.week.isEffort[task]) return;
    const row = this.week.rows[task];
    if (from >= 0) this.effort[from] += fewer - row[from];
    if (to >= 0) this.effort[to] += more - row[to];
  }

  private levelAfter(first: Move, second?: Move): number {
    for (let day = 0; day < this.effort.length; day++) this.effort[day] = this.week.effort[day];
    this.shift(first);
    if (second) this.shift(second);
    return this.week.levelCost(this.effort);
  }

  /** Makes the moves if the checker passes them, and if `gain` outweighs what they add to heavy days. */
  private attempt(moves: readonly Move[], gain: number): boolean {
    const { week } = this;
    const old = moves.map(({ task, from, to }) => [week.rows[task][from], week.rows[task][to]]);
    const set = (isDone: boolean): void =>
      moves.forEach(({ task, from, fewer, to, more }, m) => {
        if (from >= 0) week.put(task, from, isDone ? fewer : old[m][0]);
        if (to >= 0) week.put(task, to, isDone ? more : old[m][1]);
      });
    set(true);
    const isValid =
      moves.every(({ to }) => week.isDayValid(to)) &&
      moves.every(({ task, from }) => week.isTaskValid(task) && week.isDayValid(from));
    const recovery = isValid ? week.recoveryCost() : Infinity;
    if (recovery > 0) {
      set(false);
      if (!isValid || recovery - week.recoveryCost() > gain - DUST) return false;
      set(true);
    }
    for (const { task } of moves) {
      week.costs[task] = week.costOf(task, week.rows[task]);
      this.moves[task] = undefined;
    }
    return true;
  }

  private moveOne(task: number): boolean {
    const level = this.week.levelCost();
    const gaining: { move: Move; gain: number }[] = [];
    for (const move of this.movesOf(task)) {
      if (move.cost > level) break;
      const gain = level - this.levelAfter(move) - move.cost;
      if (gain > DUST) gaining.push({ move, gain });
    }
    return gaining.sort((a, b) => b.gain - a.gain).some(({ move, gain }) => this.attempt([move], gain));
  }

  /** A task takes hours on a day from which another moves its own: back the other way, elsewhere, or out of the week. */
  private exchange(): boolean {
    const { week, tasks } = this;
    const level = week.levelCost();
    const all = tasks.flatMap((task) => this.movesOf(task));
    const leaving: Move[][] = Array.from({ length: week.length }, () => []);
    for (const move of all) if (move.from >= 0) leaving[move.from].push(move);
    for (const moves of leaving) moves.sort((a, b) => a.cost - b.cost);

    const pairs: { moves: Move[]; gain: number }[] = [];
    for (const first of all) {
      if (first.to < 0 || first.cost > -DUST) continue;
      let kept = 0;
      for (const second of leaving[first.to]) {
        const cost = first.cost + second.cost;
        if (cost > 0 || kept >= WEEK.tries.single) break;
        const isSwap = second.to === first.from;
        if (
          second.task === first.task ||
          !(isSwap || second.to < 0 || (first.from < 0 && first.cost < -WEEK.under.any))
        )
          continue;
        const gain = level - this.levelAfter(first, second) - cost;
        if (gain < DUST) continue;
        pairs.push({ moves: [first, second], gain });
        kept++;
      }
    }

    let moved = false;
    pairs.sort((a, b) => b.gain - a.gain);
    for (let position = 0, tries = 0; position < pairs.length && tries < WEEK.tries.pairs; position++) {
      const [first, second] = pairs[position].moves;
      if (!this.moves[first.task] || !this.moves[second.task]) continue;
      tries++;
      const gain = moved
        ? week.levelCost() - this.levelAfter(first, second) - first.cost - second.cost
        : pairs[position].gain;
      if (gain > DUST && this.attempt(pairs[position].moves, gain)) moved = true;
    }
    return moved;
  }
}
