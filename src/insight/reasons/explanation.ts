import type { Load } from '../../domain/capacity';
import type { ClockTime, TimeRange } from '../../domain/clock';
import { WEEKDAYS, weekStartOf, type Day, type Weekday } from '../../domain/day';
import { formatHours, HOURS_EPSILON, roughHours } from '../../domain/hours';
import { keyProjectOf, type Settings } from '../../domain/settings';
import type { Returns, TaskId } from '../../domain/task';
import type { TaskHours } from '../what-if/plan-differences';
import {
  BUDGET_NAMES,
  countOfDays,
  dayName,
  listOf,
  nameOf,
  onDay,
  onWeekdays,
  type FormatDay,
} from './wording';

/** Why a task is in a day's plan. `left` and `need` are hours, as they stand on that day's morning. */
export type Reason =
  | { kind: 'overruled' | 'booked' | 'done'; hours: number }
  | { kind: 'daily_min'; hours: number; weekdays: Weekday[] }
  | { kind: 'overdue'; deadline: Day }
  | { kind: 'due' | 'on_the_list' }
  | { kind: 'comes_first'; task: TaskId; deadline: Day }
  | { kind: 'behind'; left: number; deadline: Day; unproven?: true }
  | {
      kind: 'deadline';
      left: number;
      deadline: Day;
      spareDays?: number;
      isEstimate: boolean;
      endsThatDay: boolean;
    }
  | { kind: 'last_chance' | 'week_needs_it'; need: number }
  | { kind: 'week_behind'; need: number; unproven?: true }
  | { kind: 'weekly_min'; need: number; left: number }
  | { kind: 'project'; left: number; finish?: Day; isEstimate: boolean }
  | { kind: 'restores'; after?: TaskHours }
  | { kind: 'good_for'; good: keyof Returns };

/** Why there is no more of it, or none. `from` is the time of day at which the plan was made. */
export type Limit =
  | { kind: 'archived' | 'day_off' | 'finishes' }
  | { kind: 'finished'; on?: Day }
  | { kind: 'not_started'; until: Day }
  | { kind: 'waits'; for: TaskId; until?: Day }
  | { kind: 'paused'; until?: Day }
  | { kind: 'not_its_day'; weekdays: Weekday[] }
  | { kind: 'daily_max'; hours: number }
  | { kind: 'weekly_max'; hours: number; isUsedUp: boolean }
  | { kind: 'no_time'; from?: ClockTime }
  | { kind: 'no_gap'; block: number; from?: ClockTime }
  | { kind: 'not_its_time' | 'gaps_taken'; times: TimeRange[]; from?: ClockTime }
  | { kind: 'no_room'; budget: keyof Load; takenBy: TaskId[] }
  | { kind: 'enough'; need: number }
  | { kind: 'easing_back' | 'not_worth_it' | 'heavy_day' | 'recovery' | 'open' }
  | { kind: 'spaced' | 'level' | 'later'; on: Day }
  | { kind: 'spread'; most?: number };

/** A planned task has a reason and a limit, one that is not planned only a limit, an overruled one only a reason. */
export interface Explanation {
  task: TaskId;
  date: Day;
  today: Day;
  hours: number;
  reason?: Reason;
  limit?: Limit;
}

/** The answer to "Why this?", or to "Why not this?" for a task that is not planned. */
export function describeExplanation(
  explanation: Explanation,
  settings: Settings,
  formatDay: FormatDay,
): string {
  const words = wordsFor(explanation, settings, formatDay);
  const { reason, limit = { kind: 'open' } } = explanation;
  return reason ? describeReason(reason, words) : describeLimit(limit, words);
}

/** The answer to "Why not more?", which only a task that Allot planned has. */
export function describeWhyNotMore(
  explanation: Explanation,
  settings: Settings,
  formatDay: FormatDay,
): string | undefined {
  const { reason, limit } = explanation;
  return reason && limit && describeLimit(limit, wordsFor(explanation, settings, formatDay));
}

/** The phrases that depend on which day is asked about. */
interface Words {
  settings: Settings;
  planned: number;
  isPlanned: boolean;
  isPast: (day: Day) => boolean;
  /** "today" or "that day", and the same to open a sentence. */
  when: string;
  When: string;
  week: string;
  /** "Friday", and "on Friday". */
  day: FormatDay;
  on: FormatDay;
  name: (task: TaskId) => string;
  /** "52 h are left". */
  left: (hours: number) => string;
}

function wordsFor({ date, today, hours }: Explanation, settings: Settings, formatDay: FormatDay): Words {
  const isToday = date === today;
  const isThisWeek = weekStartOf(date, settings.weekStarts) <= today;
  return {
    settings,
    planned: hours,
    isPlanned: hours > HOURS_EPSILON,
    isPast: (day) => day < today,
    when: isToday ? 'today' : 'that day',
    When: isToday ? 'Today' : 'That day',
    week: isThisWeek ? 'this week’s' : 'that week’s',
    day: (day) => dayName(day, today, formatDay),
    on: (day) => onDay(day, today, formatDay),
    name: (task) => nameOf(settings, task),
    left: (left) => `${isToday ? '' : 'By then '}${roughHours(left)} ${isOrAre(left)} left`,
  };
}

/** "45 min is" and "1 h is", but "2 h are". */
function isOrAre(hours: number): string {
  return hours < 1.9 ? 'is' : 'are';
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function between(times: readonly TimeRange[]): string {
  return listOf(times.map(({ from, to }) => `from ${from} to ${to}`));
}

function describeReason(reason: Reason, words: Words): string {
  const { settings, planned, when, When, week, day, on, name, left } = words;
  switch (reason.kind) {
    case 'overruled':
      return reason.hours > 0
        ? `You asked for exactly ${formatHours(reason.hours)} ${when}.`
        : `You chose to leave it out ${when}.`;
    case 'booked':
      return `Your calendar has ${formatHours(reason.hours)} of it ${when}.`;
    case 'done':
      return `You have already done ${formatHours(reason.hours)}.`;
    case 'daily_min': {
      const usual = `${formatHours(reason.hours)} ${onWeekdays(reason.weekdays)}`;
      if (planned < reason.hours - HOURS_EPSILON)
        return `This is what fits of the ${usual} that you asked for.`;
      return `It gets ${planned > reason.hours + HOURS_EPSILON ? 'at least ' : ''}${usual}.`;
    }
    case 'overdue':
      return `It ${words.isPast(reason.deadline) ? 'was' : 'is'} due ${on(reason.deadline)}, so the rest comes as early as it fits.`;
    case 'due':
      return `It is due ${when}.`;
    case 'comes_first':
      return `${name(reason.task)} waits for it, and ${words.isPast(reason.deadline) ? 'was' : 'is'} due ${on(reason.deadline)}.`;
    case 'behind':
      return `${left(reason.left)} to do by ${day(reason.deadline)}, which ${reason.unproven ? 'may be' : 'is'} more than fits. Every hour helps.`;
    case 'deadline': {
      const { spareDays, deadline } = reason;
      const spare = `${reason.isEstimate ? 'about ' : ''}${countOfDays(spareDays ?? 0)} to spare`;
      if (reason.endsThatDay) return `It is due ${on(deadline)}. Doing it ${when} leaves ${spare}.`;
      const pace = spareDays
        ? ` This pace leaves ${spare}.`
        : spareDays === 0
          ? ' This pace just makes it.'
          : '';
      return `${left(reason.left)} to do by ${day(deadline)}.${pace}`;
    }
    case 'week_behind':
      return `${capitalised(week)} ${roughHours(reason.need)} ${reason.unproven ? 'may' : 'will'} not all fit, so every hour helps.`;
    case 'last_chance':
      return `${When} is the last chance for ${week} ${roughHours(reason.need)}.`;
    case 'week_needs_it':
      return `${capitalised(week)} ${roughHours(reason.need)} would not fit without ${when}.`;
    case 'weekly_min': {
      const all = `${week} ${roughHours(reason.need)}`;
      if (planned >= reason.left - HOURS_EPSILON) return `It completes ${all}.`;
      const after = reason.left - planned;
      return `It counts towards ${all}, and leaves ${roughHours(after)} for the days after.`;
    }
    case 'project':
      if (planned >= reason.left - HOURS_EPSILON) return 'This finishes it.';
      return reason.finish
        ? `${left(reason.left)}. This pace finishes it ${reason.isEstimate ? `around ${day(reason.finish)}` : on(reason.finish)}.`
        : `${left(reason.left)}, and this keeps it moving.`;
    case 'on_the_list':
      return `It is on your list, and ${when} has time for it.`;
    case 'restores':
      return reason.after
        ? `It restores you after ${roughHours(reason.after.hours)} on ${name(reason.after.task)}.`
        : 'It restores you.';
    case 'good_for': {
      const goods = {
        I: keyProjectOf(settings)?.name ?? 'your key project',
        Y: 'your income and career',
        K: 'your skills and health',
        O: 'meeting people and finding openings',
      };
      return `It is good for ${goods[reason.good]}.`;
    }
  }
}

function describeLimit(limit: Limit, words: Words): string {
  const { isPlanned, when, When, week, day, on, name } = words;
  const late = 'from' in limit && limit.from !== undefined ? `after ${limit.from}` : when;
  switch (limit.kind) {
    case 'archived':
      return 'It is archived, so it is no longer planned.';
    case 'day_off':
      return `${When} is a day off.`;
    case 'finishes':
      return 'That is all that it has left.';
    case 'finished':
      return limit.on ? `The plan finishes it ${on(limit.on)}.` : 'It is finished.';
    case 'not_started':
      return `It does not start until ${day(limit.until)}.`;
    case 'waits':
      return `It comes after ${name(limit.for)}${limit.until ? `, which the plan finishes ${on(limit.until)}` : ''}.`;
    case 'paused':
      return limit.until ? `It is paused until the end of ${day(limit.until)}.` : 'It is paused.';
    case 'not_its_day': {
      const others = WEEKDAYS.filter((weekday) => !limit.weekdays.includes(weekday));
      return others.length <= 2
        ? `It is not planned ${onWeekdays(others)}.`
        : `It is only planned ${onWeekdays(limit.weekdays)}.`;
    }
    case 'daily_max':
      return `You allow it at most ${formatHours(limit.hours)} a day.`;
    case 'weekly_max': {
      const allowed = `the ${formatHours(limit.hours)} a week that you allow it`;
      if (!limit.isUsedUp) return `Another block would pass ${allowed}.`;
      return isPlanned ? `This uses up ${allowed}.` : `Earlier days use up ${allowed}.`;
    }
    case 'no_time':
      return `There is no free time ${late}.`;
    case 'no_gap':
      return `It needs ${roughHours(limit.block)} in one go, and no gap ${late} is that long.`;
    case 'not_its_time':
      return `It is only planned ${between(limit.times)}, and too little of that is free ${late}.`;
    case 'gaps_taken':
      return limit.times.length > 0
        ? `It is only planned ${between(limit.times)}, and that time is taken ${when}.`
        : `The gaps that are long enough for it are taken ${when}.`;
    case 'no_room': {
      const [budget, names] = [BUDGET_NAMES[limit.budget], limit.takenBy.map(name)];
      if (names.length === 0)
        return `${When} has too little ${budget} for ${isPlanned ? 'more' : 'a block of it'}.`;
      const takers = listOf(names.length > 2 ? [names[0], 'other tasks'] : names);
      return `${isPlanned ? `The rest of ${when}` : When}’s ${budget} goes to ${takers}.`;
    }
    case 'easing_back':
      return `You have been unwell, so ${when} is kept light.`;
    case 'enough':
      return `${capitalised(week)} ${roughHours(limit.need)} ${isOrAre(limit.need)} covered ${isPlanned ? 'with this' : 'without it'}.`;
    case 'not_worth_it':
      return isPlanned
        ? 'More would take more out of you than it gives back.'
        : 'It takes more out of you than it gives back. A weekly minimum would get it planned anyway.';
    case 'heavy_day':
      return `${isPlanned ? 'More' : 'It'} would make ${when === 'today' ? when : 'that'} a heavy day, with time lost to recovery.`;
    case 'recovery':
      return `The time that is left is kept for recovery, as ${when === 'today' ? when : 'that'} is a heavy day.`;
    case 'spaced':
      return `It is spaced out over the week, and is next planned ${on(limit.on)}.`;
    case 'level':
      return `It is planned ${on(limit.on)}, which has more room. That keeps your days even.`;
    case 'later':
      return `It can wait until ${day(limit.on)}, when it is next planned.`;
    case 'spread':
      return limit.most === undefined
        ? 'The rest is spread over other days, to keep them even.'
        : `You allow it ${formatHours(limit.most)} a week, and other days have the rest.`;
    case 'open':
      return `No limit stands in the way. If you want ${isPlanned ? 'more' : 'some'} ${when}, choose the hours below.`;
  }
}
