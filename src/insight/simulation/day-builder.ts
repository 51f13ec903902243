import { availabilityOn } from '../../domain/calendar';
import { isHeavy, loadOf } from '../../domain/capacity';
import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, sum, type HoursByTask } from '../../domain/hours';
import { activeTasks } from '../../domain/settings';
import type { Task } from '../../domain/task';
import { DayTrial } from '../../planner/day-trial';
import { worthToday } from '../history/done-so-far';

/** The step of a plan made by hand, when the settings allow any. */
const QUARTER = 0.25;

/** A day put together by hand, a task at a time. The planner's checker says what fits. */
export class DayBuilder {
  readonly tasks: Task[];
  private readonly trial: DayTrial;
  private readonly freeHours: number;

  constructor(
    private readonly facts: Facts,
    private readonly today: Day,
    energyFactor: number,
  ) {
    const { settings, calendars } = facts;
    // Half of the energy is spent by midday, so the afternoon's factor applies to the rest.
    const budgets = { ...settings.budgets, energy: (settings.budgets.energy * (1 + energyFactor)) / 2 };
    // By hand, recovery is allowed for in one way, however cautious the settings are.
    const risk = { ...settings.risk, mode: 'expected' as const };
    this.trial = new DayTrial(
      { ...facts, settings: { ...settings, budgets, risk, step: settings.step || QUARTER } },
      today,
    );
    this.freeHours = availabilityOn(settings, calendars, today).hours;
    this.tasks = activeTasks(settings);
    for (const task of this.tasks) this.raise(task, task.dailyMin);
  }

  get hours(): HoursByTask {
    return this.trial.hours;
  }

  /** Raises a task to `wanted` hours, rounded up to a block, or as near as fits. */
  raise(task: Task, wanted: number): void {
    this.trial.raise(task.id, wanted, (hours) => this.leavesRoomToRecover(hours));
  }

  /** Best first, by what an hour gives for its share of the budget that it uses most. */
  byWorth(): { task: Task; worth: number }[] {
    const { energy, emotion } = this.facts.settings.budgets;
    const shareOfDay = (task: Task): number =>
      Math.max(1 / (this.freeHours || 1), task.energy / (energy || 1), task.emotion / (emotion || 1));
    const { hours } = this;
    return this.tasks
      .map((task) => ({ task, worth: worthToday(this.facts, this.today, hours, task) / shareOfDay(task) }))
      .sort((a, b) => b.worth - a.worth);
  }

  /** A careful person keeps the mean recovery free on a heavy day, even where no rule asks for it. */
  private leavesRoomToRecover(hours: HoursByTask): boolean {
    const { settings } = this.facts;
    const { recoveryHours, probabilities } = settings.scenarios;
    const load = loadOf(settings.tasks, hours);
    const recovery = isHeavy(settings, load.emotion)
      ? sum(recoveryHours, (each, s) => each * probabilities[s])
      : 0;
    return recovery === 0 || load.hours + recovery <= this.freeHours + HOURS_EPSILON;
  }
}
