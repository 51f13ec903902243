import type { TimeRange } from './clock';
import { addDays, WEEKDAYS, type Day, type Weekday } from './day';
import { DEFAULT_AFTERNOON, DEFAULT_SETTINGS, makeTask } from './defaults';
import { PAPER_TASKS } from './paper';
import type { Budgets, Settings } from './settings';
import type { Task, TaskId } from './task';

export interface Template {
  id: string;
  title: string;
  summary: string;
  /** No duty is planned on `freeDay`, which is `USUAL_FREE_DAY` unless given. `null` keeps no day free. */
  settingsFor(today: Day, freeDay?: Weekday | null): Settings;
}

interface Life extends Omit<Template, 'settingsFor'> {
  budgets: Partial<Budgets>;
  /** The planning hours from Monday to Friday, and on the other two days. */
  weekdays: TimeRange;
  weekend: TimeRange;
  /** The first is the key project. */
  tasks: Task[];
  weeksToDeadline: number;
}

export const USUAL_FREE_DAY: Weekday = 'sun';

const MON_TO_FRI: Weekday[] = ['mon', 'tue', 'wed', 'thu', 'fri'];
const WORKING_HOURS = [{ from: '09:00', to: '18:00' }];
const LATE_IN_THE_DAY = [{ from: '17:00', to: '22:00' }];

function task(
  id: TaskId,
  name: string,
  [energy, emotion]: [number, number],
  [min, max]: [number, number],
  [I, Y, K, O]: [number, number, number, number],
  rules: Partial<Task>,
): Task {
  return makeTask({ id, name, energy, emotion, min, max, returns: { I, Y, K, O }, ...rules });
}

/** Left to the paper's numbers alone, work takes every spare hour of all seven days. */
const RESEARCHER_RULES: Record<TaskId, Partial<Task>> = {
  GC: { max: 4, weeklyMax: 16 },
  JOB: { max: 1.5, weeklyMin: 1, weeklyMax: 2, days: MON_TO_FRI },
  SCH: { max: 5, weeklyMin: 15, weeklyMax: 16, days: MON_TO_FRI, times: WORKING_HOURS },
  REST: { max: 1.5 },
  RES: { min: 1.5, max: 3, weeklyMin: 3, weeklyMax: 4 },
  SOC: { min: 2, weeklyMin: 4, weeklyMax: 5, times: LATE_IN_THE_DAY },
  EX: { min: 0.75, max: 1, weeklyMin: 2, weeklyMax: 3 },
};

const REST = task('REST', 'Rest', [0, -5], [1, 1.5], [0, 0, 0, 0], { dailyMin: 1 });
const FRIENDS = task('FRIENDS', 'Friends', [5, -3], [2, 3], [0, 0, 0, 0.4], { weeklyMin: 4, weeklyMax: 6 });
const EXERCISE = task('EXERCISE', 'Exercise', [8, -4], [0.75, 1], [0, 0, 0.3, 0.1], {
  weeklyMin: 2,
  weeklyMax: 3,
});
const HOME = task('HOME', 'Housework', [5, 3], [0.5, 1], [0, 0, 0.3, 0], { weeklyMin: 2, weeklyMax: 3 });

// A first or last week may be one day long, so every day has room for a block of each weekly minimum.
// Each key project's maximums leave room to meet its deadline with a fifth of the days lost.
const LIVES: Life[] = [
  {
    id: 'researcher',
    title: 'Researcher with a visa case',
    summary: 'A green card to prepare, alongside teaching, research and a job search.',
    budgets: { hours: 11, hoursByDay: { sat: 7, sun: 7 } },
    weekdays: { from: '08:30', to: '21:30' },
    weekend: { from: '10:00', to: '21:30' },
    weeksToDeadline: 6,
    tasks: PAPER_TASKS.map((paperTask) => ({ ...paperTask, ...RESEARCHER_RULES[paperTask.id] })),
  },
  {
    id: 'student',
    title: 'Student with a thesis or exam',
    summary: 'One big piece of work, with classes, a part-time job and friends around it.',
    budgets: { hours: 10, emotion: 70, hoursByDay: { sat: 7, sun: 7 } },
    weekdays: { from: '09:00', to: '22:00' },
    weekend: { from: '10:00', to: '22:00' },
    weeksToDeadline: 9,
    tasks: [
      task('THESIS', 'Thesis', [15, 12], [1, 3.5], [1, 0.25, 0.9, 0], {
        totalHours: 110,
        weeklyMin: 10,
        weeklyMax: 18,
      }),
      task('CLASSES', 'Coursework', [10, 5], [1, 3], [0, 0.25, 0.9, 0], {
        days: MON_TO_FRI,
        times: WORKING_HOURS,
        weeklyMin: 10,
        weeklyMax: 12,
      }),
      task('JOB', 'Part-time job', [10, 5], [3, 3], [0, 0.6, 0, 0], { days: ['wed', 'sat'], weeklyMin: 6 }),
      REST,
      { ...FRIENDS, times: LATE_IN_THE_DAY },
      EXERCISE,
    ],
  },
  {
    id: 'job-seeker',
    title: 'Job seeker',
    summary: 'Applications at a pace you can keep, with time for skills, people and rest.',
    budgets: { hours: 9, energy: 90, emotion: 60, hoursByDay: { sat: 6, sun: 6 } },
    weekdays: { from: '09:00', to: '21:00' },
    weekend: { from: '10:00', to: '21:00' },
    weeksToDeadline: 9,
    tasks: [
      task('APPLY', 'Job hunt', [15, 12], [1, 3], [1, 0.6, 0, 0.4], {
        totalHours: 100,
        weeklyMin: 10,
        weeklyMax: 16,
      }),
      task('SKILLS', 'Learning a skill', [10, 5], [1, 2], [0, 0.25, 0.9, 0.4], {
        days: MON_TO_FRI,
        weeklyMin: 5,
        weeklyMax: 8,
      }),
      task('NETWORK', 'Networking', [10, 12], [0.5, 1], [0.15, 0.25, 0, 1.2], {
        days: ['tue', 'thu'],
        weeklyMin: 1,
        times: WORKING_HOURS,
      }),
      REST,
      { ...FRIENDS, times: LATE_IN_THE_DAY },
      EXERCISE,
      HOME,
    ],
  },
  {
    id: 'evenings',
    title: 'Full-time job, evenings only',
    summary: 'A project of your own in the hours after work and at weekends.',
    budgets: { hours: 3, energy: 50, emotion: 30, hoursByDay: { sat: 6, sun: 6 } },
    weekdays: { from: '18:30', to: '22:30' },
    weekend: { from: '10:00', to: '21:00' },
    weeksToDeadline: 9,
    tasks: [
      task('PROJECT', 'Side project', [15, 5], [0.75, 2], [1, 0.25, 0.3, 0.4], {
        totalHours: 55,
        weeklyMin: 5,
        weeklyMax: 9,
      }),
      { ...FRIENDS, name: 'Family and friends', min: 1 },
      { ...HOME, days: ['mon', 'wed', 'sat'] },
      { ...REST, min: 0.5, max: 1, dailyMin: 0.5 },
      { ...EXERCISE, min: 0.5 },
    ],
  },
  {
    id: 'low-energy',
    title: 'Pacing low energy',
    summary: 'Short blocks and plenty of rest, so that one important thing still gets done.',
    budgets: { hours: 7, energy: 30, emotion: 20, hoursByDay: { sat: 5, sun: 5 } },
    weekdays: { from: '10:00', to: '20:00' },
    weekend: { from: '11:00', to: '20:00' },
    weeksToDeadline: 9,
    tasks: [
      task('PAPERWORK', 'Paperwork', [15, 12], [0.25, 0.75], [1, 0.25, 0.3, 0.4], {
        totalHours: 26,
        weeklyMin: 3,
        weeklyMax: 4.5,
      }),
      task('HOME', 'Meals and home', [10, 5], [0.5, 0.75], [0, 0, 0.3, 0], { dailyMin: 0.75 }),
      { ...FRIENDS, name: 'Keeping in touch', min: 0.5, max: 1, weeklyMin: 2, weeklyMax: 3 },
      { ...REST, emotion: -3, min: 1, max: 2.5, dailyMin: 2 },
      { ...EXERCISE, name: 'Gentle movement', min: 0.25, max: 0.25, weeklyMin: 1, weeklyMax: 1.25 },
      task('HOBBY', 'Something I enjoy', [5, -5], [0.5, 1], [0, 0, 0, 0.4], { weeklyMin: 2, weeklyMax: 4 }),
    ],
  },
];

/** A duty is whatever wears on the user. One that has only a few set days takes another in place of the free one. */
function daysAround(freeDay: Weekday | null, { emotion, days }: Task): Weekday[] {
  if (emotion <= 0 || !freeDay || !days.includes(freeDay)) return days;
  const dayAfter = WEEKDAYS[(WEEKDAYS.indexOf(freeDay) + 1) % 7];
  const kept = days.length < MON_TO_FRI.length ? [...days, dayAfter] : days;
  return WEEKDAYS.filter((day) => day !== freeDay && kept.includes(day));
}

export const TEMPLATES: Template[] = LIVES.map(
  ({ budgets, weekdays, weekend, tasks, weeksToDeadline, ...about }) => ({
    ...about,
    settingsFor: (today, freeDay = USUAL_FREE_DAY) =>
      structuredClone<Settings>({
        ...DEFAULT_SETTINGS,
        dayStarts: '04:00',
        budgets: { ...DEFAULT_SETTINGS.budgets, ...budgets },
        planningHours: weekdays,
        planningHoursByDay: { sat: { ...weekend }, sun: { ...weekend } },
        tasks: tasks.map((each, index) => ({
          ...each,
          days: daysAround(freeDay, each),
          color: index,
          ...(index === 0 && { deadline: addDays(today, 7 * weeksToDeadline) }),
        })),
        keyProject: tasks[0].id,
        risk: { ...DEFAULT_SETTINGS.risk, mode: 'expected' },
        afternoon: DEFAULT_AFTERNOON,
      }),
  }),
);
