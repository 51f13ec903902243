import { sum } from '../../domain/hours';
import type { Charge } from '../model/charges';
import type { Reach } from '../model/reach';
import { hoursDue, type Problem, type Stretch, type Week } from '../problem/problem';
import { hoursBetween, type Schedule } from '../problem/schedule';
import { WEEK } from '../tuning';
import type { Curve } from './lost-days';
import type { Stakes } from './stakes';

// What makes one arrangement of a week better than another, in points. Earlier weeks are settled by then.

/** What the outlook gives a task in one week. */
export interface Amount {
  hours: number;
  /** The part of a project's hours that keeps its margin, or that keeps it from being put off. */
  firm: number;
  /** In points, what the week loses with each other hour that it leaves out. */
  worth: number;
}

/** One task in one week. */
export interface TaskTerms {
  charges: Charge[];
  /** For each day on which hours are added. */
  blockPrice: number;
}

function over(name: string, task: number, { from, to }: Stretch, at: number, price: number): Charge {
  return { name, task, from, to, side: 1, kinks: [{ at, price }] };
}

export function under(name: string, task: number, { from, to }: Stretch, at: number, price: number): Charge {
  return { name, task, from, to, side: -1, kinks: [{ at, price }] };
}

/** The expected miss of a duty that needs `need` hours from the stretch's start on, after the stretch. */
export function riskCharge(
  name: string,
  task: number,
  { from, to }: Stretch,
  need: number,
  misses: Curve,
  price: number,
): Charge {
  const kinks = misses
    .filter(({ at }) => at < need)
    .map(({ at, slope }) => ({ at: need - at, price: price * slope }));
  return {
    name,
    task,
    from,
    to,
    side: -1,
    kinks,
    atAll: misses[0]?.at === 0 ? WEEK.stillOpen * price * misses[0].slope : 0,
  };
}

function weeklyDue(problem: Problem, week: Week, i: number, left: number): number {
  const goal = problem.goals.find(
    ({ kind, task, to }) => kind === 'weekly_min' && task === i && to === week.to,
  );
  return goal ? hoursDue(goal, left) : 0;
}

/** The week does what the outlook says, and more only where more is worth something. */
export function amountCharges(
  stakes: Stakes,
  reach: Reach,
  week: Week,
  i: number,
  { hours, firm, worth }: Amount,
  firmPrice: number,
): Charge[] {
  const possible = sum(reach.cells.slice(week.from, week.to + 1), (cells) => cells[i].most);
  const ceiling = worth > 0 ? Math.max(hours, Math.min(possible, stakes.fairMost(i, week))) : hours;
  const kinks = [
    { at: ceiling, price: WEEK.under.worth * worth },
    { at: hours, price: WEEK.under.any },
    { at: Math.min(hours, firm), price: firmPrice },
  ];
  return [
    { ...under('amount', i, week, 0, 0), kinks: kinks.filter(({ at }) => at > 0) },
    over('surplus', i, week, ceiling, WEEK.over),
  ];
}

function riskCharges(stakes: Stakes, week: Week, i: number, left: number): Charge[] {
  const { problem } = stakes;
  const charges: Charge[] = [];
  const need = problem.tasks[i].weeklyMin > 0 ? weeklyDue(problem, week, i, left) : 0;
  const misses = need > 0 ? stakes.weeklyMisses(i, week) : [];
  const due = stakes.dues[i];
  for (let to = week.from; to <= week.to; to++) {
    const soFar = { from: week.from, to };
    if (need > 0 && to < week.to)
      charges.push(
        riskCharge('weekly_risk', i, soFar, need, misses[to - week.from], stakes.riskPrice(i, 'weekly')),
      );
    if (due && to < due.day)
      charges.push(
        riskCharge('deadline_risk', i, soFar, left, due.misses[to], stakes.riskPrice(i, 'deadline')),
      );
    else if (due) charges.push(under('overdue', i, soFar, left, WEEK.overdue));
  }
  return charges;
}

/** No lumps in a day, and for a habit, none in days running. */
function spacingCharges(stakes: Stakes, reach: Reach, week: Week, i: number, amount: number): Charge[] {
  const { tasks, days, left } = stakes.problem;
  const task = tasks[i];
  const open = days
    .slice(week.from, week.to + 1)
    .map(({ hours }, offset) => (reach.cells[week.from + offset][i].most > 0 ? hours : 0));
  const openHours = sum(open, (hours) => hours) || 1;
  const charges: Charge[] = [];
  open.forEach((hours, offset) => {
    const t = week.from + offset;
    const at = Math.max(
      task.min,
      task.dailyMin,
      left[i] < Infinity ? WEEK.projectSitting : 0,
      (WEEK.usual.one * amount * hours) / openHours,
    );
    if (at >= reach.cells[t][i].most) return;
    const kinks = WEEK.lump.map((price, more) => ({ at: at + more, price }));
    charges.push({ name: 'lump', task: i, from: t, to: t, side: 1, kinks });
  });
  if (left[i] < Infinity || task.dailyMin > 0) return charges;

  const dayCount =
    week.from > 0 ? task.days.length : Math.max(week.counted[i], open.filter(Boolean).length, 1);
  // After lost days the rest of the week is denser, and spacing must not talk it out of its hours.
  const perDay = Math.max((amount + week.logged[i]) / dayCount, amount / (open.filter(Boolean).length || 1));
  const size = Math.max(task.min, ((amount + week.logged[i]) * task.days.length) / dayCount, 0.25);
  // A habit in sessions of one length can be spaced only by its days.
  const weight = (1 + WEEK.spacing.session * (task.min / task.max) ** 2) / size;
  const running = (name: 'two' | 'three', length: number, to: number): Charge => {
    let usual = Math.max((length - 1) * task.min, WEEK.usual[name] * perDay);
    for (let t = to - length + 1; t < 0; t++) usual -= stakes.hoursBefore(i, -t);
    return over(
      `spacing_${name}`,
      i,
      { from: Math.max(0, to - length + 1), to },
      usual,
      WEEK.spacing[name] * weight,
    );
  };
  for (let t = week.from; t <= week.to; t++) charges.push(running('two', 2, t), running('three', 3, t));
  // The last day has the next week's first for a neighbour.
  const last = { from: week.to, to: week.to };
  return [
    ...charges,
    over(
      'spacing_next',
      i,
      last,
      Math.max(task.min, WEEK.usual.two * perDay) - perDay,
      WEEK.spacing.two * weight,
    ),
  ];
}

export function termsOf(
  stakes: Stakes,
  reach: Reach,
  schedule: Schedule,
  week: Week,
  i: number,
  amount: Amount,
): TaskTerms {
  const { problem } = stakes;
  const task = problem.tasks[i];
  const left = problem.left[i] - hoursBetween(schedule, i, 0, week.from - 1);
  const isOneSitting =
    (task.totalHours ?? Infinity) <= WEEK.oneSitting &&
    task.max >= left &&
    task.min < left &&
    amount.firm >= left;
  // Ten times the price, nine of which a sitting costs: a part of it is then worth less than nothing.
  const price = WEEK.under.firm * (isOneSitting ? 10 : 1);
  const charges = [
    ...amountCharges(stakes, reach, week, i, amount, price),
    ...riskCharges(stakes, week, i, left),
  ];
  if (!isOneSitting) charges.push(...spacingCharges(stakes, reach, week, i, amount.hours));
  for (let to = week.from; amount.hours > left - 1e-6 && to <= week.to; to++) {
    charges.push({
      ...under('unfinished', i, { from: week.from, to }, left, WEEK.unfinished.hour),
      atAll: WEEK.unfinished.whole * (to < week.to ? 1 : WEEK.unfinished.lastDay),
    });
  }
  return { charges, blockPrice: isOneSitting ? 0.9 * price * left : task.dailyMin > 0 ? 0 : WEEK.block };
}

/** By day of the week: the hours that its fullness is measured against. A day short of energy has fewer. */
export function levelHours({ days, settings, perHour }: Problem, reach: Reach, { from, to }: Week): number[] {
  return days.slice(from, to + 1).map(({ hours, energy }, offset) => {
    const isOpen = reach.cells[from + offset].some(
      ({ fixed, most }, i) => most > fixed && perHour.energy[i] > 0,
    );
    return isOpen
      ? hours * Math.max(0.1, Math.min(1, (energy.spent + energy.scaled) / (settings.budgets.energy || 1)))
      : 0;
  });
}

/** Σ hours × (fullness − the week's)², where rest does not fill a day. */
export function unevenness(effort: Float64Array, hours: readonly number[]): number {
  let squares = 0;
  let total = 0;
  let free = 0;
  for (let day = 0; day < hours.length; day++) {
    if (hours[day] === 0) continue;
    squares += (effort[day] * effort[day]) / hours[day];
    total += effort[day];
    free += hours[day];
  }
  return free > 0 ? squares - (total * total) / free : 0;
}
