import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import type { HoursByTask } from '../domain/hours';
import type { TaskId } from '../domain/task';
import { reachOf, type Reach } from './model/reach';
import { buildProblem } from './problem/build-problem';
import type { Problem } from './problem/problem';
import { fixedSchedule, type Schedule } from './problem/schedule';
import { raise } from './search/first-guess';

/** A day put together a task at a time, from its fixed hours on. The checker holds it to the hard rules. */
export class DayTrial {
  private readonly problem: Problem;
  private readonly reach: Reach;
  private readonly schedule: Schedule;

  constructor(facts: Facts, today: Day) {
    this.problem = buildProblem(
      { ...facts, settings: { ...facts.settings, horizon: 1, afternoon: undefined } },
      today,
    );
    this.reach = reachOf(this.problem);
    this.schedule = fixedSchedule(this.problem);
  }

  get hours(): HoursByTask {
    const [hours] = this.schedule.hours;
    return Object.fromEntries(this.problem.tasks.map(({ id }, i) => [id, hours[i]]));
  }

  /** Raises a task to `wanted` hours, rounded up to a block, or as near as the rules and `alsoFits` allow. */
  raise(task: TaskId, wanted: number, alsoFits?: (hours: HoursByTask) => boolean): void {
    const i = this.problem.tasks.findIndex(({ id }) => id === task);
    if (i >= 0)
      raise(
        this.problem,
        this.reach,
        this.schedule,
        [0, i],
        wanted,
        alsoFits && (() => alsoFits(this.hours)),
      );
  }
}
