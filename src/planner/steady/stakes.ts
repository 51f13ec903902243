import { HEAVY_SHARE, type Load } from '../../domain/capacity';
import { addDays, daysBetween } from '../../domain/day';
import { recordOn, startedOn, type Facts } from '../../domain/facts';
import { hoursOf, sum, type HoursByTask } from '../../domain/hours';
import { learnLostDays, type LostDayRates } from '../../domain/learning';
import { hourValue, rateOf } from '../../domain/utility';
import { DEADLINE_MARGIN_DAYS } from '../../domain/weeks';
import { hoursDue, type Problem, type Week } from '../problem/problem';
import { WEEK } from '../tuning';
import { expectedMisses, valueAt, type Curve } from './lost-days';

/** No deadline is paced or priced from further away than this many days. */
const FURTHEST_DUE = 1100;

/** A project that is due: by its own deadline, or in time for one that comes after it. */
export interface Due {
  day: number;
  /** By day: the hours expected to be missed, by the hours left after it. */
  misses: Curve[];
  /** By week: the share of what is left at its start that it should do. The first week's logged hours count. */
  shares: number[];
}

const total = (numbers: readonly number[]): number => sum(numbers, (each) => each);

/** What is at stake for each task: the worth of its hours, and what lost days could cost it. */
export class Stakes {
  /** By task, in points. The key project's first hours are worth more: see `fading`. */
  readonly worth: number[];
  /** The utility of a point. */
  readonly point: number;
  /** How much less each of the key project's hours is worth than the one before, until it is halfway. */
  readonly fading: number;
  readonly dues: (Due | undefined)[];
  /** The hours of the day before yesterday, and of yesterday. */
  readonly recent: HoursByTask[];
  readonly isBegunLate: boolean;
  private readonly rates: LostDayRates;
  private readonly dueDays: number[];
  /** By task: the hours a week that it is owed. */
  private readonly loads: number[];
  private readonly weekLoads: Load[] = [];

  constructor(
    private readonly facts: Facts,
    readonly problem: Problem,
  ) {
    const { settings, tasks, key, left, days } = problem;
    const today = days[0].date;
    this.rates = learnLostDays(facts, today);
    const lastDays = facts.days.slice(-40);
    this.recent = [-2, -1].map((offset) => recordOn(lastDays, addDays(today, offset)).done);
    this.isBegunLate = (recordOn(lastDays, today).shareLeft ?? 1) < 1;

    // An hour has one value whenever it comes, or the outlook would promise what a later morning never does.
    const rates = tasks.map((task) => rateOf(settings, task, 1));
    const values = rates.map((rate) => hourValue(rate, key !== undefined && left[key] > 0 ? 0.5 : 1));
    this.point = Math.max(1e-3, ...values.map(Math.abs)) / WEEK.bestHour;
    this.worth = values.map((value, i) =>
      Math.max(value / this.point, left[i] < Infinity ? WEEK.leastProjectHour : -Infinity),
    );
    this.fading =
      key === undefined ? 0 : Math.max(0, rates[key].urgent) / this.point / (tasks[key].totalHours ?? 1);

    this.dueDays = tasks.map(({ deadline, archived }, i) =>
      deadline && !archived && left[i] > 0 && left[i] < Infinity
        ? Math.min(FURTHEST_DUE, daysBetween(today, deadline))
        : Infinity,
    );
    this.pullEarlierProjects();
    this.loads = tasks.map((task, i) => {
      const atWeekStart = left[i] + problem.weeks[0].logged[i];
      const paced =
        this.dueDays[i] < Infinity
          ? (7 * atWeekStart) / Math.max(7, this.dueDays[i] + 1 - problem.rooms.first)
          : 0;
      return task.archived
        ? 0
        : Math.min(atWeekStart, Math.max(task.weeklyMin, task.dailyMin * task.days.length, paced));
    });
    this.dues = this.dueDays.map((day, i) => (day < Infinity ? this.dueOf(i, day) : undefined));
  }

  /** Whether a project is placed whole where there is room, and takes no part in the outlook. */
  isSmall(i: number): boolean {
    const { tasks, key, waitsFor } = this.problem;
    const { totalHours = Infinity, weeklyMin, dailyMin } = tasks[i];
    return (
      totalHours <= WEEK.smallProject && weeklyMin + dailyMin === 0 && i !== key && !waitsFor.includes(i)
    );
  }

  /** In points, for an hour expected to be missed. */
  riskPrice(i: number, kind: keyof typeof WEEK.risk): number {
    const size = kind === 'weekly' ? this.problem.tasks[i].weeklyMin : this.loads[i];
    return (
      (WEEK.risk[kind] * WEEK.caution[this.problem.settings.risk.mode]) /
      Math.max(1, size) ** WEEK.riskSize[kind]
    );
  }

  /** By day of the week, for its minimum. */
  weeklyMisses(i: number, { from, to }: Week): Curve[] {
    const task = this.problem.tasks[i];
    const rooms = this.problem.rooms
      .between(task, from, to)
      .map((room, offset) => this.sharedRoom(i, from + offset, room, 'weekly'));
    return expectedMisses(rooms, task.weeklyMin, rooms.length, this.rates);
  }

  /** The most that a task should get of a week that is only partly there. */
  fairMost(i: number, week: Week): number {
    const { weeklyMax = Infinity, days, min } = this.problem.tasks[i];
    const counted = week.counted[i] + (week.from === 0 && this.isBegunLate ? 1 : 0);
    if (weeklyMax === Infinity || counted >= days.length) return Infinity;
    return Math.max(min, (weeklyMax * counted) / days.length) - week.logged[i];
  }

  /** The hours of this week's minimums and of deadlines that lost days are expected to cost, once today is done. */
  hoursAtRisk(today: readonly number[]): number {
    const { goals, weeks, left } = this.problem;
    const weekly = goals.filter(({ kind, from }) => kind === 'weekly_min' && from === 0);
    return (
      sum(weekly, (goal) =>
        valueAt(this.weeklyMisses(goal.task, weeks[0])[0], hoursDue(goal, Infinity) - today[goal.task]),
      ) + sum(this.dues, (due, i) => (due?.misses[0] ? valueAt(due.misses[0], left[i] - today[i]) : 0))
    );
  }

  hoursBefore(i: number, daysAgo: number): number {
    return hoursOf(this.recent[2 - daysAgo], this.problem.tasks[i].id);
  }

  /** A project is due early enough to leave the one after it room to spare. */
  private pullEarlierProjects(): void {
    const { tasks, waitsFor, left, rooms, weeks } = this.problem;
    const pull = (later: number, depth: number): void => {
      const earlier = waitsFor[later];
      if (earlier < 0 || this.dueDays[later] === Infinity || depth > tasks.length) return;
      const room = rooms.until(tasks[later], this.dueDays[later], weeks[0].logged[later]);
      let day = room.length - 1;
      for (let needed = WEEK.roomForNext * left[later]; day >= 0 && needed > 0; day--) needed -= room[day];
      this.dueDays[earlier] = Math.min(this.dueDays[earlier], day);
      pull(earlier, depth + 1);
    };
    tasks.forEach((_, i) => pull(i, 0));
  }

  /** The duties that are still due in a day's week, together. */
  private loadAround(t: number): Load {
    const { tasks, rooms } = this.problem;
    const week = Math.floor((t - rooms.first) / 7);
    if (!this.weekLoads[week]) {
      const loads = this.loads.map((load, i) =>
        week > 0 && this.dueDays[i] < rooms.first + 7 * week ? 0 : load,
      );
      const used = (resource: 'energy' | 'emotion'): number =>
        sum(tasks, (task, i) => task[resource] * loads[i]);
      this.weekLoads[week] = { hours: total(loads), energy: used('energy'), emotion: used('emotion') };
    }
    return this.weekLoads[week];
  }

  /**
   * What a duty can count on of a day's room. After a lost day all duties catch up at once, so a weekly minimum has
   * its share. A deadline has longer, and can take all that the others leave.
   */
  private sharedRoom(i: number, t: number, room: number, kind: keyof typeof WEEK.risk): number {
    if (room === 0) return 0;
    const { tasks, settings, rooms } = this.problem;
    const { energy, emotion, min, days } = tasks[i];
    const load = this.loadAround(t);
    const daily = (this.loads[i] * 7) / days.length;
    const within = (budget: number, weekly: number, perHour: number): number => {
      const share = weekly > 0 ? (daily * budget) / weekly : Infinity;
      if (kind === 'weekly') return share;
      return perHour > 0
        ? Math.max(share, (budget - (weekly - perHour * this.loads[i]) / 7) / perHour)
        : Infinity;
    };
    const most = Math.min(
      within(rooms.hoursOn(t), load.hours, 1),
      within(settings.budgets.energy, load.energy, energy),
      within(HEAVY_SHARE * settings.budgets.emotion, load.emotion, emotion),
    );
    return Math.min(room, Math.max(min, most));
  }

  private dueOf(i: number, day: number): Due {
    const { tasks, days, weeks, rooms, left } = this.problem;
    const logged = weeks[0].logged[i];
    const room = rooms.until(tasks[i], day, logged);
    const shared = room.map((hours, t) => this.sharedRoom(i, t, hours, 'deadline'));
    const misses = expectedMisses(shared, left[i] + logged, days.length, this.rates);

    // Aiming anew each day to leave a share of the room unused gives this curve, so the outlook shows what will be done.
    const paced = rooms.between(tasks[i], 0, day - DEADLINE_MARGIN_DAYS);
    const shareOf = (own: number, later: number): number =>
      1 - (later > 0 ? later / (own + later) : 0) ** (1 / (1 - WEEK.margin));
    const shares = weeks.map(({ from, to }) => {
      const [own, later] = [total(paced.slice(from, to + 1)), total(paced.slice(to + 1))];
      if (from > 0) return shareOf(own, later);
      const whole = shareOf(
        own + rooms.earlierThisWeek(tasks[i], startedOn(this.facts, days[0].date)),
        later,
      );
      return Math.min(
        whole,
        (logged + WEEK.mostCatchUp * shareOf(own, later) * left[i]) / (left[i] + logged),
      );
    });
    return { day, misses, shares };
  }
}
