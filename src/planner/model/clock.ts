import type { Gap } from '../../domain/gaps';
import { place } from '../../domain/placement';
import type { Column, Term } from '../../solver/linear-model';
import { needsOf } from '../problem/clock-limits';
import { dayOf, type ClockLimits } from '../problem/problem';
import type { Choice, Draft } from './draft';

function holds([from, to]: Gap, inner: Gap): boolean {
  return from <= inner[0] + 1e-9 && inner[1] <= to + 1e-9;
}

/** A task's hours are shared among its windows in pieces, and no stretch of free time holds more than its length. */
function addPlacement(draft: Draft, slot: number, clock: ClockLimits): void {
  const { problem, model } = draft;
  const { windows, settled } = clock;
  const placed = [...windows.keys()].filter((i) => draft.hours[slot][i].upper > settled[i]);
  const choice: Choice = {
    name: `placement_${slot}`,
    family: 'placement',
    slot,
    // For each task: whether it is split, and then whether each window has a piece of it.
    uppers: placed.flatMap((i) => [1, ...windows[i].map(() => 1)]),
    fits: ({ hours }) => place(needsOf(problem.tasks, clock, hours[slot])) !== undefined,
    nearest({ hours }) {
      const pieces = place(needsOf(problem.tasks, clock, hours[slot])) ?? [];
      return placed.flatMap((i) => {
        const own = pieces.filter(({ need }) => need === i);
        const used = windows[i].map((window) =>
          Number(own.some(({ from, to }) => holds(window, [from, to]))),
        );
        const longest = Math.max(...windows[i].map(([from, to]) => to - from));
        if (own.length === 0) used[windows[i].findIndex(([from, to]) => to - from === longest)] = 1;
        return [Number(used.filter(Boolean).length > 1), ...used.slice(0, windows[i].length)];
      });
    },
  };
  const treatment = draft.offer(choice);
  if (treatment === 'relaxed' || placed.length === 0) return;

  const columns = draft.columnsOf(choice, treatment);
  const needs = needsOf(problem.tasks, clock, settled);
  const pieces: { window: Gap; column: Column }[] = [];
  for (const i of placed) {
    const [split, ...used] = columns.splice(0, 1 + windows[i].length);
    const { shortest } = needs[i];
    const own = windows[i].map((window, w): Term => {
      const name = `piece_${i}_${slot}_${w}`;
      const column = model.column(name, 0, window[1] - window[0]);
      model.atMost(`${name}_max`, [[column, 1], [used[w], -column.upper]], 0); // prettier-ignore
      model.atLeast(`${name}_min`, [[column, 1], [used[w], -shortest], [split, -shortest]], -shortest); // prettier-ignore
      pieces.push({ window, column });
      return [column, -1];
    });
    model.equal(`pieces_${i}_${slot}`, [[draft.hours[slot][i], 1], ...own], settled[i]);
    model.atMost(
      `split_${i}_${slot}`,
      [...used.map((column): Term => [column, 1]), [split, -used.length]],
      1,
    );
  }

  const ends = (side: 0 | 1): Set<number> => new Set(pieces.map(({ window }) => window[side]));
  const stretches = [...ends(0)].flatMap((from) => [...ends(1)].map((to): Gap => [from, to]));
  stretches.forEach((stretch, position) => {
    if (stretch[1] <= stretch[0] || !clock.gaps.some((gap) => holds(gap, stretch))) return;
    const inside = pieces
      .filter(({ window }) => holds(stretch, window))
      .map(({ column }): Term => [column, 1]);
    model.atMost(`placement_room_${slot}_${position}`, inside, stretch[1] - stretch[0]);
  });
}

/** Tasks that share a part of the day fit into it, and today's hours can be laid out on the clock. */
export function addClock(draft: Draft, slot: number): void {
  const { clock } = dayOf(draft.problem, slot);
  if (!clock) return;
  clock.limits.forEach(({ tasks, hours }, position) => {
    const terms = tasks.map((i): Term => [draft.hours[slot][i], 1]);
    draft.model.atMost(
      `window_${slot}_${position}`,
      terms,
      tasks.reduce((room, i) => room + clock.settled[i], hours),
    );
  });
  if (draft.problem.slotDays[slot] === 0) addPlacement(draft, slot, clock);
}
