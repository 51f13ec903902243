import { layoutOn, MIDDAY } from '../../domain/calendar';
import { recordOn, type Facts } from '../../domain/facts';
import { between, lengthOf, type Gap } from '../../domain/gaps';
import { hoursOf, sum } from '../../domain/hours';
import { learnAfternoon, learnRecovery, nearestIndex } from '../../domain/learning';
import type { Risk } from '../../domain/settings';
import type { Task } from '../../domain/task';
import { soFarOn } from './days';
import type { Problem, ProblemDay, Recovery, TwoStages } from './problem';

/** The share of outcomes, from the worst up, that a day is judged by. */
export function tailShare({ mode, alpha }: Risk): number {
  return mode === 'cvar' ? 1 - alpha : 1;
}

/** The weights that average the first `share` of outcomes listed worst first. */
export function tailWeights(probabilities: readonly number[], share: number): number[] {
  let room = share;
  return probabilities.map((probability) => {
    const taken = Math.min(probability, room);
    room -= taken;
    return taken / share;
  });
}

export function recoveriesOf({ settings, days }: Facts): Recovery[] {
  const { outcomes, learnt } = learnRecovery(settings.scenarios, days);
  const longestFirst = outcomes
    .map((hours, s) => ({ hours, probability: learnt[s] }))
    .sort((a, b) => b.hours - a.hours);
  const weights = tailWeights(
    longestFirst.map(({ probability }) => probability),
    tailShare(settings.risk),
  );
  return longestFirst.map((recovery, s) => ({ ...recovery, weight: weights[s] })).reverse();
}

/** The recovery that a heavy day is sure to need. */
export function shortestRecovery({ recoveries }: Problem): number {
  return recoveries.find(({ probability }) => probability > 0)?.hours ?? 0;
}

export function longestRecovery({ recoveries }: Problem): number {
  return recoveries[recoveries.length - 1].hours;
}

/** Half of the day, or where the day has a clock, its real time before midday. */
function morningRoomOf(
  facts: Facts,
  tasks: readonly Task[],
  today: ProblemDay,
  logged: readonly number[],
): TwoStages['morningRoom'] {
  const done = sum(logged, (hours) => hours);
  const layout =
    today.clock && layoutOn(facts.settings, facts.calendars, today.date, soFarOn(facts, today.date));
  const free = layout?.clock.morningHours;
  if (!layout || free === undefined) {
    return { hours: Math.max(done, today.hours / 2), byTask: tasks.map(() => Infinity), energyShare: 0.5 };
  }
  const { frame, events, bookings, clock } = layout;
  const early = (gaps: readonly Gap[]): number => lengthOf(between(gaps, 0, frame.hourOf(MIDDAY, 0)));
  const given = tasks.map(({ id }, i) =>
    Math.max(
      logged[i],
      sum(events, ({ task }, e) => (task === id ? early(bookings[e]) : 0)),
    ),
  );
  return {
    hours: sum(given, (hours) => hours) + free,
    byTask: tasks.map((task, i) => given[i] + early(clock.windows(task))),
    energyShare: Math.max(0.5, free / (lengthOf(clock.gaps) || Infinity)),
  };
}

function fixedMorningOf(
  tasks: readonly Task[],
  today: ProblemDay,
  steps: readonly number[],
  { logged, morningRoom }: Pick<TwoStages, 'logged' | 'morningRoom'>,
): number[] {
  let hours = morningRoom.hours - sum(logged, (amount) => amount);
  let energy =
    morningRoom.energyShare * today.energy.scaled - sum(tasks, (task, i) => task.energy * logged[i]);
  return tasks.map((task, i) => {
    const wanted = Math.min(today.fixed[i], morningRoom.byTask[i]) - logged[i];
    const room = Math.max(0, Math.min(wanted, hours, task.energy > 0 ? energy / task.energy : 24));
    const added = steps[i] > 0 ? Math.floor(room / steps[i] + 1e-9) * steps[i] : room;
    hours -= added;
    energy -= task.energy * added;
    return logged[i] + added;
  });
}

/** Today has two stages until the midday check-in says which afternoon it is. */
export function twoStagesOf(
  facts: Facts,
  tasks: readonly Task[],
  days: readonly ProblemDay[],
  steps: readonly number[],
): TwoStages | undefined {
  const { afternoon } = facts.settings;
  const record = recordOn(facts.days, days[0].date);
  if (!afternoon || record.midday) return undefined;
  const { outcomes, learnt } = learnAfternoon(afternoon, facts.days);
  const normal = nearestIndex(outcomes, 1);
  const afternoons = outcomes.map((energyFactor, a) => ({
    slot: a === normal ? 0 : days.length + (a < normal ? a : a - 1),
    energyFactor,
    probability: learnt[a],
  }));
  const logged = tasks.map((task) => hoursOf(record.done, task.id));
  const morningRoom = morningRoomOf(facts, tasks, days[0], logged);
  return {
    afternoons,
    logged,
    morningRoom,
    fixedMorning: fixedMorningOf(tasks, days[0], steps, { logged, morningRoom }),
  };
}
