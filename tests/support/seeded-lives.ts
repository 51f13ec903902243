import { addDays, daysFrom, WEEKDAYS } from '../../src/domain/day';
import { dice } from './seeded-problems';

export const LIFE_STARTS = '2027-01-04';
const WORKDAYS = WEEKDAYS.slice(0, 5);
const halves = (hours) => Math.max(0.5, Math.round(2 * hours) / 2);

const WEEKS = [
  (roll) => ({ hours: roll.int(7, 14), hours_by_day: { sat: roll.int(4, 8), sun: roll.int(3, 6) } }),
  (roll) => ({ hours: roll.pick([2.5, 3, 4]), hours_by_day: { sat: roll.int(6, 9), sun: roll.int(5, 8) } }),
  (roll) => ({
    hours: roll.int(6, 10),
    hours_by_day: { [roll.pick(WORKDAYS)]: 2, sat: roll.int(4, 7), sun: roll.pick([0, 3]) },
  }),
  (roll) => {
    const rota = roll.pick([[8, 8, 1, 1, 1.5, 5], [9, 1.5, 1.5, 7], [2, 2, 2, 2, 8, 9, 9, 6]]); // prettier-ignore
    const dates = daysFrom(LIFE_STARTS, 77).map((date, day) => [date, rota[day % rota.length]]);
    return { hours: 5, hours_by_date: Object.fromEntries(dates) };
  },
  (roll) => {
    const away = daysFrom(addDays(LIFE_STARTS, roll.int(9, 24)), roll.int(3, 5)).map((date) => [date, 1.5]);
    return {
      hours: roll.int(6, 9),
      hours_by_day: { sat: 5, sun: 4 },
      hours_by_date: Object.fromEntries(away),
    };
  },
];

/** A configuration for five weeks of a plausible life, in which duties take from 55% to 80% of what the days can hold. */
export function seededLife(seed) {
  const roll = dice(7000 + seed);
  const budgets = {
    ...WEEKS[seed % WEEKS.length](roll),
    energy: roll.int(60, 110),
    emotion: roll.int(50, 100),
  };
  const hoursOn = (date, day) =>
    budgets.hours_by_date?.[date] ?? budgets.hours_by_day?.[WEEKDAYS[day % 7]] ?? budgets.hours;
  const usable = daysFrom(LIFE_STARTS, 35).map((date, day) =>
    Math.min(Math.max(0, hoursOn(date, day) - 0.5), budgets.energy / 11),
  );
  const duties = (roll.real(0.55, 0.8) * usable.reduce((a, b) => a + b)) / 5;
  const scale = Math.min(1, duties / 22);
  const often = roll.int(2, 3);
  const tasks = {
    REST: { energy: 0, emotion: -5, min: 0.5, max: roll.pick([1, 1.5]), returns: {}, daily_min: 0.5 },
    MOVE: roll.chance(0.5)
      ? {
          energy: 8,
          emotion: -4,
          min: 1,
          max: 1,
          returns: { K: 0.3, O: 0.1 },
          weekly_min: often,
          weekly_max: often,
        }
      : {
          energy: 8,
          emotion: -4,
          min: 0.5,
          max: 1.5,
          returns: { K: 0.3, O: 0.1 },
          weekly_min: 2,
          weekly_max: 4,
        },
    PEOPLE: {
      energy: 5,
      emotion: -3,
      min: roll.pick([1, 1.5]),
      max: 3,
      returns: { O: 0.4 },
      weekly_min: halves(4 * scale),
      weekly_max: 6,
    },
  };
  if (roll.chance(0.6))
    tasks.HOME = {
      energy: 5,
      emotion: 3,
      min: 0.5,
      max: 1.5,
      returns: { K: roll.pick([0.1, 0.3]) },
      weekly_min: halves(3 * scale),
      weekly_max: 4,
    };
  let spare = Math.max(
    4,
    duties - Object.values(tasks).reduce((total, task) => total + (task.weekly_min ?? 0), 0),
  );

  if (spare > 12 && roll.chance(0.8)) {
    const least = Math.round(spare * roll.real(0.3, 0.55));
    const days = roll.chance(0.7) ? WORKDAYS : undefined;
    tasks.WORK = {
      energy: 11,
      emotion: 5,
      min: roll.pick([1, 2]),
      max: Math.max(3, Math.ceil(least / 3)),
      returns: { Y: roll.real(0.3, 0.9) },
      weekly_min: least,
      weekly_max: Math.round(least * roll.real(1.1, 1.5)),
      days,
    };
    spare -= least;
  }
  if (roll.chance(0.4))
    tasks.EXTRA = {
      energy: 12,
      emotion: 8,
      min: 1,
      max: 2,
      returns: { K: roll.real(0.5, 1.2), Y: roll.real(0, 0.6) },
      weekly_max: roll.int(4, 8),
    };
  if (roll.chance(0.35)) {
    const due = roll.int(10, 24);
    tasks.SIDE = {
      energy: 12,
      emotion: 7,
      min: 1,
      max: 3,
      returns: { K: roll.real(0.2, 1) },
      total_hours: Math.ceil((0.35 * spare * due) / 7),
      deadline: addDays(LIFE_STARTS, due),
    };
    spare *= 0.8;
  }
  const due = roll.int(27, 33);
  const left = Math.round((spare * due) / 7);
  const done = roll.pick([0, 0, Math.round(left / 2)]);
  const hasDeadline = roll.chance(0.8);
  const BIG = {
    energy: roll.int(12, 15),
    emotion: roll.int(5, 12),
    min: roll.pick([0.5, 1, 1]),
    max: Math.max(2, Math.ceil(spare / 2.5)),
    returns: { I: 1, Y: roll.real(0, 0.25), K: roll.real(0.1, 0.9) },
    total_hours: done + (hasDeadline ? left : Math.round(0.8 * left)),
    done_hours: done,
    deadline: hasDeadline ? addDays(LIFE_STARTS, due) : undefined,
    weekly_min: roll.chance(0.5) ? halves(0.7 * spare) : undefined,
    weekly_max: roll.chance(0.3) ? Math.ceil(1.45 * spare) : undefined,
  };
  const afternoon = { energy_factors: [0.6, 1, 1.2], probabilities: [0.25, 0.5, 0.25] };
  const life = {
    version: 1,
    started: LIFE_STARTS,
    risk: { mode: 'expected' },
    afternoon,
    budgets,
    key_project: 'BIG',
    tasks: { BIG, ...tasks },
  };
  return JSON.parse(JSON.stringify(life));
}
