import { lengthOf, without, type Gap } from './gaps';
import { sum } from './hours';
import type { Task } from './task';

/** Hours that are looking for a place in a day. */
export interface Need {
  hours: number;
  /** No piece is shorter, unless it is all of the need. */
  shortest: number;
  windows: readonly Gap[];
}

export interface Piece {
  /** Its place in the list of needs. */
  need: number;
  from: number;
  to: number;
}

/** A solver's hours are this far off at most. It is under two seconds. */
export const PLACING_TOLERANCE = 5e-4;
/** Anything shorter is a splinter, whatever the task allows. */
export const SHORTEST_PIECE = 0.25;
const MOST_TRIALS = 1000;
const DUST = 1e-9;

/** What a task still needs a place for. Logged hours count towards booked ones, as they do in a plan. */
export function needOf(
  task: Pick<Task, 'min'>,
  { planned, logged, booked }: { planned: number; logged: number; booked: number },
  windows: readonly Gap[],
): Need {
  const hours = Math.max(0, planned - Math.max(logged, booked));
  return { hours, shortest: Math.max(task.min, SHORTEST_PIECE), windows };
}

interface OpenNeed extends Need {
  index: number;
}

/** Most days yield to this: the needs with least choice go first, each whole if it can be. */
function firstFit(needs: readonly OpenNeed[]): Piece[] | undefined {
  const pieces: Piece[] = [];
  const taken: Gap[] = [];
  for (const { index, hours, shortest, windows } of needs) {
    const open = without(windows, taken);
    const whole = open.find(([from, to]) => to - from > hours - DUST);
    let left = hours;
    for (const [from, to] of whole ? [whole] : open) {
      const length = to - from > left - DUST ? left : Math.min(to - from, left - shortest);
      if (length < shortest - DUST) continue;
      pieces.push({ need: index, from, to: from + length });
      taken.push([from, from + length]);
      left -= length;
      if (left < DUST) break;
    }
    if (left > DUST) return undefined;
    taken.sort((a, b) => a[0] - b[0]);
  }
  return pieces;
}

/** Hours of one need that may go into any of some cells. */
interface Supply {
  need: number;
  hours: number;
  cells: readonly number[];
}

/** Shares the cells' room among the supplies by augmenting paths. Gives hours by supply and cell, if all fit. */
function shareOut(supplies: readonly Supply[], cells: readonly Gap[]): number[][] | undefined {
  const room = cells.map(([from, to]) => to - from);
  const shares = supplies.map(() => room.map(() => 0));
  const visited = room.map(() => false);
  const push = (supply: number, hours: number): number => {
    const { cells: own } = supplies[supply];
    const roomy = own.find((cell) => room[cell] > DUST);
    if (roomy !== undefined) {
      const moved = Math.min(hours, room[roomy]);
      room[roomy] -= moved;
      shares[supply][roomy] += moved;
      return moved;
    }
    for (const cell of own) {
      if (visited[cell]) continue;
      visited[cell] = true;
      for (let other = 0; other < supplies.length; other++) {
        if (other === supply || shares[other][cell] < DUST) continue;
        const moved = push(other, Math.min(hours, shares[other][cell]));
        if (moved === 0) continue;
        shares[other][cell] -= moved;
        shares[supply][cell] += moved;
        return moved;
      }
    }
    return 0;
  };
  for (let supply = 0; supply < supplies.length; supply++) {
    for (let left = supplies[supply].hours; left > DUST;) {
      visited.fill(false);
      const moved = push(supply, left);
      if (moved === 0) return undefined;
      left -= moved;
    }
  }
  return shares;
}

/**
 * Branch and bound. The day is cut into cells at every window's ends, and hours are shared among them as if they
 * could be split at will. Where that leaves a splinter, its need either has a proper piece there or keeps out.
 */
class Search {
  private readonly needs: readonly OpenNeed[];
  private readonly cells: Gap[];
  private trialsLeft: number;

  constructor(needs: readonly OpenNeed[], trials: number) {
    this.needs = needs;
    this.trialsLeft = trials;
    const ends = [...new Set(needs.flatMap(({ windows }) => windows.flat()))].sort((a, b) => a - b);
    this.cells = ends.slice(1).map((to, cell) => [ends[cell], to]);
  }

  run(): Piece[] | undefined {
    const allowed = this.needs.map(({ windows }) =>
      this.cells.flatMap(([from, to], cell) =>
        windows.some((gap) => gap[0] <= from && to <= gap[1]) ? cell : [],
      ),
    );
    return this.branch([], allowed);
  }

  /** `promised` holds the shortest length of each piece decided on, in a run of cells. */
  private branch(promised: readonly Supply[], allowed: readonly (readonly number[])[]): Piece[] | undefined {
    if (this.trialsLeft-- <= 0) return undefined;
    const isPromised = (need: number, cell: number): boolean =>
      promised.some((piece) => piece.need === need && piece.cells.includes(cell));
    const spare = this.cells.map(([from, to]) => to - from);
    for (const { cells, hours } of promised) if (cells.length === 1) spare[cells[0]] -= hours;
    const rests = this.needs.map(({ hours, shortest }, need): Supply => {
      const rest = hours - sum(promised, (piece) => (piece.need === need ? piece.hours : 0));
      const own = allowed[need];
      const couldHoldPiece = (cell: number, at: number): boolean =>
        spare[cell] > shortest - DUST || own[at - 1] === cell - 1 || own[at + 1] === cell + 1;
      const canSplit = rest > shortest - DUST;
      const cells = own.filter(
        (cell, at) => (canSplit && couldHoldPiece(cell, at)) || isPromised(need, cell),
      );
      return { need, hours: rest, cells };
    });
    const supplies = [...promised, ...rests];
    const shares = shareOut(supplies, this.cells);
    if (!shares) return undefined;

    for (const [need, { shortest }] of this.needs.entries()) {
      const splinter = shares[promised.length + need].findIndex(
        (hours, cell) => hours > DUST && hours < shortest - DUST && !isPromised(need, cell),
      );
      if (splinter < 0) continue;
      for (const cells of this.runsThrough(splinter, allowed[need], promised, shortest)) {
        const inner = cells.slice(1, -1);
        if (promised.some((piece) => piece.cells.some((cell) => inner.includes(cell)))) continue;
        const pieces = this.branch(
          [...promised, { need, hours: shortest, cells }],
          allowed.map((own, other) => (other === need ? own : own.filter((cell) => !inner.includes(cell)))),
        );
        if (pieces) return pieces;
      }
      const elsewhere = allowed[need].filter((cell) => cell !== splinter);
      return this.branch(
        promised,
        allowed.map((own, other) => (other === need ? elsewhere : own)),
      );
    }
    return this.layOut(supplies, shares, promised.length);
  }

  /** The runs of cells that one piece could span, fewest cells first. Only one piece can cross from a cell to the next. */
  private runsThrough(
    cell: number,
    allowed: readonly number[],
    promised: readonly Supply[],
    hours: number,
  ): number[][] {
    const joins = (left: number): boolean =>
      allowed.includes(left) &&
      allowed.includes(left + 1) &&
      !promised.some(({ cells }) => cells.includes(left) && cells.includes(left + 1));
    const runs: number[][] = [];
    for (let first = cell; first === cell || joins(first); first--) {
      for (let last = cell; last === cell || joins(last - 1); last++) {
        if (this.cells[last][1] - this.cells[first][0] < hours - DUST) continue;
        runs.push(Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
      }
    }
    return runs.sort((a, b) => a.length - b.length);
  }

  private layOut(supplies: readonly Supply[], shares: number[][], promisedCount: number): Piece[] {
    const runs = supplies
      .slice(0, promisedCount)
      .map(({ need, cells }, piece) => ({ need, cells, hours: shares[piece] }));
    shares.slice(promisedCount).forEach((rest, need) =>
      rest.forEach((hours, cell) => {
        if (hours < DUST) return;
        const run = runs.find((other) => other.need === need && other.cells.includes(cell));
        if (run) run.hours[cell] += hours;
        else runs.push({ need, cells: [cell], hours: [hours] });
      }),
    );
    // Within a cell, the piece that runs on into the next comes last.
    runs.sort((a, b) => a.cells[0] - b.cells[0] || a.cells.length - b.cells.length);
    let reached = -Infinity;
    return runs.map(({ need, cells, hours }) => {
      const from = Math.max(reached, this.cells[cells[0]][0]);
      reached = from + sum(hours, (share) => share);
      return { need: this.needs[need].index, from, to: reached };
    });
  }
}

/**
 * Pieces that meet every need and do not overlap, earliest first. It gives undefined if there are none, or if
 * so many `trials` find none. The answer does not depend on the order of the needs.
 */
export function place(needs: readonly Need[], trials = MOST_TRIALS): Piece[] | undefined {
  const open: (OpenNeed & { room: number })[] = [];
  for (const [index, need] of needs.entries()) {
    if (need.hours < 2 * PLACING_TOLERANCE) continue;
    const hours = withoutNoise(need.hours);
    const least = withoutNoise(need.shortest);
    const shortest = hours < 2 * least - DUST ? hours : least;
    const windows = need.windows.filter(([from, to]) => to - from > shortest - DUST);
    const room = lengthOf(windows);
    if (room < hours - DUST) return undefined;
    open.push({ index, hours, shortest, windows, room });
  }
  open.sort(
    (a, b) =>
      a.room - b.room || b.shortest - a.shortest || b.hours - a.hours || a.windows[0][0] - b.windows[0][0],
  );
  const pieces =
    firstFit(open) ??
    new Search(
      open.sort((a, b) => b.shortest - a.shortest),
      trials,
    ).run();
  return pieces?.sort((a, b) => a.from - b.from);
}

/** Hours within the tolerance of a whole minute are that minute. Others are rounded down, so that a full day fits. */
function withoutNoise(hours: number): number {
  const nearest = Math.round(hours * 60) / 60;
  return Math.abs(hours - nearest) < PLACING_TOLERANCE ? nearest : hours - PLACING_TOLERANCE;
}
