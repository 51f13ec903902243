import { isClockTime, type TimeRange } from '../../domain/clock';
import { WEEKDAYS, isDay, type Day, type Weekday } from '../../domain/day';
import { formatHours } from '../../domain/hours';
import { LIMITS } from '../../domain/limits';
import { withSetUp } from '../../domain/set-up';
import { keyProjectOf, type Settings } from '../../domain/settings';
import type { Project, TaskId } from '../../domain/task';
import { PROJECT_HOURS } from '../../domain/task-fields';
import { readHours } from '../../formats/duration';

type Texts = Record<'name' | 'total' | 'done' | 'deadline' | 'hours', string>;

/** Each field, as typed. */
export interface SetUpForm extends Texts {
  tasks: { id: TaskId; name: string; isKept: boolean }[];
  weekdays: TimeRange;
  weekend: TimeRange;
  keepsMeals: boolean;
}

/** Besides the fields in `Texts`: `weekdays.from` and its like, and `tasks.ID`. */
export type SetUpErrors = Record<string, string | undefined>;

export type SetUpReading =
  { settings: Settings; errors?: undefined } | { settings?: undefined; errors: SetUpErrors };

export function formFor(settings: Settings): SetUpForm {
  const { id, name, totalHours, doneHours, deadline = '' } = keyProjectOf(settings) as Project;
  const weekdays = settings.planningHours as TimeRange;
  return {
    name,
    total: formatHours(totalHours),
    done: formatHours(doneHours),
    deadline,
    hours: formatHours(settings.budgets.hours),
    tasks: settings.tasks
      .filter((task) => task.id !== id)
      .map(({ id, name }) => ({ id, name, isKept: true })),
    weekdays: { ...weekdays },
    weekend: { ...(settings.planningHoursByDay?.sat ?? weekdays) },
    keepsMeals: true,
  };
}

function timeErrors(key: string, { from, to }: TimeRange): SetUpErrors {
  const errorOf = (time: string): string | undefined => (isClockTime(time) ? undefined : 'Choose a time.');
  return { [`${key}.from`]: errorOf(from), [`${key}.to`]: errorOf(to) };
}

function nameError(name: string): string | undefined {
  if (name === '') return 'Give it a name.';
  if (name.length > LIMITS.nameLength) return `A name can have up to ${LIMITS.nameLength} characters.`;
}

function deadlineError(deadline: string, today: Day): string | undefined {
  if (deadline === '') return undefined;
  if (!isDay(deadline) || deadline > `${LIMITS.lastYear}-12-31`)
    return 'That deadline is not a date Allot can use.';
  if (deadline < today) return 'That deadline has passed. Choose a later date, or leave it empty.';
}

/** The template's settings with the form's answers, or a message for each field that is wrong. */
export function readForm(form: SetUpForm, template: Settings, today: Day): SetUpReading {
  const name = form.name.trim();
  const total = readHours(form.total, PROJECT_HOURS);
  const done = readHours(form.done.trim() || '0');
  const hours = readHours(form.hours, 24);
  const isFinished = Boolean(total.hours) && (done.hours ?? 0) >= (total.hours ?? 0);
  const kept = form.tasks.filter(({ isKept }) => isKept);
  const errors = {
    name: nameError(name),
    total: total.hours === 0 ? 'The project needs more than 0 hours.' : total.error,
    done: isFinished ? 'Hours done must be less than the hours in all.' : done.error,
    deadline: deadlineError(form.deadline, today),
    hours: hours.hours === 0 ? 'A day needs more than 0 hours to plan.' : hours.error,
    ...timeErrors('weekdays', form.weekdays),
    ...timeErrors('weekend', form.weekend),
    ...Object.fromEntries(kept.map((task) => [`tasks.${task.id}`, nameError(task.name.trim())])),
  };
  if (Object.values(errors).some(Boolean)) return { errors };

  const settings = withSetUp(template, {
    project: {
      name,
      totalHours: total.hours as number,
      doneHours: done.hours as number,
      deadline: form.deadline || undefined,
    },
    names: new Map(kept.map((task) => [task.id, task.name.trim()])),
    weekdays: { ...form.weekdays },
    weekend: { ...form.weekend },
    hours: hours.hours as number,
    keepsMeals: form.keepsMeals,
  });
  return { settings: { ...settings, started: today } };
}

interface LocaleWithWeek extends Intl.Locale {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** Monday where the browser does not say. */
export function firstWeekdayIn(language: string): Weekday {
  const locale: LocaleWithWeek = new Intl.Locale(language);
  return WEEKDAYS[((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) - 1];
}
