import { availabilityOn } from '../../domain/calendar';
import { isHeavy, loadOf } from '../../domain/capacity';
import { daysFrom, type Day } from '../../domain/day';
import { startedOn, type DayRecord, type Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, totalHours, withHours, type HoursByTask } from '../../domain/hours';
import { isDroppable } from '../../domain/task';
import { worthToday } from '../history/done-so-far';
import type { Luck } from './luck';
import type { Policy } from './policy';

export interface LivedDay {
  record: DayRecord;
  utility: number;
  isHeavy: boolean;
  /** Recovery did not fit, so hours had to be dropped. */
  isOverloaded: boolean;
}

export interface Life {
  /** With the log of the days lived. */
  facts: Facts;
  days: LivedDay[];
}

/** Lives `dayCount` days from `first`. Each morning the policy sees only the log of what was really done. */
export function live(
  start: Facts,
  first: Day,
  dayCount: number,
  policy: Policy,
  luckOn: (index: number) => Luck,
): Life {
  let facts: Facts = {
    ...start,
    settings: { ...start.settings, started: startedOn(start, first) },
    days: start.days.filter(({ date }) => date < first),
  };
  const days = daysFrom(first, dayCount).map((date, index) => {
    const day = liveDay(facts, date, policy, luckOn(index));
    facts = { ...facts, days: [...facts.days, day.record] };
    return day;
  });
  return { facts, days };
}

function liveDay(facts: Facts, date: Day, policy: Policy, luck: Luck): LivedDay {
  const { settings, calendars } = facts;
  const { energyFactor, recoveryHours } = luck;
  const { hours: planned, morning } = policy(facts, date, energyFactor);
  const tried = asDone(planned, luck);
  const heavy = isHeavy(settings, loadOf(settings.tasks, tried).emotion);
  const excess = heavy
    ? totalHours(tried) + recoveryHours - availabilityOn(settings, calendars, date).hours
    : 0;
  const done = withoutCheapest(facts, date, tried, excess);
  return {
    record: {
      date,
      done,
      planned,
      ...(morning && { midday: { energyFactor, morning: asDone(morning, luck) } }),
      ...(heavy && { recoveryHours }),
    },
    utility: sum(settings.tasks, (task) => hoursOf(done, task.id) * worthToday(facts, date, done, task)),
    isHeavy: heavy,
    isOverloaded: excess > HOURS_EPSILON,
  };
}

/** Hours that are cut short are logged in whole quarters, as a person would. */
function asDone(hours: HoursByTask, luck: Luck): HoursByTask {
  const done = Object.entries(hours).map(([task, amount]): [string, number] => {
    const share = luck.shareDone(task);
    return [task, share === 1 ? amount : Math.floor(4 * share * amount) / 4];
  });
  return Object.fromEntries(done.filter(([, amount]) => amount > 0));
}

/** Recovery takes the least valuable optional hours first, then must-dos, and daily minimums never. */
function withoutCheapest(facts: Facts, date: Day, hours: HoursByTask, excess: number): HoursByTask {
  const tasks = facts.settings.tasks.toSorted(
    (a, b) =>
      Number(isDroppable(b)) - Number(isDroppable(a)) ||
      worthToday(facts, date, hours, a) - worthToday(facts, date, hours, b),
  );
  let kept = hours;
  for (const { id, dailyMin } of tasks) {
    const dropped = Math.min(excess, hoursOf(hours, id) - dailyMin);
    if (dropped <= 0) continue;
    kept = withHours(kept, id, hoursOf(hours, id) - dropped);
    excess -= dropped;
  }
  return kept;
}
