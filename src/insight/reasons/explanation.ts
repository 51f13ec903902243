import type { Load } from '../../domain/capacity';
import type { Day, Weekday } from '../../domain/day';
import { formatHours, roughHours } from '../../domain/hours';
import type { Shortfall } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import type { TaskId } from '../../domain/task';
import { describeShortfall } from '../what-if/costs';
import type { TaskHours } from '../what-if/plan-differences';
import { BUDGET_NAMES, hoursOfTasks, nameOf, onWeekdays, type FormatDay } from './wording';

/** Why a task is in a day's plan. From `needed` on, each is what a solve without it showed. */
export type Reason =
  | { kind: 'overruled' | 'booked' | 'done' | 'daily_min'; hours: number }
  | { kind: 'needed'; shortfall: Shortfall }
  | { kind: 'deadline_pace' | 'overdue'; deadline: Day }
  | { kind: 'weekly_pace' | 'weekly_share'; weeklyMin: number }
  | { kind: 'deadline_share'; deadline: Day }
  | { kind: 'makes_room'; for: TaskHours[] }
  | { kind: 'worthwhile'; insteadOf: TaskHours[] };

/** Why there is no more of it. Those with `extra` are what a solve with that many more hours showed. */
export type Limit =
  | { kind: 'archived' | 'day_off' | 'finishes' }
  | { kind: 'finished'; on?: Day }
  | { kind: 'paused'; until?: Day }
  | { kind: 'not_its_day'; weekdays: Weekday[] }
  | { kind: 'daily_max' | 'weekly_max'; hours: number }
  | { kind: 'no_room'; extra: number; budget: keyof Load }
  | { kind: 'breaks'; extra: number; shortfall: Shortfall }
  | { kind: 'displaces'; extra: number; budget?: keyof Load; displaced: TaskHours[] }
  | { kind: 'not_worth_it' | 'heavy_day' | 'other_days' | 'close_call'; extra: number };

/** The answer to "Why this?". It has a reason, a limit, or both. */
export interface Explanation {
  task: TaskId;
  date: Day;
  isToday: boolean;
  hours: number;
  reason?: Reason;
  limit?: Limit;
}

/** A sentence or two. */
export function describeExplanation(
  explanation: Explanation,
  settings: Settings,
  formatDay: FormatDay,
): string {
  const { reason, limit } = explanation;
  const voice = { explanation, settings, formatDay, when: explanation.isToday ? 'today' : 'that day' };
  return [reason && describeReason(reason, voice), limit && describeLimit(limit, voice)]
    .filter(Boolean)
    .join(' ');
}

interface Voice {
  explanation: Explanation;
  settings: Settings;
  formatDay: FormatDay;
  when: string;
}

function describeReason(reason: Reason, { settings, formatDay, when }: Voice): string {
  switch (reason.kind) {
    case 'overruled':
      return reason.hours > 0
        ? `You asked for exactly ${formatHours(reason.hours)} ${when}.`
        : `You chose to leave it out ${when}.`;
    case 'booked':
      return `Your calendar has ${formatHours(reason.hours)} of it ${when}.`;
    case 'done':
      return `You have already done ${formatHours(reason.hours)}.`;
    case 'daily_min':
      return `You keep at least ${formatHours(reason.hours)} a day for it.`;
    case 'needed':
      return `Without it ${when}, ${describeShortfall(reason.shortfall, settings, formatDay)}.`;
    case 'deadline_pace':
      return `It keeps you on pace for the deadline on ${formatDay(reason.deadline)}.`;
    case 'overdue':
      return `It was due on ${formatDay(reason.deadline)}, so what is left comes as early as it fits.`;
    case 'weekly_pace':
      return `It keeps you on pace for ${formatHours(reason.weeklyMin)} a week.`;
    case 'weekly_share':
      return `It counts towards your ${formatHours(reason.weeklyMin)} a week; skipping it would put the time on other days.`;
    case 'deadline_share':
      return `It is due on ${formatDay(reason.deadline)}; skipping it would put the time on other days.`;
    case 'makes_room':
      return `It restores you enough to make room for ${hoursOfTasks(settings, reason.for)}.`;
    case 'worthwhile':
      return reason.insteadOf.length > 0
        ? `It does more for you ${when} than what would take its place: ${hoursOfTasks(settings, reason.insteadOf)}.`
        : `It gives more than it takes, and there is room for it ${when}.`;
  }
}

function describeLimit(limit: Limit, { explanation, settings, formatDay, when }: Voice): string {
  const amount = 'extra' in limit ? roughHours(limit.extra) : '';
  const isPlanned = explanation.hours > 0;
  const more = isPlanned ? `Another ${amount}` : `Adding ${amount}`;
  switch (limit.kind) {
    case 'archived':
      return `${nameOf(settings, explanation.task)} is archived, so it is no longer planned.`;
    case 'day_off':
      return `${explanation.isToday ? 'Today' : 'That'} is a day off.`;
    case 'finishes':
      return 'That is all it needs to be finished.';
    case 'finished':
      return limit.on ? `The plan finishes it on ${formatDay(limit.on)}.` : 'It is finished.';
    case 'paused':
      return limit.until ? `It is paused until ${formatDay(limit.until)}.` : 'It is paused.';
    case 'not_its_day':
      return `It is only planned ${onWeekdays(limit.weekdays)}.`;
    case 'daily_max':
      return `You allow at most ${formatHours(limit.hours)} a day.`;
    case 'weekly_max':
      return `You allow ${formatHours(limit.hours)} a week, and ${isPlanned ? 'there is none to spare' : 'other days take it up'}.`;
    case 'no_room':
      return `There is not enough ${BUDGET_NAMES[limit.budget]} ${when} for ${isPlanned ? 'another ' : ''}${amount} of it.`;
    case 'breaks':
      return `${more} would mean that ${describeShortfall(limit.shortfall, settings, formatDay)}.`;
    case 'displaces': {
      const cause = limit.budget
        ? `, as there is too little ${BUDGET_NAMES[limit.budget]} to spare ${when}`
        : '';
      return `${more} would push out ${hoursOfTasks(settings, limit.displaced)}${cause}.`;
    }
    case 'not_worth_it':
      return `${more} would take more out of you than it gives back.`;
    case 'heavy_day':
      return `${more} would make it a heavy day, with time lost to recovery.`;
    case 'other_days':
      return `${more} would only come off other days, where it fits at least as well.`;
    case 'close_call':
      return `${more} would fit too, and would change little else.`;
  }
}
