import { addDays, daysBetween, daysFrom, WEEKDAYS, type Day, type Weekday } from '../../domain/day';
import { usualHoursOn } from '../../domain/calendar';
import { formatHours } from '../../domain/hours';
import { findTask, withOverride, withTask, type Override, type Settings } from '../../domain/settings';
import type { Pause, TaskId } from '../../domain/task';
import { nameOf, onWeekdays, type FormatDay } from '../reasons/wording';

/** One edit to the settings, as data: a fix, or part of a "What if". */
export type Change =
  /** `hours` may be negative. */
  | { kind: 'add_hours'; weekdays: Weekday[]; hours: number }
  | { kind: 'add_hours_on'; date: Day; hours: number }
  | { kind: 'deadline'; task: TaskId; deadline: Day }
  | { kind: 'priority'; task: TaskId; priority: number }
  /** Both ends are included. */
  | { kind: 'days_off'; from: Day; to: Day }
  | { kind: HoursField; task: TaskId; hours: number }
  | { kind: 'every_day'; task: TaskId }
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
  const withinADay = (hours: number): number => Math.min(24, Math.max(0, hours));
  switch (change.kind) {
    case 'add_hours': {
      const hoursByDay = { ...budgets.hoursByDay };
      const isEveryDay = WEEKDAYS.every((weekday) => change.weekdays.includes(weekday));
      for (const weekday of change.weekdays) {
        if (isEveryDay && hoursByDay[weekday] === undefined) continue;
        hoursByDay[weekday] = withinADay((hoursByDay[weekday] ?? budgets.hours) + change.hours);
      }
      const hours = isEveryDay ? withinADay(budgets.hours + change.hours) : budgets.hours;
      return { ...settings, budgets: { ...budgets, hours, hoursByDay } };
    }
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
    case 'every_day':
      return withTask(settings, change.task, { days: [...WEEKDAYS] });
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
    case 'every_day':
      return `Allow ${name} on any day of the week`;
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
