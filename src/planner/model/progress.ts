import type { Column, Term } from '../../solver/linear-model';
import { hoursBetween, hoursBy, type Schedule } from '../problem/schedule';
import { FIT_TOLERANCE, type Choice, type Draft } from './draft';

/** The least and most that a project can have done, from today to the end of a slot. */
export function doneRange(
  { problem, reach, reference, stretch }: Draft,
  task: number,
  slot: number,
): [number, number] {
  const day = problem.slotDays[slot] ?? -1;
  let least = hoursBetween(reference, task, 0, Math.min(day, stretch.from - 1));
  let most = least;
  for (let t = stretch.from; t <= day; t++) {
    least += reach.cells[t][task].fixed;
    most += reach.cells[t][task].most;
  }
  return [least, Math.max(least, Math.min(most, reach.mostDone[task][day] ?? 0))];
}

/** A project's hours from today to the end of a slot, G − G₀ in [40]. Only the days that are asked for get a column. */
export function doneBy(draft: Draft, task: number, slot: number): Column {
  const { problem, reach, reference, stretch, model } = draft;
  if (slot >= problem.days.length) return draft.hours[slot][task];
  const columns = (draft.done[task] ??= []);
  if (!columns[slot]) {
    const start = hoursBy(problem, reference, task, slot);
    const [least] = doneRange(draft, task, slot);
    const most = slot < stretch.from ? least : Math.max(least, reach.mostDone[task][slot]);
    columns[slot] = model.column(
      slot < 0 ? `done_${task}` : `done_${task}_${slot}`,
      slot < stretch.from ? least : 0,
      most,
      start,
    );
  }
  return columns[slot];
}

/**
 * A project's hours before a day. A week reads them through a row of its own, whose dual value is then
 * all that one more hour is worth to the weeks ahead.
 */
export function doneBefore(draft: Draft, task: number, day: number): Column {
  const { problem, stretch, model, handovers } = draft;
  const done = doneBy(draft, task, day - 1);
  if (day <= stretch.from || !problem.weeks.some(({ from }) => from === day)) return done;
  const known = handovers.find((handover) => handover.task === task && handover.day === day);
  if (known) return known.column;

  const column = model.column(`carried_${task}_${day}`, 0, Infinity, done.start);
  const earlier: Term = [done, -1];
  handovers.push({
    task,
    day,
    column,
    row: model.equal(`handover_${task}_${day}`, [[column, 1], earlier], 0),
  });
  return column;
}

/** A task has hours only from the day after the project that it waits for has ended. */
export function addOrder(draft: Draft): void {
  const { problem, reach, model, stretch } = draft;
  problem.waitsFor.forEach((earlier, task) => {
    for (let t = stretch.from; earlier >= 0 && t <= stretch.to; t++) {
      const { fixed, most } = reach.cells[t][task];
      if (most === fixed) continue;
      const left = problem.left[earlier];
      const hasEnded = (schedule: Schedule): boolean =>
        hoursBetween(schedule, earlier, 0, t - 1) > left - FIT_TOLERANCE;
      const choice: Choice = {
        name: `order_${task}_${t}`,
        family: 'order',
        slot: t,
        task,
        uppers: [1],
        fits: (schedule) => schedule.hours[t][task] < fixed + FIT_TOLERANCE || hasEnded(schedule),
        nearest: (schedule) => [Number(hasEnded(schedule))],
      };
      const [ended] = draft.columnsOf(choice, draft.offer(choice));
      model.atMost(`order_waits_${task}_${t}`, [[draft.hours[t][task], 1], [ended, fixed - most]], fixed); // prettier-ignore
      model.atLeast(`order_ended_${task}_${t}`, [[doneBefore(draft, earlier, t), 1], [ended, -left]], 0); // prettier-ignore
    }
  });
}

/** Ties each `doneBy` column to the one before. The last one's bound keeps the project within its total. */
export function addProgress(draft: Draft): void {
  const { problem, stretch, model } = draft;
  for (const task of problem.projects) {
    for (const { to } of problem.weeks) if (draft.covers(to)) doneBy(draft, task, to);
    let terms: Term[] = [];
    for (let t = stretch.from; t <= stretch.to; t++) {
      if (terms.length === 0) terms.push([doneBefore(draft, task, t), -1]);
      terms.push([draft.hours[t][task], -1]);
      if (!draft.done[task][t]) continue;
      model.equal(`progress_${task}_${t}`, [...terms, [draft.done[task][t], 1]], 0);
      terms = [];
    }
  }
}
