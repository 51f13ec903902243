import { loadOf } from '../../domain/capacity';
import { addDays, daysBetween, weekStartOf, type Day } from '../../domain/day';
import type { DayRecord } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, roughHours, sum } from '../../domain/hours';
import type { Plan, PlanDay, Shortfall } from '../../domain/plan';
import { findTask, overrideOn, type Settings } from '../../domain/settings';
import { isAllowedOn, type Task } from '../../domain/task';
import { dayName, nameOf, onDay, type FormatDay } from '../reasons/wording';
import { isSameProblem } from '../what-if/plan-differences';

/** A deadline further off than this can wait for a visit to the Plan tab. */
const NEAR_DEADLINE_DAYS = 14;
/** Worth a word on Today: half an hour, or half of something small. */
const SIZEABLE_HOURS = 0.5;
/** A weekly minimum that is met to within this share is as good as met. */
const NEARLY_MET = 0.1;

/** A plan's shortfalls, one for each task and kind, by how loudly they deserve to be said. */
export interface Problems {
  /** Near, sizeable and open to action, the soonest first. Only these are said on Today. */
  pressing: Shortfall[];
  /** Minimums of a week under way that more time would not save. They are one piece of news. */
  lostWeek: Shortfall[];
  /** Whether enough of that week is lost to say so on Today. */
  isWeekLost: boolean;
  others: Shortfall[];
}

/** The first shortfall of each task and kind, the soonest first: one fix ends all of them together. */
export function problemsIn({ shortfalls }: Plan): Shortfall[] {
  return shortfalls
    .filter((each, index) => shortfalls.findIndex((other) => isSameProblem(other, each)) === index)
    .sort((a, b) => daysBetween(b.by, a.by));
}

/** `record` is today's, which may hold hours logged since the plan was made. */
export function sortProblems(settings: Settings, plan: Plan, record: DayRecord): Problems {
  const problems: Problems = { pressing: [], lostWeek: [], isWeekLost: false, others: [] };
  for (const shortfall of problemsIn(plan)) {
    const task = findTask(settings, shortfall.task);
    if (!task || task.archived) continue;
    const left = hoursLeft(plan, task);
    if (hoursOf(record.done, task.id) >= left - HOURS_EPSILON) continue;
    const isWorthSaying = isSizeable(shortfall, task, left);
    if (isLost(settings, plan, task, shortfall)) {
      problems.lostWeek.push(shortfall);
      problems.isWeekLost ||= isWorthSaying;
    } else if (isWorthSaying && belongsOnToday(settings, plan, shortfall)) problems.pressing.push(shortfall);
    else problems.others.push(shortfall);
  }
  return problems;
}

export function nextWeekStart({ weekStarts }: Settings, today: Day): Day {
  return addDays(weekStartOf(today, weekStarts), 7);
}

function hoursLeft(plan: Plan, { id, totalHours = Infinity }: Task): number {
  return totalHours - (plan.projects.find(({ task }) => task === id)?.doneBefore ?? 0);
}

function isSizeable({ kind, hours }: Shortfall, task: Task, left: number): boolean {
  const asked = kind === 'weekly_min' ? task.weeklyMin : kind === 'daily_min' ? task.dailyMin : left;
  const least = Math.max(Math.min(SIZEABLE_HOURS, asked / 2), kind === 'weekly_min' ? NEARLY_MET * asked : 0);
  return hours >= least - HOURS_EPSILON;
}

/** The key project's line speaks of its deadline, and a task's own card says that it is overdue. */
function belongsOnToday(settings: Settings, plan: Plan, shortfall: Shortfall): boolean {
  const today = plan.days[0].date;
  const { task, kind, by } = shortfall;
  const isLate = plan.shortfalls.some(
    (other) => other.task === task && (other.kind === 'deadline' || other.kind === 'overdue'),
  );
  if (kind === 'overdue' || (task === settings.keyProject && isLate)) return false;
  if (kind === 'deadline') {
    return daysBetween(today, findTask(settings, task)?.deadline ?? by) <= NEAR_DEADLINE_DAYS;
  }
  if (kind === 'weekly_min') return by < nextWeekStart(settings, today);
  // One short day passes by itself, and a day that the user overruled is their own choice.
  const shortDays = plan.shortfalls.filter(
    (other) =>
      isSameProblem(other, shortfall) &&
      daysBetween(today, other.by) < 7 &&
      !overrideOn(settings, other.by, task),
  );
  return shortDays.length > 1 && daysBetween(today, shortDays[0].by) <= 1;
}

function isLost(settings: Settings, plan: Plan, task: Task, shortfall: Shortfall): boolean {
  const today = plan.days[0].date;
  const nextWeek = nextWeekStart(settings, today);
  const isUnderWay = daysBetween(today, nextWeek) < 7;
  // A minimum that later weeks miss too is a matter for the settings, which can be mended.
  const comesBack = plan.shortfalls.some((other) => isSameProblem(other, shortfall) && other.by >= nextWeek);
  if (shortfall.kind !== 'weekly_min' || shortfall.unproven || !isUnderWay || comesBack) return false;

  const withEndlessTime = ({ hours, budget }: PlanDay): number => {
    const load = loadOf(settings.tasks, hours);
    const bearable = (['energy', 'emotion'] as const).map((key) =>
      task[key] > 0 ? (budget[key] - load[key]) / task[key] : Infinity,
    );
    return Math.max(0, Math.min(task.max - hoursOf(hours, task.id), ...bearable));
  };
  const open = plan.days.filter(
    ({ date, budget }) => date < nextWeek && budget.hours > 0 && isAllowedOn(task, date, settings.daysOff),
  );
  return sum(open, withEndlessTime) < shortfall.hours - HOURS_EPSILON;
}

/** A clause with no full stop: "Teaching falls 2 h short of its weekly minimum". */
export function describeShortfall(shortfall: Shortfall, settings: Settings, formatDay: FormatDay): string {
  const { task, kind, by, hours, unproven } = shortfall;
  const [name, amount] = [nameOf(settings, task), roughHours(hours)];
  const fallsShort = `${name} ${unproven ? 'may fall' : 'falls'} ${amount} short`;
  switch (kind) {
    case 'daily_min':
      return `${fallsShort} of its daily minimum`;
    case 'weekly_min':
      return `${fallsShort} of its weekly minimum`;
    case 'deadline':
      return `${fallsShort} of its deadline on ${formatDay(findTask(settings, task)?.deadline ?? by)}`;
    case 'overdue':
      return `${name} is past its deadline, with ${amount} to go`;
  }
}

/** The same in few words, for a pressing shortfall: "Teaching is 2 h short this week". */
export function headlineOf(
  { task, kind, by, hours, unproven }: Shortfall,
  settings: Settings,
  today: Day,
  formatDay: FormatDay,
): string {
  const name = nameOf(settings, task);
  if (kind === 'weekly_min') {
    return `${name} ${unproven ? 'may be' : 'is'} ${roughHours(hours)} short this week`;
  }
  const doesNot = unproven ? 'may not' : 'does not';
  if (kind === 'daily_min') return `${name} ${doesNot} all fit ${onDay(by, today, formatDay)}`;
  const due = findTask(settings, task)?.deadline ?? by;
  return `${name} ${doesNot} fit ${due === today ? '' : 'by '}${dayName(due, today, formatDay)}`;
}
