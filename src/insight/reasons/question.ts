import type { Facts } from '../../domain/facts';
import type { Plan, PlanDay } from '../../domain/plan';
import type { Task } from '../../domain/task';

/** A task on one day of a plan, and the means to ask what other hours would do. */
export interface Question {
  facts: Facts;
  plan: Plan;
  task: Task;
  day: PlanDay;
  /** The day's place in the plan; today is 0. */
  index: number;
  hours: number;
  /** The best plan in which the task has exactly these hours on the day. */
  planWith(hours: number): Plan;
}
