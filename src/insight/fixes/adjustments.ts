import { planningHoursOn, usualHoursOn } from '../../domain/calendar';
import { minutesOf, timeFromMinutes } from '../../domain/clock';
import { addDays, daysBetween, daysFrom, WEEKDAYS, type Day, type Weekday } from '../../domain/day';
import { formatHours } from '../../domain/hours';
import { findTask, withOverride, withTask, type Override, type Settings } from '../../domain/settings';
import type { Pause, TaskId } from '../../domain/task';
import { nameOf, onWeekdays, type FormatDay } from '../reasons/wording';

/** One edit to the settings, as data: a fix, or part of a "What if". */
export type Change =
  /** `hours` may be negative. */
  | { kind: 'add_hours'; weekdays: Weekday[]; hours: number }
  /** Adds the hours, and as much to the end of the planning hours. */
  | { kind: 'end_later'; weekdays: Weekday[]; hours: number }
  | { kind: 'add_hours_on'; date: Day; hours: number }
  | { kind: 'deadline'; task: TaskId; deadline: Day }
  | { kind: 'priority'; task: TaskId; priority: number }
  /** Both ends are included. */
  | { kind: 'days_off'; from: Day; to: Day }
  | { kind: HoursField; task: TaskId; hours: number }
  | { kind: 'more_days'; task: TaskId; weekdays: Weekday[] }
  | { kind: 'any_time' | 'any_order'; task: TaskId }
  | { kind: 'start_sooner'; task: TaskId; notBefore: Day }
  | { kind: 'end_pauses'; task: TaskId; from: Day }
  | { kind: 'skip_week'; task: TaskId; resumes: Day }
  | { kind: 'lift_overrides'; overrides: Override[] };

const HOURS_FIELDS = {
  daily_min: 'dailyMin',
  weekly_min: 'weeklyMin',
  weekly_max: 'weeklyMax',
  shortest_block: 'min',
  longest_block: 'max',
} as const;

export type HoursField = keyof typeof HOURS_FIELDS;

/** A change that was solved and found to end a shortfall without making another worse. */
export interface Fix {
  change: Change;
  /** Whether the plan then has no shortfall at all. */
  clearsAll: boolean;
}

export function applyFix(settings: Settings, fix: Fix): Settings {
  return applyChange(settings, fix.change);
}

export function applyChanges(settings: Settings, changes: readonly Change[]): Settings {
  return changes.reduce(applyChange, settings);
}

export function applyChange(settings: Settings, change: Change): Settings {
  const { budgets } = settings;
  switch (change.kind) {
    case 'add_hours':
      return withHoursAdded(settings, change.weekdays, change.hours);
    case 'end_later':
      return withLaterEnd(withHoursAdded(settings, change.weekdays, change.hours), change);
    case 'add_hours_on': {
      const hours = withinADay(usualHoursOn(settings, change.date) + change.hours);
      return {
        ...settings,
        budgets: { ...budgets, hoursByDate: { ...budgets.hoursByDate, [change.date]: hours } },
      };
    }
    case 'deadline':
      return withTask(settings, change.task, { deadline: change.deadline });
    case 'priority':
      return withTask(settings, change.task, { priority: change.priority });
    case 'days_off': {
      const added = daysFrom(change.from, daysBetween(change.from, change.to) + 1);
      return { ...settings, daysOff: [...new Set([...settings.daysOff, ...added])].sort() };
    }
    case 'more_days': {
      const days = [...(findTask(settings, change.task)?.days ?? []), ...change.weekdays];
      return withTask(settings, change.task, { days: WEEKDAYS.filter((weekday) => days.includes(weekday)) });
    }
    case 'any_time':
      return withTask(settings, change.task, { times: undefined });
    case 'any_order':
      return withTask(settings, change.task, { after: undefined });
    case 'start_sooner':
      return withTask(settings, change.task, { notBefore: change.notBefore });
    case 'end_pauses':
      return withTask(settings, change.task, { pauses: pausesBefore(settings, change.task, change.from) });
    case 'skip_week':
      return withTask(settings, change.task, { started: change.resumes });
    case 'lift_overrides':
      return change.overrides.reduce(
        (rest, { date, task }) => withOverride(rest, date, task, undefined),
        settings,
      );
    default:
      return withTask(settings, change.task, { [HOURS_FIELDS[change.kind]]: change.hours });
  }
}

/** A second try at the same thing replaces the first. */
export function withChange(changes: readonly Change[], added: Change): Change[] {
  const subjectOf = (change: Change): string => `${change.kind} ${'task' in change ? change.task : ''}`;
  const index = changes.findIndex((change) => subjectOf(change) === subjectOf(added));
  return index < 0 ? [...changes, added] : changes.with(index, added);
}

function withinADay(hours: number): number {
  return Math.min(24, Math.max(0, hours));
}

function withHoursAdded(settings: Settings, weekdays: readonly Weekday[], added: number): Settings {
  const { budgets } = settings;
  const usualDays = WEEKDAYS.filter((weekday) => budgets.hoursByDay[weekday] === undefined);
  // Where it can, it changes the usual day, rather than leave every weekday an exception to it.
  const isUsual = usualDays.length > 0 && usualDays.every((weekday) => weekdays.includes(weekday));
  const hoursByDay = { ...budgets.hoursByDay };
  for (const weekday of weekdays) {
    if (isUsual && usualDays.includes(weekday)) continue;
    hoursByDay[weekday] = withinADay((hoursByDay[weekday] ?? budgets.hours) + added);
  }
  const hours = isUsual ? withinADay(budgets.hours + added) : budgets.hours;
  return { ...settings, budgets: { ...budgets, hours, hoursByDay } };
}

function withLaterEnd(settings: Settings, { weekdays, hours }: Change & { kind: 'end_later' }): Settings {
  const planningHoursByDay = { ...settings.planningHoursByDay };
  for (const weekday of weekdays) {
    const range = planningHoursOn(settings, weekday);
    if (range)
      planningHoursByDay[weekday] = { ...range, to: timeFromMinutes(minutesOf(range.to) + 60 * hours) };
  }
  return { ...settings, planningHoursByDay };
}

/** Past pauses stay, so that the days they covered leave no debt. */
function pausesBefore(settings: Settings, task: TaskId, day: Day): Pause[] {
  return (findTask(settings, task)?.pauses ?? [])
    .filter(({ from }) => from < day)
    .map(({ from, to }) => ({ from, to: to !== undefined && to < day ? to : addDays(day, -1) }));
}

/** A button's label, such as "Add 45 min on weekdays". `settings` are those before the change. */
export function describeChange(change: Change, settings: Settings, formatDay: FormatDay): string {
  const name = 'task' in change ? nameOf(settings, change.task) : '';
  const amount = 'hours' in change ? formatHours(Math.abs(change.hours)) : '';
  switch (change.kind) {
    case 'add_hours':
      return `${change.hours < 0 ? 'Take off' : 'Add'} ${amount} ${onWeekdays(change.weekdays)}`;
    case 'end_later':
      return `Go on ${amount} later ${onWeekdays(change.weekdays)}`;
    case 'add_hours_on':
      return `${change.hours < 0 ? 'Take off' : 'Add'} ${amount} on ${formatDay(change.date)}`;
    case 'deadline':
      return `Move the deadline for ${name} to ${formatDay(change.deadline)}`;
    case 'priority': {
      const isMore = change.priority >= (findTask(settings, change.task)?.priority ?? 1);
      return `Make ${name} matter ${isMore ? 'more' : 'less'}`;
    }
    case 'days_off':
      return change.from === change.to
        ? `Take ${formatDay(change.from)} off`
        : `Take ${formatDay(change.from)} to ${formatDay(change.to)} off`;
    case 'daily_min':
      return change.hours > 0 ? `Lower ${name} to ${amount} a day` : `Drop the daily minimum for ${name}`;
    case 'weekly_min':
      return change.hours > 0 ? `Lower ${name} to ${amount} a week` : `Drop the weekly minimum for ${name}`;
    case 'weekly_max':
      return `Allow up to ${amount} of ${name} a week`;
    case 'shortest_block':
      return `Allow blocks of ${name} as short as ${amount}`;
    case 'longest_block':
      return `Allow up to ${amount} of ${name} a day`;
    case 'more_days':
      return `Allow ${name} ${onWeekdays(change.weekdays)} too`;
    case 'any_time':
      return `Allow ${name} at any time of day`;
    case 'any_order':
      return `Start ${name} without waiting for ${nameOf(settings, findTask(settings, change.task)?.after ?? '')}`;
    case 'start_sooner':
      return `Let ${name} start on ${formatDay(change.notBefore)}`;
    case 'end_pauses':
      return `End the pause on ${name}`;
    case 'skip_week':
      return `Let this week’s minimum for ${name} go`;
    case 'lift_overrides': {
      const [{ task, date }, ...others] = change.overrides;
      return others.length === 0
        ? `Let Allot plan ${nameOf(settings, task)} on ${formatDay(date)}`
        : `Undo ${change.overrides.length} of your own changes to the plan`;
    }
  }
}
