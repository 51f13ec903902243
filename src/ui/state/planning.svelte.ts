import type { Facts } from '../../domain/facts';
import type { Plan } from '../../domain/plan';
import type { Settings } from '../../domain/settings';
import { timeInDay } from '../../domain/time-of-day';
import { withTimerCounted } from '../../domain/timer';
import { readFacts, savePlan } from '../../storage';
import { run } from '../../worker/bridge';
import { messageOf } from '../kit/toast.svelte';
import { app, refreshApp } from './app.svelte';
import { Job } from './job.svelte';

const solve = new Job('plan');
let underWay = $state(0);
let failure = $state<string>();

/** The making of today's plan. It runs until the plan is stored and on the screen. */
export const planning = {
  get running(): boolean {
    return underWay > 0;
  },
  get progress(): number {
    return solve.progress;
  },
  get error(): string | undefined {
    return failure ?? solve.error;
  },
  cancel: solve.cancel,
};

/** The facts with the time of day, as a plan made at this moment sees them. */
function fromNow(facts: Facts): Facts {
  const time = timeInDay(app.today, facts.settings.dayStarts, Date.now());
  const soFar = app.timer ? withTimerCounted(facts, app.timer.timer, app.today, Date.now()) : facts;
  return { ...soFar, now: time === undefined ? undefined : { date: app.today, time } };
}

async function solveAndStore(usesLastPlan: boolean): Promise<Plan | undefined> {
  underWay++;
  failure = undefined;
  let plan: Plan | undefined;
  try {
    const [stored] = await Promise.all([readFacts(), refreshApp()]);
    if (!stored) return undefined;
    const solvedFor = app.current;
    plan = await solve.start({
      facts: fromNow(stored.facts),
      today: app.today,
      previous: usesLastPlan ? stored.plan : undefined,
    });
    if (!plan) return undefined;
    // Changed facts may have made it unfit to show, as when a task of it was deleted.
    if (app.current === solvedFor) app.unsavedPlan = plan;
    if (!(await savePlan(plan, stored.revision))) return undefined;
    await refreshApp();
    return plan;
  } catch (error) {
    failure = messageOf(error);
  } finally {
    if (app.unsavedPlan === plan) app.unsavedPlan = undefined;
    underWay--;
  }
}

/** Gives undefined if planning failed or was cancelled. The plan from before then stays. */
export function planToday(): Promise<Plan | undefined> {
  return solveAndStore(true);
}

/** The same, without a look at the stored plan, which may be damaged. */
export function planFromScratch(): Promise<Plan | undefined> {
  return solveAndStore(false);
}

let isWarm = false;

/** The local search is compiled in stages, so one rehearsal leaves the first plan about twice as slow as it need be. */
const REHEARSALS = 4;

async function rehearse(settings: Settings): Promise<void> {
  for (let round = 0; round < REHEARSALS; round++) {
    await run('warmUp', { settings, today: app.today });
    if (planning.running || app.todaysPlan) return;
  }
}

/** Starts the planner ahead of the first tap. */
export function warmPlanner(settings: Settings): void {
  if (isWarm) return;
  isWarm = true;
  // If the worker cannot start, the first real plan says so.
  rehearse(settings).catch(() => undefined);
}
