import { availabilityOn } from '../../domain/calendar';
import { budgetOf, isHeavy, loadOf, securityAt } from '../../domain/capacity';
import type { Day } from '../../domain/day';
import type { Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum, withHours, type HoursByTask } from '../../domain/hours';
import { activeTasks } from '../../domain/settings';
import { isAllowedOn, isDroppable, type Task } from '../../domain/task';
import { fixedHoursOn, overrideOn } from '../../domain/fixed-hours';
import { passedBudget } from '../what-if/plan-differences';
import { hoursThisWeek, progressWith, projectHoursLeft, worthToday } from '../history/done-so-far';

/** The step of a plan made by hand, when the settings allow any. */
const QUARTER = 0.25;

/** A day put together by hand, a task at a time, within the same blocks, maximums and budgets as a plan. */
export class DayBuilder {
  hours: HoursByTask;
  /** The tasks that may be given hours today. */
  readonly tasks: Task[];
  private readonly freeHours: number;

  constructor(
    private readonly facts: Facts,
    private readonly today: Day,
    private readonly energyFactor: number,
  ) {
    const { settings, calendars } = facts;
    this.hours = fixedHoursOn(facts, today);
    this.freeHours = availabilityOn(settings, calendars, today).hours;
    this.tasks = activeTasks(settings).filter(
      (task) => isAllowedOn(task, today, settings.daysOff) && !overrideOn(settings, today, task.id),
    );
    for (const task of this.tasks) this.raise(task, task.dailyMin);
  }

  /** Raises a task to `wanted` hours, rounded up to a block, or as near as fits. */
  raise(task: Task, wanted: number): void {
    const { facts, today } = this;
    const has = hoursOf(this.hours, task.id);
    if (wanted <= has + HOURS_EPSILON) return;
    const step = facts.settings.step || QUARTER;
    const most = Math.min(task.max, (task.weeklyMax ?? Infinity) - hoursThisWeek(facts, task, today));
    const left = projectHoursLeft(facts, task, today);
    const roundedUp = Math.ceil(Math.max(wanted, task.min) / step - HOURS_EPSILON);
    for (let steps = Math.min(roundedUp, Math.floor(most / step + HOURS_EPSILON)); steps > 0; steps--) {
      const amount = Math.min(steps * step, left);
      if (amount <= has || (amount < task.min - HOURS_EPSILON && amount < left)) return;
      const hours = withHours(this.hours, task.id, amount);
      if (this.fits(hours)) {
        this.hours = hours;
        return;
      }
    }
  }

  /** Best first, by what an hour gives for its share of the budget that it uses most. */
  byWorth(): { task: Task; worth: number }[] {
    const { energy, emotion } = this.facts.settings.budgets;
    const shareOfDay = (task: Task): number =>
      Math.max(1 / (this.freeHours || 1), task.energy / (energy || 1), task.emotion / (emotion || 1));
    return this.tasks
      .map((task) => ({
        task,
        worth: worthToday(this.facts, this.today, this.hours, task) / shareOfDay(task),
      }))
      .sort((a, b) => b.worth - a.worth);
  }

  /** Half of the energy is spent by midday, so the afternoon's factor applies to the rest. */
  private fits(hours: HoursByTask): boolean {
    const { settings } = this.facts;
    const load = loadOf(settings.tasks, hours);
    const budget = budgetOf(
      settings,
      this.freeHours,
      securityAt(progressWith(this.facts, this.today, hours) ?? 0),
    );
    const recovery = isHeavy(settings, load.emotion) ? this.roomForRecovery(hours) : 0;
    const energy = (budget.energy * (1 + this.energyFactor)) / 2;
    return !passedBudget(load, { ...budget, hours: budget.hours - recovery, energy });
  }

  /** The mean recovery, or more if the longest would otherwise cut into must-dos. */
  private roomForRecovery(hours: HoursByTask): number {
    const { recoveryHours, probabilities } = this.facts.settings.scenarios;
    const optional = sum(this.tasks.filter(isDroppable), ({ id, dailyMin }) =>
      Math.max(0, hoursOf(hours, id) - dailyMin),
    );
    return Math.max(
      sum(recoveryHours, (each, s) => each * probabilities[s]),
      Math.max(...recoveryHours) - optional,
    );
  }
}
