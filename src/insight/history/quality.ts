import {
  budgetOf,
  energyShareOn,
  illnessesIn,
  HEAVY_SHARE,
  isHeavy,
  loadOf,
  securityAt,
} from '../../domain/capacity';
import { addDays, daysBetween, daysFrom, type Day } from '../../domain/day';
import { projectHoursBefore, recordOn, type Facts } from '../../domain/facts';
import { hoursOf, sum, totalHours, type HoursByTask } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import { activeTasks, type Settings } from '../../domain/settings';
import { isProject, type Project, type TaskId } from '../../domain/task';
import { meanOf, varianceOf } from '../simulation/statistics';

/** The four measures of §11.2. Every series has one entry per date. */
export interface Quality {
  dates: Day[];
  /** Each project's share done by the end of the day. */
  completion: { task: TaskId; shares: number[] }[];
  /** The share of the day's energy budget that is used. */
  energyUse: { shares: number[]; mean: number };
  /** `spread` is the standard deviation. Loads above `heavyAbove` make a heavy day. */
  emotion: {
    loads: number[];
    mean: number;
    variance: number;
    spread: number;
    heavyAbove: number;
    heavyDays: number;
  };
  /** How like the same day a week earlier each day is, from 0 to 1. The first week has none. */
  stability: { shares: (number | null)[]; mean: number | null };
}

interface MeasuredDay {
  date: Day;
  hours: HoursByTask;
  energyBudget(security: number): number;
}

export function planQuality(settings: Settings, plan: Plan): Quality {
  const days = plan.days.map(({ date, hours, budget }) => ({
    date,
    hours,
    energyBudget: () => budget.energy,
  }));
  return measure(settings, days, ({ id }) => plan.projects.find(({ task }) => task === id)?.doneBefore ?? 0);
}

/** Of what was done in the `dayCount` days before today, from the first logged day on. */
export function livedQuality({ settings, days: records }: Facts, today: Day, dayCount = 28): Quality {
  const firstLogged = records.find(({ done }) => totalHours(done) > 0)?.date ?? today;
  const count = Math.max(0, Math.min(dayCount, daysBetween(firstLogged, today)));
  const first = addDays(today, -count);
  const illnesses = illnessesIn(records);
  const days = daysFrom(first, count).map((date): MeasuredDay => {
    const record = recordOn(records, date);
    return {
      date,
      hours: record.done,
      energyBudget: (security) =>
        budgetOf(settings, 0, security, record, energyShareOn(illnesses, date)).energy,
    };
  });
  return measure(settings, days, (project) => projectHoursBefore(project, records, first));
}

function measure(settings: Settings, days: MeasuredDay[], doneBefore: (project: Project) => number): Quality {
  const completion = activeTasks(settings)
    .filter(isProject)
    .map((project) => {
      let done = doneBefore(project);
      const shares = days.map(({ hours }) => {
        done += hoursOf(hours, project.id);
        return done >= project.totalHours ? 1 : done / project.totalHours;
      });
      return { task: project.id, shares };
    });
  const keyShares = completion.find(({ task }) => task === settings.keyProject)?.shares;
  const loads = days.map(({ hours }) => loadOf(settings.tasks, hours));
  const energyShares = days.map((day, t) => {
    const budget = day.energyBudget(securityAt(keyShares?.[t] ?? 0));
    return budget > 0 ? loads[t].energy / budget : 0;
  });
  const emotion = loads.map((load) => load.emotion);
  const variance = varianceOf(emotion);
  const likeness = days.map(({ hours }, t) => (t < 7 ? null : likenessOf(hours, days[t - 7].hours)));
  return {
    dates: days.map(({ date }) => date),
    completion,
    energyUse: { shares: energyShares, mean: meanOf(energyShares) },
    emotion: {
      loads: emotion,
      mean: meanOf(emotion),
      variance,
      spread: Math.sqrt(variance),
      heavyAbove: HEAVY_SHARE * settings.budgets.emotion,
      heavyDays: emotion.filter((load) => isHeavy(settings, load)).length,
    },
    stability: {
      shares: likeness,
      mean: days.length > 7 ? meanOf(likeness.filter((share) => share !== null)) : null,
    },
  };
}

/** The hours that two days have in common, as a share of their mean length. */
function likenessOf(a: HoursByTask, b: HoursByTask): number {
  const total = totalHours(a) + totalHours(b);
  const common = sum(Object.entries(a), ([task, hours]) => Math.min(hours, hoursOf(b, task)));
  return total > 0 ? (2 * common) / total : 1;
}
