import { availabilityOn } from '../../domain/calendar';
import { addDays, daysFrom, type Day } from '../../domain/day';
import { recordOn, type DayRecord, type Facts } from '../../domain/facts';
import { hoursOf, sum, totalHours } from '../../domain/hours';
import { USUAL_LOST_DAYS, type LostDayRates } from '../../domain/learning';
import { isAllowedOn, type Project, type Task } from '../../domain/task';
import { dayShares } from '../../domain/weeks';
import { drawExponential, drawIndex, type Random } from '../simulation/random';
import { meanOf } from '../simulation/statistics';

/** What past days gave, with how much each of them counts. */
export interface Sample {
  outcomes: number[];
  weights: number[];
}

/** The share of a project's planned hours that gets done on a day that is not lost. */
export interface FollowThrough extends Sample {
  /** Past days with the project planned. */
  daysSeen: number;
  /** Hours done over hours planned, lost days included. */
  shareDone?: number;
}

/** Whether a day was lost (1) or not (0), by how the day before it went. */
export interface LostDays extends Record<keyof LostDayRates, Sample> {
  wasLastLost: boolean;
}

const REMEMBERED_DAYS = 56;
/** Imagined days join the real ones, so that a short history cannot look certain. */
const ASSUMED = { shares: [1, 1, 1, 1, 1, 1, 0.4], afterWorked: 16, afterLost: 3 };
/** One marathon on a day with a short plan should not read as a habit. */
const LARGEST_SHARE = 2;

/** The recent days on which work was expected: those with a plan, and working days since on which none was made. */
function expectedDays({ settings, days, calendars }: Facts, tasks: Task[], today: Day): DayRecord[] {
  const dates = daysFrom(addDays(today, -REMEMBERED_DAYS), REMEMBERED_DAYS);
  const recent = days.filter(({ date }) => date >= dates[0]);
  const records = dates.map((date) => recordOn(recent, date));
  const isPlanned = ({ planned }: DayRecord): boolean => tasks.some(({ id }) => hoursOf(planned, id) > 0);
  const isOpen = (date: Day): boolean =>
    tasks.some((task) => isAllowedOn(task, date, settings.daysOff)) &&
    availabilityOn(settings, calendars, date).hours > 0;
  const first = records.findIndex(isPlanned);
  const shareOf = dayShares(days);
  return records
    .slice(first < 0 ? records.length : first)
    .filter(
      (record) => shareOf(record.date) > 0 && (record.planned ? isPlanned(record) : isOpen(record.date)),
    );
}

function isLost({ done }: DayRecord): boolean {
  return totalHours(done) === 0;
}

/** The planner's own rates move slowly, to keep plans steady. A forecast has to follow the user sooner. */
export function lostDaysOf(facts: Facts, today: Day): LostDays {
  const duties = facts.settings.tasks.filter(({ emotion }) => emotion >= 0);
  const lost = expectedDays(facts, duties, today).map(isLost);
  // The imagined days fade to half as the memory fills.
  const assumedWeight = 1 - lost.length / (2 * REMEMBERED_DAYS);
  const sampleOf = (kind: keyof LostDayRates): Sample => {
    const seen = lost.filter((_, day) => (lost[day - 1] ?? false) === (kind === 'afterLost')).map(Number);
    const assumed = Array.from({ length: ASSUMED[kind] }, (_, day) =>
      Number(day < Math.round(USUAL_LOST_DAYS[kind] * ASSUMED[kind])),
    );
    return {
      outcomes: [...assumed, ...seen],
      weights: [...assumed.map(() => assumedWeight), ...seen.map(() => 1)],
    };
  };
  return {
    afterWorked: sampleOf('afterWorked'),
    afterLost: sampleOf('afterLost'),
    wasLastLost: lost.at(-1) ?? false,
  };
}

export function followThroughOf(facts: Facts, project: Project, today: Day): FollowThrough {
  const records = expectedDays(facts, [project], today);
  const plans = records.flatMap(({ planned }) => hoursOf(planned, project.id) || []);
  const usual = meanOf(plans);
  const plannedOn = ({ planned }: DayRecord): number => hoursOf(planned, project.id) || usual;
  const doneOn = ({ done }: DayRecord): number => hoursOf(done, project.id);
  const worked = records.filter((record) => !isLost(record));
  return {
    outcomes: [
      ...ASSUMED.shares,
      ...worked.map((day) => Math.min(LARGEST_SHARE, doneOn(day) / plannedOn(day))),
    ],
    weights: [...ASSUMED.shares.map(() => 1), ...worked.map((day) => plannedOn(day) / usual)],
    daysSeen: plans.length,
    shareDone: records.length > 0 ? sum(records, doneOn) / sum(records, plannedOn) : undefined,
  };
}

/** Draws days from a sample that is first reweighed (a Bayesian bootstrap), so a short history gives a wide range. */
export function drawerFrom({ outcomes, weights }: Sample, random: Random): () => number {
  const habit = weights.map((weight) => weight * drawExponential(random));
  return () => outcomes[drawIndex(habit, random)];
}
