import { availabilityOn } from '../../domain/calendar';
import { loadOf } from '../../domain/capacity';
import { daysBetween, daysFrom, weekStartOf, type Day } from '../../domain/day';
import { recordOn, type Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { activeTasks } from '../../domain/settings';
import { isAllowedOn, type Project } from '../../domain/task';
import { DEADLINE_MARGIN_DAYS } from '../../domain/weeks';
import { eagerUntil } from './eagerness';
import { CLOSING_DAYS, FURTHEST_DAYS } from './expected-finish';
import { overrideOn } from '../../domain/fixed-hours';
import { hoursThisWeek } from '../history/done-so-far';
import type { Duty } from './duties';

/** What the planner would ask of a project on the days to come. Each array starts today. */
export interface Course {
  project: Project;
  doneBefore: number;
  doneToday: number;
  /** The most that each day can hold. */
  room: number[];
  /** The plan's hours, carried on at its closing pace past its end. */
  planned: number[];
  /** Running totals of the room, and of the days that have any. */
  roomBefore: number[];
  openDaysBefore: number[];
  /** How far behind an even pace the planner lets a duty fall. Absent without pacing. */
  slack?: number;
  eagerUntil: number;
  thisWeek: Duty;
  doneThisWeek: number;
  deadline?: Pick<Duty, 'aim' | 'to'>;
}

export function courseOf(facts: Facts, plan: Plan, project: Project, doneBefore: number): Course {
  const { settings } = facts;
  const today = plan.days[0].date;
  const dates = daysFrom(today, FURTHEST_DAYS);
  const inPlan = plan.days.map((day) => hoursOf(day.hours, project.id));
  const roomOn = roomFinder(facts, project);
  const room = dates.map((date, t) => Math.max(inPlan[t] ?? 0, roomOn(date)));

  const finish = plan.projects.find(({ task }) => task === project.id)?.finish;
  const length = finish ? daysBetween(today, finish) + 1 : inPlan.length;
  // The piece that ends a project is short, and says nothing of its pace.
  const closing = [...inPlan.keys()]
    .slice(0, finish && length > 1 ? length - 1 : length)
    .filter((t) => room[t] > 0)
    .slice(-CLOSING_DAYS);
  const closingShare =
    sum(closing, (t) => inPlan[t]) /
    Math.max(
      HOURS_EPSILON,
      sum(closing, (t) => room[t]),
    );

  const due = project.deadline ? daysBetween(today, project.deadline) : undefined;
  const weekEnd = 6 - daysBetween(weekStartOf(today, settings.weekStarts), today);
  const minimum = plan.thisWeek.find(({ task }) => task === project.id);
  return {
    project,
    doneBefore,
    doneToday: hoursOf(recordOn(facts.days, today).done, project.id),
    room,
    planned: room.map((most, t) => (t < length ? inPlan[t] : closingShare * most)),
    roomBefore: runningTotals(room),
    openDaysBefore: runningTotals(room.map((most) => Number(most > 0))),
    slack: settings.pacing ? Math.max(project.min, settings.step) : undefined,
    eagerUntil: eagerUntil(settings, project),
    thisWeek: { from: 0, aim: weekEnd, to: weekEnd, hours: minimum?.need ?? 0 },
    doneThisWeek: hoursThisWeek(facts, project, today),
    deadline: due === undefined ? undefined : { aim: due - DEADLINE_MARGIN_DAYS, to: due },
  };
}

function runningTotals(amounts: readonly number[]): number[] {
  const totals = [0];
  for (const amount of amounts) totals.push(totals[totals.length - 1] + amount);
  return totals;
}

/** Only daily minimums come before a deadline, so the rest of the day can go to the project. */
function roomFinder({ settings, calendars }: Facts, project: Project): (date: Day) => number {
  const others = activeTasks(settings).filter((task) => task.id !== project.id);
  const kept = loadOf(others, Object.fromEntries(others.map(({ id, dailyMin }) => [id, dailyMin])));
  const { energy, emotion } = settings.budgets;
  const bearable = Math.min(
    project.max,
    project.energy > 0 ? (energy - kept.energy) / project.energy : Infinity,
    project.emotion > 0 ? (emotion - kept.emotion) / project.emotion : Infinity,
  );
  return (date) => {
    const override = overrideOn(settings, date, project.id);
    if (override) return override.hours;
    if (!isAllowedOn(project, date, settings.daysOff)) return 0;
    const known = calendars.filter(({ coversUntil }) => coversUntil >= date);
    const most = Math.min(bearable, availabilityOn(settings, known, date).hours - kept.hours);
    return most < project.min ? 0 : Math.max(0, most);
  };
}
