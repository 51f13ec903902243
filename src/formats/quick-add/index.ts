import { rangeLength, timeFromMinutes, type TimeRange } from '../../domain/clock';
import { weekdayOf, WEEKDAYS } from '../../domain/day';
import { USUAL_HOURS, USUAL_RHYTHM, type NewTask } from '../../domain/new-task';
import type { Commitment } from '../../domain/settings';
import type { Task } from '../../domain/task';
import { upToStep, type Rhythm, type TaskKind } from '../../domain/task-kinds';
import {
  PARTS_OF_DAY,
  takeClockRange,
  takeClockTime,
  takeDailyHours,
  takeFrequency,
  takeHours,
  takePartOfDay,
  takeWeeklyHours,
  type Frequency,
} from './amounts';
import { takeDeadline, takeStart, takeWhen, type Reckoning } from './dates';
import { Line } from './line';

export interface QuickAddContext extends Reckoning {
  /** What "after …" may name. */
  projects: readonly Pick<Task, 'id' | 'name'>[];
  /** Set once the user has chosen. Otherwise the line decides. */
  kind?: TaskKind;
}

/** More than a working day is a project. */
const LARGEST_TODO = 8;
/** More than this is not meant for one day. */
const LARGEST_FOR_A_DAY = 4;
const LONGEST_LINE = 400;
const USUAL_EVENT_HOURS = 1;
const EVENING_WORDS = /\b(?:tonight|evenings?|nights?)\b/i;

function takeAfter(line: Line, projects: QuickAddContext['projects']): string | undefined {
  return line.takeWithRest('after (?:the |my )?', (_, rest) => {
    const [named] = projects
      .filter(({ name }) => rest.slice(0, name.length).toLowerCase() === name.toLowerCase())
      .sort((a, b) => b.name.length - a.name.length);
    return named && { value: named.id, length: named.name.length };
  });
}

function rhythmFrom(frequency: Frequency | undefined, weekly?: number, hours?: number): Rhythm | undefined {
  const most = frequency?.days?.length ?? 7;
  if (weekly !== undefined) {
    // An hour a week is not worth splitting.
    const times = frequency?.times ?? (weekly <= 1 ? 1 : undefined);
    return times ? { times: Math.min(most, times), hours: weekly / Math.min(most, times) } : { weekly };
  }
  const times = frequency ? Math.min(most, frequency.times ?? most) : USUAL_RHYTHM.times;
  return {
    times,
    hours: frequency?.hours ?? hours ?? (times === 7 ? USUAL_RHYTHM.hours / 2 : USUAL_RHYTHM.hours),
  };
}

/** Just long enough for `hours`, to the half hour. */
function windowAt(minutes: number, hours: number): TimeRange {
  return { from: timeFromMinutes(minutes), to: timeFromMinutes(minutes + 60 * upToStep(hours, 0.5)) };
}

function takeDates(
  line: Line,
  context: QuickAddContext,
  isSmall: boolean,
): Pick<NewTask, 'deadline' | 'notBefore'> {
  const start = takeStart(line, context);
  const deadline = takeDeadline(line, context);
  const when = deadline ? undefined : takeWhen(line, context);
  const waits = when?.isOnly && when.from > context.today && (isSmall || when.from < when.to);
  return { deadline: deadline ?? when?.to, notBefore: start ?? (waits ? when.from : undefined) };
}

/** Reads a line such as "passport 1h by friday" or "gym 3x a week 45m". What is not understood is the name. */
export function readQuickAdd(text: string, context: QuickAddContext): NewTask {
  if (text.length > LONGEST_LINE) return { kind: context.kind ?? 'todo', name: text.trim() };
  const line = new Line(text);
  const after = takeAfter(line, context.projects);
  const mayRepeat = (context.kind ?? 'habit') === 'habit';
  const weekly = context.kind === 'todo' ? undefined : takeWeeklyHours(line);
  const daily = mayRepeat ? takeDailyHours(line) : undefined;
  const length = takeHours(line);
  const part = takePartOfDay(line);
  const hasDeadline = !context.kind && takeDeadline(new Line(text), context) !== undefined;
  const isDaily = daily !== undefined || (part?.isDaily && !hasDeadline);
  const frequency = mayRepeat ? (takeFrequency(line, hasDeadline) ?? (isDaily ? {} : undefined)) : undefined;
  const range = takeClockRange(line, EVENING_WORDS.test(text));
  const hours = length ?? (range && rangeLength(range) <= LARGEST_FOR_A_DAY ? rangeLength(range) : undefined);

  const isBig = (hours ?? 0) > (weekly ?? LARGEST_TODO);
  const isRepeated = frequency !== undefined || (weekly !== undefined && !isBig);
  const kind = context.kind ?? (isRepeated ? 'habit' : isBig ? 'project' : 'todo');
  const rhythm =
    kind === 'habit' ? rhythmFrom(frequency, weekly, daily ?? hours) : weekly ? { weekly } : undefined;
  const sitting = kind === 'todo' ? (hours ?? USUAL_HOURS.todo) : rhythm && 'hours' in rhythm && rhythm.hours;
  const start = sitting ? takeClockTime(line) : undefined;
  const tonight = /(?<!by )\b(?:tonight|this evening)\b/i.test(text) ? PARTS_OF_DAY.evening : undefined;
  const window =
    sitting && start !== undefined ? windowAt(start, sitting) : (range ?? part?.range ?? tonight);

  // A habit has no deadline, so one that is typed stays in its name.
  const rest =
    kind === 'habit'
      ? { days: frequency?.days, notBefore: takeStart(line, context) }
      : { hours, ...takeDates(line, context, kind === 'todo' && (hours ?? 0) <= LARGEST_FOR_A_DAY) };
  return { kind, name: line.name, rhythm, after, times: window && [window], ...rest };
}

/**
 * Reads a line such as "dentist friday 3pm" or "class tue and thu 10-12" as a commitment.
 * `isFixed` says that it is one: it gives a time, and leaves the planner nothing to choose.
 */
export function readEvent(
  text: string,
  reckoning: Reckoning,
): { fields: Partial<Commitment>; isFixed: boolean } {
  if (text.length > LONGEST_LINE) return { fields: { name: text.trim() }, isFixed: false };
  const line = new Line(text);
  const hours = takeHours(line);
  const part = takePartOfDay(line);
  const hasDeadline = takeDeadline(new Line(text), reckoning) !== undefined;
  const frequency = takeFrequency(line, hasDeadline) ?? (part?.isDaily ? { times: 7 } : undefined);
  const range = takeClockRange(line, EVENING_WORDS.test(text));
  const start = range ? undefined : takeClockTime(line);
  const when = takeWhen(line, reckoning);

  const date = when && when.from === when.to ? when.from : undefined;
  const isWeekly = frequency?.times === 1 && date !== undefined;
  const days =
    frequency?.days ?? (frequency?.times === 7 ? [...WEEKDAYS] : isWeekly ? [weekdayOf(date)] : undefined);
  const end = (from: number): string => timeFromMinutes(from + Math.round(60 * (hours ?? USUAL_EVENT_HOURS)));
  const times = start === undefined ? range : { from: timeFromMinutes(start), to: end(start) };

  const hasOpenDay = frequency ? !days || (frequency.times ?? days.length) < days.length : when && !date;
  // "Pills daily at 8am" is a habit, and "bins at 7pm" a to-do.
  const isTimed = range
    ? hours === undefined || hours >= rangeLength(range)
    : start !== undefined && (days ? days.length < 7 : date !== undefined);
  return {
    fields: { name: line.name, ...times, ...(days ? { days } : { date }) },
    isFixed: isTimed && !hasOpenDay && !hasDeadline,
  };
}
