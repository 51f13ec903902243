// Today's list: the timeline, with what is done, what is being timed and what no longer has a place.
import type { Stint } from './order-of-day';
import { MS_PER_HOUR, type ClockTime } from './clock';
import { isMeal } from './commitments';
import type { Calendar } from './events';
import type { DayRecord } from './facts';
import { HOURS_EPSILON, hoursOf, totalHours } from './hours';
import { withHoursAdded, withPlannedHoursDone } from './logging';
import { SHORTEST_PIECE } from './placement';
import type { PlanDay } from './plan';
import { findTask, type Settings } from './settings';
import type { Task, TaskId } from './task';
import { timeInDay } from './time-of-day';
import { movedOrder, timelineAhead, timelineOn, type TimelineInput } from './timeline';
import { withTimedHours, type Timer } from './timer';

export interface DayState {
  settings: Settings;
  calendars: readonly Calendar[];
  record: DayRecord;
  /** Absent before the day is planned. */
  planned?: PlanDay;
  plannedFrom?: ClockTime;
  timer?: Timer;
  stint?: Stint;
  now: number;
}

/** A card. It holds the task's hours from `from` to `to`, so a task's first card has all that it has done. */
export interface Block {
  kind: 'block';
  key: string;
  task: Task;
  from: number;
  to: number;
  isLast: boolean;
  /** Absent when it is done, has no place, or times are off. */
  start?: number;
  end?: number;
  /** The name of the event that fixes its time. */
  event?: string;
  commitment?: number;
}

export interface Busy {
  kind: 'busy';
  key: string;
  name: string;
  start: number;
  end: number;
  commitment?: number;
}

export interface DayList {
  rows: (Block | Busy)[];
  next?: Block;
  done: Block[];
  /** Less fits now than when the plan was made. */
  isRunningLate: boolean;
  isOver: boolean;
}

const A_MINUTE = 1 / 60;
/** A timer stopped this close to the end has done its block. */
const CLOSE_ENOUGH = 5 / 60 + HOURS_EPSILON;

/** A running timer keeps its block, and the rest of the day flows on from that block's end. */
function timelineInput({ settings, calendars, record, planned, timer, stint, now }: DayState): TimelineInput {
  const { date, order } = record;
  const counted = timer ? withTimedHours(record, timer, timer.plannedHours, settings.dayStarts) : record;
  const nearlyDone = Object.entries(planned?.hours ?? {}).filter(
    ([task, hours]) => hoursOf(counted.done, task) > 0 && hours - hoursOf(counted.done, task) < CLOSE_ENOUGH,
  );
  const freeFrom = timer ? Math.max(now, timer.startedAt + timer.plannedHours * MS_PER_HOUR) : now;
  const stillOpen = Object.entries(planned?.hours ?? {}).filter(
    ([id]) => findTask(settings, id)?.archived === false,
  );
  return {
    settings,
    calendars,
    date,
    planned: Object.fromEntries(stillOpen),
    morning: planned?.morning,
    done: withPlannedHoursDone(counted, Object.fromEntries(nearlyDone)).done,
    order,
    time: timeInDay(date, settings.dayStarts, freeFrom),
    grace: !timer,
    stint,
  };
}

/** Meals are the same every day, so only the next one is worth a row, and only if something is planned after it. */
function withoutLaterMeals(rows: DayList['rows'], { commitments = [] }: Settings): DayList['rows'] {
  const meals = rows.filter((row) => row.commitment !== undefined && isMeal(commitments[row.commitment]));
  const lastBlock = rows.findLastIndex(({ kind }) => kind === 'block');
  return rows.filter((row, at) => !meals.includes(row) || (row === meals[0] && at < lastBlock));
}

/** Lays out a day as it stands at `now`. It needs no solver, so it follows every check-off and every minute. */
export function listDay(state: DayState): DayList {
  const { settings, record, timer, now, plannedFrom } = state;
  const input = timelineInput(state);
  const timeline = timelineOn(input);
  const rows: (Block | Busy)[] = [];
  const latest = new Map<TaskId, Block>();

  function addBlock(id: TaskId, hours: number, place: Partial<Block> = {}): void {
    const [task, before] = [findTask(settings, id), latest.get(id)];
    if (!task || hours <= HOURS_EPSILON) return;
    const [reached, planned] = [(before?.to ?? hoursOf(input.done, id)) + hours, hoursOf(input.planned, id)];
    // Blocks are whole minutes long, but the last circle must log all that was planned, or a project never ends.
    const to = planned - reached < A_MINUTE ? planned : reached;
    const hasPlace = place.start !== undefined && !settings.hideTimes;
    if (before && !hasPlace && !before.event) return void (before.to = to);
    if (before) before.isLast = false;
    const from = before?.to ?? (id === timer?.task ? hoursOf(input.done, id) : 0);
    const key = before ? `${before.key}+` : `${id}:`;
    const block: Block = {
      kind: 'block',
      key,
      task,
      from,
      to,
      isLast: true,
      ...(hasPlace && place),
    };
    latest.set(id, block);
    rows.push(block);
  }

  for (const row of timeline.rows) {
    const { start, end, task, hours } = row;
    const { name, commitment } = row.kind === 'event' ? row : {};
    if (task !== undefined && hours > HOURS_EPSILON)
      addBlock(task, hours, { start, end, event: name, commitment });
    else if (name !== undefined && end > now && !settings.hideTimes)
      rows.push({ kind: 'busy', key: String(rows.length), name, start, end, commitment });
  }
  const placed = rows.filter((row) => row.kind === 'block');
  for (const [id, hours] of Object.entries(timeline.unplaced)) addBlock(id, hours);

  const next = timer ? undefined : placed.find(({ end = Infinity }) => end > now);
  const unplaced = totalHours(timeline.unplaced);
  const isOver = !timer && !next && timeline.freeHours < SHORTEST_PIECE;
  return {
    rows: withoutLaterMeals(rows, settings),
    next,
    done: settings.tasks.flatMap((task): Block[] => {
      const to = hoursOf(record.done, task.id);
      const isDone = to > 0 && !latest.has(task.id) && task.id !== timer?.task;
      return isDone ? [{ kind: 'block', key: `${task.id}:`, task, from: 0, to, isLast: true }] : [];
    }),
    isRunningLate:
      !isOver &&
      !timer &&
      !settings.hideTimes &&
      unplaced > 0 &&
      unplaced >
        totalHours(timelineOn({ ...input, time: plannedFrom, stint: undefined }).unplaced) + CLOSE_ENOUGH,
    isOver,
  };
}

/** A later day of the plan, with its hours rounded as they are for the phone's calendar. */
export function listDayAhead(settings: Settings, calendars: Calendar[], day: PlanDay): DayList['rows'] {
  const nothing: DayRecord = { date: day.date, done: {} };
  const { done: hours } = timelineAhead({ settings, calendars, days: [] }, day).rows.reduce(
    (record, row) => (row.task === undefined ? record : withHoursAdded(record, row.task, row.hours)),
    nothing,
  );
  return listDay({ settings, calendars, record: nothing, planned: { ...day, hours }, now: 0 }).rows;
}

/** The order that puts a task one place earlier or later, or undefined if it cannot go there. */
export function orderAfterMove(state: DayState, task: TaskId, steps: -1 | 1): TaskId[] | undefined {
  return movedOrder(timelineInput(state), task, steps);
}
