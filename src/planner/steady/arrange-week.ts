import { sum } from '../../domain/hours';
import { MISS_TOLERANCE, missedHours } from '../checker/assess';
import type { Charge } from '../model/charges';
import type { Reach } from '../model/reach';
import { hoursDue, type Goal } from '../problem/problem';
import { hoursBetween, type Schedule } from '../problem/schedule';
import { byUrgency, copyValid } from '../search/first-guess';
import { WEEK } from '../tuning';
import { amountsOf } from './amounts';
import { Arrangement, DUST } from './arrangement';
import { termsOf, under } from './charges';
import { Descent, respread } from './moves';
import type { Stakes } from './stakes';

/** How many of the tasks that fall short are each tried with the first choice of days. */
const MOST_RESTARTS = 3;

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

/** Fills one week of `schedule`, whose earlier weeks are settled and whose later ones have only their fixed hours. */
export function arrangeWeek(
  stakes: Stakes,
  reach: Reach,
  schedule: Schedule,
  w: number,
  guidance: Guidance,
): void {
  const { problem } = stakes;
  const { outlook, safe } = guidance;
  const earlier = w === 0 ? guidance.earlier : undefined;
  const stretch = problem.weeks[w];
  const week = new Arrangement(stakes, reach, schedule, stretch);
  const bare = week.rows.map((row) => row.slice());
  const amounts = amountsOf(stakes, outlook, schedule, w);
  const goals = goalCharges(week, guidance);
  const leftOf = (i: number): number => problem.left[i] - hoursBetween(schedule, i, 0, stretch.from - 1);
  const hoursOf = (i: number): number => hoursBetween(schedule, i, stretch.from, stretch.to);
  const tasks = byUrgency(problem).filter(
    (i) => leftOf(i) > DUST && week.cells[i].some(({ fixed, most }) => most > fixed),
  );

  const owed = amounts.map(() => 0);
  for (const { task, name, from, kinks } of goals) {
    const hours = kinks[0].at - hoursBetween(schedule, task, from, stretch.from - 1);
    if (name !== 'daily_min') owed[task] = Math.max(owed[task], hours);
  }
  // Small projects that are not yet due take what is idle once all else is placed.
  const idlers = tasks.filter((i) => stakes.isSmall(i) && amounts[i].hours === 0 && owed[i] === 0);
  const regulars = tasks.filter((i) => !idlers.includes(i));
  idlers.sort(
    (a, b) =>
      (stakes.dues[a]?.day ?? 1e9) - (stakes.dues[b]?.day ?? 1e9) || stakes.worth[b] - stakes.worth[a],
  );
  const prepare = (i: number): void => {
    amounts[i].hours = idlers.includes(i)
      ? leftOf(i)
      : Math.max(amounts[i].hours, Math.min(owed[i], leftOf(i)));
    const terms = termsOf(stakes, reach, schedule, stretch, i, amounts[i]);
    terms.charges.push(...goals.filter(({ task }) => task === i));
    if (earlier) terms.charges.push(...changeCharges(i, earlier.hours[0][i]));
    week.setTerms(i, terms);
  };
  tasks.forEach(prepare);
  const priceOf = (i: number): number => amounts[i].worth / (1 + problem.perHour.energy[i]);
  const byPrice = regulars.toSorted((a, b) => priceOf(b) - priceOf(a));

  const improve = (order: readonly number[]): { cost: number; rows: Float64Array[] } => {
    const raise = (i: number, hours: number): void =>
      void (hoursOf(i) < hours - DUST && respread(week, i, hours));
    for (const i of tasks) if (problem.tasks[i].dailyMin > 0) respread(week, i, hoursOf(i));
    for (const i of order) raise(i, Math.max(owed[i], Math.min(amounts[i].firm, amounts[i].hours)));
    for (const i of byPrice) raise(i, amounts[i].hours);
    for (const i of idlers) raise(i, amounts[i].hours);
    new Descent(week, [...regulars, ...idlers.filter((i) => hoursOf(i) > DUST)]).run();
    const found = { cost: week.total(), rows: week.rows.map((row) => row.slice()) };
    for (const i of tasks) week.putRow(i, bare[i]);
    return found;
  };
  const shortIn = (rows: readonly Float64Array[]): number[] =>
    regulars.filter((i) => rows[i].reduce((total, hours) => total + hours, MISS_TOLERANCE) < owed[i]);

  // Among equally urgent tasks, those with long blocks and few days are the hardest to fit.
  const order = regulars.toSorted(
    (a, b) =>
      Number(!stakes.dues[a]) - Number(!stakes.dues[b]) ||
      (stakes.dues[a]
        ? 0
        : problem.tasks[a].days.length - problem.tasks[b].days.length ||
          problem.tasks[b].min - problem.tasks[a].min),
  );
  let best = improve(order);
  const consider = (found: typeof best): void => void (found.cost < best.cost - DUST && (best = found));
  for (const first of shortIn(best.rows).slice(0, MOST_RESTARTS)) {
    if (shortIn(best.rows).includes(first)) consider(improve([first, ...order]));
  }
  for (const start of [earlier, safe]) {
    if (!start) continue;
    for (let t = stretch.from; t <= stretch.to; t++) copyValid(problem, reach, schedule, t, start.hours[t]);
    week.reread();
    consider(improve(order));
  }
  for (const i of tasks) week.putRow(i, best.rows[i]);
}
