import { sum } from '../../domain/hours';
import { MISS_TOLERANCE, missedHours } from '../checker/assess';
import type { Charge } from '../model/charges';
import type { Reach } from '../model/reach';
import { hoursDue, type Goal } from '../problem/problem';
import { hoursBetween, type Schedule } from '../problem/schedule';
import { byUrgency, copyValid } from '../search/first-guess';
import { WEEK } from '../tuning';
import { amountsOf } from './amounts';
import { Arrangement, DUST, totalOf, type Row } from './arrangement';
import { termsOf, under } from './charges';
import { Descent } from './descent';
import { respread, roomLeftFor } from './respread';
import type { Stakes } from './stakes';

export interface Guidance {
  /** It says how much. */
  outlook: Schedule;
  /** What the user has seen earlier today. Its hours for today move only for a real gain. */
  earlier?: Schedule;
  /** A schedule that misses less than an arrangement from nothing did. */
  safe?: Schedule;
}

/** The goals that bear on a week, as charges that outweigh all others. */
function goalCharges({ problem, schedule, week, reach }: Arrangement, { outlook, safe }: Guidance): Charge[] {
  const isCrowded = problem.goals.some(
    (goal) => goal.to === week.to && missedHours(problem, outlook, goal) > 0 && goal.kind === 'weekly_min',
  );
  return problem.goals.flatMap((goal: Goal): Charge[] => {
    const { kind, task, from, to, rank } = goal;
    if (to < week.from || from > week.to) return [];
    const price = WEEK.missed[kind] * (kind === 'deadline' ? problem.ranks - rank : 1);
    let due = hoursDue(goal, problem.left[task] - hoursBetween(schedule, task, 0, from - 1));
    if (to > week.to) {
      const later = sum(reach.cells.slice(week.to + 1, to + 1), (cells) => cells[task].most);
      // Where the outlook gives up a weekly minimum, its deadlines need all that it gives them.
      const path = safe ?? (isCrowded ? outlook : undefined);
      due = Math.max(due - later, path ? Math.min(due, hoursBetween(path, task, 0, week.to)) : 0);
    }
    const charge = under(kind, task, { from, to: Math.min(to, week.to) }, due, price);
    return due > DUST ? [{ ...charge, atAll: price * WEEK.missedAtAll }] : [];
  });
}

function changeCharges(task: number, hours: number): Charge[] {
  const fewer = {
    ...under('change', task, { from: 0, to: 0 }, hours, WEEK.change.hour),
    atAll: WEEK.change.any,
  };
  return [fewer, { ...fewer, side: 1 }];
}

/** The search for one week: it is built from a few starts, and the best is then rebuilt in parts. */
class WeekSearch {
  private readonly week: Arrangement;
  private readonly bare: Row[];
  /** By task: the hours that goals and margins ask for, and all that it should get. */
  private readonly owed: number[];
  private readonly wanted: number[];
  private readonly tasks: number[];
  /** Small projects that are not yet due. They take what is idle once all else is placed. */
  private readonly idlers: number[];
  /** The others: hardest to fit first, and most worth their energy first. */
  private readonly byRigidity: number[];
  private readonly byWorth: number[];
  /** Those of them that are worth moving again and again: all but the small projects. */
  private readonly large: number[];
  /** Gives a task its terms. An idler gets them only once there is room for it. */
  private readonly price: (task: number) => void;
  private best: { cost: number; rows: Row[] };

  constructor(stakes: Stakes, reach: Reach, schedule: Schedule, w: number, guidance: Guidance) {
    const { problem, dues } = stakes;
    const stretch = problem.weeks[w];
    const week = (this.week = new Arrangement(stakes, reach, schedule, stretch));
    this.bare = week.copy();
    this.best = { cost: Infinity, rows: this.bare };
    const amounts = amountsOf(stakes, guidance.outlook, schedule, w);
    const goals = goalCharges(week, guidance);
    const left = problem.left.map((hours, i) => hours - hoursBetween(schedule, i, 0, stretch.from - 1));
    this.tasks = byUrgency(problem).filter(
      (i) => left[i] > DUST && week.cells[i].some(({ fixed, most }) => most > fixed),
    );

    const owed = (this.owed = amounts.map(({ hours, firm }) => Math.min(hours, firm)));
    for (const { task, name, from, kinks } of goals) {
      const hours = Math.min(left[task], kinks[0].at - hoursBetween(schedule, task, from, stretch.from - 1));
      if (name !== 'daily_min') owed[task] = Math.max(owed[task], hours);
    }
    const isIdler = (i: number): boolean => stakes.isSmall(i) && owed[i] <= 0;
    this.wanted = amounts.map(({ hours }, i) => (isIdler(i) ? left[i] : Math.max(hours, owed[i])));
    this.price = (i) => {
      const terms = termsOf(stakes, reach, schedule, stretch, i, { ...amounts[i], hours: this.wanted[i] });
      terms.charges.push(...goals.filter(({ task }) => task === i));
      if (guidance.earlier && w === 0) terms.charges.push(...changeCharges(i, guidance.earlier.hours[0][i]));
      week.setTerms(i, terms);
    };

    const dueDay = (i: number): number => dues[i]?.day ?? 1e6;
    this.idlers = this.tasks
      .filter(isIdler)
      .sort((a, b) => dueDay(a) - dueDay(b) || stakes.worth[b] - stakes.worth[a]);
    const others = this.tasks.filter((i) => !isIdler(i));
    others.forEach(this.price);
    this.large = others.filter((i) => !stakes.isSmall(i));
    const looseness = (i: number): number => {
      if (dueDay(i) <= stretch.to) return dueDay(i) - 1e3;
      return (
        (left[i] < Infinity ? 1e3 : 0) +
        week.cells[i].filter(({ most }) => most > 0).length * WEEK.openDay +
        owed[i] / Math.max(0.25, problem.tasks[i].min)
      );
    };
    const yieldOf = (i: number): number => amounts[i].worth / (1 + problem.perHour.energy[i]);
    this.byRigidity = others.toSorted((a, b) => looseness(a) - looseness(b));
    this.byWorth = others.toSorted((a, b) => yieldOf(b) - yieldOf(a));
  }

  run(starts: readonly Schedule[], rebuilds: number): number {
    const { week, byRigidity } = this;
    const { problem, reach, schedule } = week;
    this.buildFrom(this.weekBefore() ?? this.bare, byRigidity);
    const isShort = (i: number): boolean => totalOf(this.best.rows[i]) < this.owed[i] - MISS_TOLERANCE;
    for (const first of byRigidity.filter(isShort).slice(0, WEEK.mostRestarts)) {
      if (isShort(first)) this.buildFrom(this.bare, [first, ...byRigidity]);
    }
    for (const start of starts) {
      this.restore(this.bare);
      for (let t = week.week.from; t <= week.week.to; t++)
        copyValid(problem, reach, schedule, t, start.hours[t]);
      week.reread();
      this.buildFrom(week.copy(), byRigidity);
    }
    this.rebuild(rebuilds);
    this.restore(this.best.rows);
    this.fillIdleTime();
    return week.total();
  }

  /** A later week with the days of the one before starts as its copy, which is quicker and gives the weeks a rhythm. */
  private weekBefore(): Row[] | undefined {
    const { week } = this;
    const { problem, schedule } = week;
    const { from } = week.week;
    const isAlike = (_: number, day: number): boolean =>
      problem.days[from + day].hours === problem.days[from + day - 7].hours;
    if (from < 8 || !week.freeHours.every(isAlike)) return undefined;
    for (const i of this.byRigidity) {
      const row = this.bare[i].map((_, day) => schedule.hours[from + day - 7][i]);
      if (totalOf(row) > this.wanted[i] + problem.tasks[i].min) continue;
      week.putRow(i, row);
      if (!week.isTaskValid(i)) week.putRow(i, this.bare[i]);
    }
    return week.isValid() ? week.copy() : undefined;
  }

  private fillIdleTime(): void {
    const { week, idlers } = this;
    const placed = idlers.filter((i) => {
      const shortest = Math.min(week.problem.tasks[i].min, this.wanted[i]);
      if (
        totalOf(week.rows[i]) === 0 &&
        week.freeHours.every((_, day) => roomLeftFor(week, i, day) < shortest)
      )
        return false;
      this.price(i);
      this.raise(i, this.wanted[i]);
      return totalOf(week.rows[i]) > DUST;
    });
    // Many small things level a week by themselves.
    if (placed.length > 0 && placed.length <= WEEK.fewIdlers)
      new Descent(week, [...this.large, ...placed]).run();
  }

  private restore(rows: readonly Row[]): void {
    for (const i of this.tasks) this.week.putRow(i, rows[i]);
  }

  private raise(i: number, hours: number): void {
    if (totalOf(this.week.rows[i]) < hours - DUST) respread(this.week, i, hours);
  }

  /** Duties choose their days before the week has a shape, so level days hardly count until the rest fills it. */
  private placeDuties(order: readonly number[], hours: readonly number[]): void {
    this.week.levelWeight = WEEK.level * WEEK.levelWhileBuilding;
    for (const i of order) this.raise(i, hours[i]);
    this.week.levelWeight = WEEK.level;
  }

  /** Fills what is missing, improves the result, and keeps it if it is the best. */
  private finish(moving: readonly number[]): boolean {
    const { week, byWorth } = this;
    for (const i of byWorth) this.raise(i, this.wanted[i]);
    new Descent(week, moving).run();
    const cost = week.total();
    if (cost > this.best.cost - DUST || !week.isValid()) return false;
    this.best = { cost, rows: week.copy() };
    return true;
  }

  private buildFrom(rows: readonly Row[], order: readonly number[]): void {
    const { week } = this;
    this.restore(rows);
    for (const i of this.tasks)
      if (week.problem.tasks[i].dailyMin > 0) respread(week, i, totalOf(week.rows[i]));
    this.placeDuties(order, this.owed);
    this.finish(week.week.from < 7 ? this.byRigidity : this.large);
  }

  /** Full days lock tasks in. So the one that would gain most from other days chooses again, ahead of the largest. */
  private rebuild(count: number): void {
    const { week, byRigidity } = this;
    const tried = new Set<number>();
    const movable = this.large.filter((i) => week.problem.tasks[i].dailyMin === 0);
    const largest = movable.toSorted((a, b) => totalOf(this.best.rows[b]) - totalOf(this.best.rows[a]));
    const clearFor = (i: number): number[] => {
      const cleared = largest.filter((other) => other !== i).slice(0, WEEK.rebuilds.aheadOf);
      this.restore(this.best.rows);
      for (const task of [i, ...cleared]) week.putRow(task, this.bare[task]);
      return cleared;
    };
    if (count === 0) return;
    let offers: { task: number; row: Row; gain: number }[] | undefined;
    for (let round = 0; round < count; round++) {
      offers ??= largest
        .slice(0, WEEK.rebuilds.among)
        .filter((task) => !tried.has(task))
        .map((task) => {
          clearFor(task);
          this.placeDuties([task], this.wanted);
          return {
            task,
            row: week.rows[task].slice(),
            gain: week.costOf(task, this.best.rows[task]) - week.costs[task],
          };
        })
        .sort((a, b) => b.gain - a.gain);
      const offer = offers.shift();
      if (!offer || offer.gain < WEEK.rebuilds.leastGain) return;
      tried.add(offer.task);
      const cleared = clearFor(offer.task);
      week.putRow(offer.task, offer.row);
      this.placeDuties(
        byRigidity.filter((i) => cleared.includes(i)),
        this.owed,
      );
      if (this.finish(this.large)) offers = undefined;
    }
  }
}

/** Fills a week whose earlier weeks are settled and whose later ones have only their fixed hours. Gives its cost in points. */
export function arrangeWeek(
  stakes: Stakes,
  reach: Reach,
  schedule: Schedule,
  w: number,
  guidance: Guidance,
): number {
  const starts = [w === 0 ? guidance.earlier : undefined, guidance.safe].filter(
    (start) => start !== undefined,
  );
  return new WeekSearch(stakes, reach, schedule, w, guidance).run(starts, WEEK.rebuilds.byWeek[w] ?? 0);
}
