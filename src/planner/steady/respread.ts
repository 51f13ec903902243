import { sum } from '../../domain/hours';
import { gridOf, levelAtLeast, levelAtMost, type Cell } from '../model/reach';
import { hoursBetween } from '../problem/schedule';
import { mostAccepted } from '../search/first-guess';
import { WEEK } from '../tuning';
import { DUST, totalOf, type Arrangement, type Row } from './arrangement';

/** The most that the week can give a task, by its weekly maximum and what its project has left. */
export function mostInWeek({ reach, schedule, week }: Arrangement, i: number): number {
  const left = reach.mostDone[i]
    ? reach.mostDone[i][week.to] - hoursBetween(schedule, i, 0, week.from - 1)
    : Infinity;
  return Math.min(left, week.most[i]);
}

/** No more of a task than this can be added to a day. */
export function roomLeftFor(week: Arrangement, i: number, day: number): number {
  const spare = week.spareOn(day);
  const energy = week.problem.perHour.energy[i];
  // The key project's hours add to the energy budget, so only the checker can tell what fits.
  return Math.min(spare.hours, energy > 0 && i !== week.problem.key ? spare.energy / energy : Infinity);
}

/** By day: the most that the other tasks leave room for. */
function roomByDay(week: Arrangement, i: number, limit: number): number[] {
  const ceilings = week.rows[i].map((had, day) => had + roomLeftFor(week, i, day));
  return week.cells[i].map(({ fixed, least, most }, day) => {
    const had = week.rows[i][day];
    if (most === fixed || ceilings[day] < Math.min(least, fixed + limit)) return had;
    const accepts = (hours: number): boolean => (week.put(i, day, hours), week.isDayValid(day));
    const isLastPiece = fixed + limit < least && week.problem.left[i] < Infinity;
    const room = isLastPiece
      ? fixed + (fixed + limit < most + DUST && accepts(fixed + limit) ? limit : 0)
      : mostAccepted(
          week.problem,
          week.reach,
          [week.week.from + day, i],
          [fixed, Math.min(most, ceilings[day])],
          accepts,
        );
    week.put(i, day, had);
    return Math.max(room, had);
  });
}

/** Lays about `goal` hours over chosen days, in proportion to their lengths. */
class Spreader {
  readonly row: Row;
  private readonly grid: number;

  constructor(
    private readonly week: Arrangement,
    private readonly cells: readonly Cell[],
    private readonly least: readonly number[],
    private readonly room: readonly number[],
  ) {
    this.row = new Float64Array(week.length);
    this.grid = gridOf(week.problem);
  }

  /** `days` has a bit for each. False if they are too many for the hours, or too few while `mayBeFew` is not set. */
  spread(days: number, goal: number, mayBeFew: boolean, mayBeMany: boolean): boolean {
    const { row, cells, least, room, grid } = this;
    const { length, freeHours } = this.week;
    let total = 0;
    let hours = 0;
    let capacity = 0;
    let smallest = Infinity;
    for (let day = 0; day < length; day++) {
      const isOn = (days >> day) & 1;
      total += row[day] = isOn ? least[day] : cells[day].fixed;
      capacity += isOn ? room[day] : row[day];
      if (!isOn) continue;
      hours += freeHours[day] + DUST;
      smallest = Math.min(smallest, least[day] - cells[day].fixed);
    }
    if ((!mayBeMany && total - smallest > goal - DUST) || (!mayBeFew && capacity < goal - smallest - DUST))
      return false;

    for (let day = 0; day < length && total < goal; day++) {
      if (!((days >> day) & 1)) continue;
      const share = Math.min(room[day], (goal * (freeHours[day] + DUST)) / hours, row[day] + goal - total);
      const level = Math.max(row[day], levelAtMost(cells[day], share, grid));
      total += level - row[day];
      row[day] = level;
    }
    for (let before = -1; total > before && total < goal - DUST;) {
      before = total;
      for (let day = 0; day < length && total < goal - DUST; day++) {
        if (!((days >> day) & 1) || row[day] > room[day] - DUST) continue;
        const level = Math.min(room[day], levelAtLeast(cells[day], row[day] + 2 * DUST, grid));
        total += level - row[day];
        row[day] = level;
      }
    }
    return true;
  }
}

/** Gives a task the first of the rows that the checker passes, if that costs less than `before`. */
function takeFirstValid(
  week: Arrangement,
  i: number,
  found: readonly { row: Row; cost: number }[],
  before: number,
): boolean {
  if (found.length === 0) return false;
  const old = week.rows[i].slice();
  const recovery = week.recoveryCost();
  for (const { row, cost } of found) {
    week.putRow(i, row);
    const isValid =
      week.isTaskValid(i) && row.every((hours, day) => hours === old[day] || week.isDayValid(day));
    if (isValid && cost + week.recoveryCost() < before + recovery - DUST) return true;
  }
  week.putRow(i, old);
  return false;
}

/** Tries every choice of days for about `wanted` hours of a task, around the others. True if it found a better one. */
export function respread(week: Arrangement, i: number, wanted: number): boolean {
  const { problem } = week;
  const cells = week.cells[i];
  const grid = gridOf(problem);
  const most = mostInWeek(week, i);
  const addable = most - sum(cells, ({ fixed }) => fixed);
  if (addable < DUST) return false;
  const room = roomByDay(week, i, addable);
  let open = 0;
  let daily = 0;
  const least = cells.map((cell, day) => {
    const need = levelAtLeast(cell, problem.days[week.week.from + day].dailyNeed[i], grid);
    if (room[day] > cell.fixed) open |= 1 << day;
    if (need > cell.fixed && problem.left[i] === Infinity) daily |= open & (1 << day);
    const block = levelAtLeast(cell, cell.fixed + 2 * DUST, grid);
    return block > cell.fixed ? Math.min(room[day], Math.max(need, block)) : room[day];
  });
  if (open === 0) return false;

  const spreader = new Spreader(week, cells, least, room);
  const { row } = spreader;
  const before = week.costs[i] + week.levelCost();
  const found: { row: Row; cost: number }[] = [];
  let bar = before - DUST;
  const free = open & ~daily;
  for (let chosen = free, isLast = false; !isLast; isLast = chosen === 0, chosen = (chosen - 1) & free) {
    const days = chosen | daily;
    if (!spreader.spread(days, Math.min(most, wanted), days === open, chosen === 0)) continue;
    // What passes the project's end or the week's maximum comes off the last day.
    const over = totalOf(row) - most;
    if (over > DUST && days > 0) row[31 - Math.clz32(days)] -= over;
    if (
      over > DUST &&
      problem.left[i] === Infinity &&
      row[31 - Math.clz32(days)] < least[31 - Math.clz32(days)] - DUST
    )
      continue;
    let cost = week.costOf(i, row);
    if (cost >= bar || (cost += week.levelWith(i, row)) >= bar) continue;
    const place = found.findIndex((other) => cost < other.cost);
    found.splice(place < 0 ? found.length : place, 0, { row: row.slice(), cost });
    if (found.length > WEEK.tries.rows) bar = found.pop()?.cost ?? bar;
  }
  return takeFirstValid(week, i, found, before);
}
