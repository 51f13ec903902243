import type { Calendar } from '../domain/calendar';
import type { Day } from '../domain/day';
import { InputError } from '../domain/input-error';
import type { Task, TaskId } from '../domain/task';
import { readCalendarFile, type CalendarReading } from '../formats/calendar';
import { taskFinder, whyUnknown } from '../formats/task-names';
import { quote } from '../formats/text';
import type { Arguments, Inputs } from './command';
import { readFileBytes } from './files';

interface Source {
  path: string;
  task?: TaskId;
}

function taskSource(argument: string, tasks: readonly Task[]): Source {
  const [, name, path] = /^(.+?)=(.+)$/s.exec(argument) ?? [];
  if (!path) throw new InputError(`--task-calendar is ${quote(argument)}. Must be a task, "=" and a file.`);
  const ids = taskFinder(tasks)(name);
  if (ids.length !== 1) throw new InputError(`--task-calendar: ${whyUnknown(name, tasks)}`);
  return { path, task: ids[0] };
}

const TIMES_AWAY_NAMED = 5;

/** What the app would offer to choose from. */
function notesOnChoices({ away, parts = [] }: CalendarReading, daysOff: readonly Day[]): string[] {
  const open = away.filter(({ days }) => days.some((day) => !daysOff.includes(day)));
  const times = open.slice(0, TIMES_AWAY_NAMED).map(({ name, days }) => {
    const dates = days.length > 1 ? `${days[0]} to ${days.at(-1)}` : days[0];
    return name ? `${dates} (${quote(name)})` : dates;
  });
  if (open.length > times.length) times.push(`and ${open.length - times.length} more`);
  return [
    ...(parts.length > 1
      ? [`All its calendars were read: ${parts.map(({ name }) => quote(name)).join(', ')}.`]
      : []),
    ...(times.length > 0
      ? [`Out of office all day: ${times.join(', ')}. To take these days off, add them to "days_off".`]
      : []),
  ];
}

export function readCalendarFiles(
  given: Arguments,
  { facts, today }: Inputs,
  daysAhead: number,
  notes: string[],
): Calendar[] {
  const sources: Source[] = [
    ...given.all('calendar').map((path) => ({ path })),
    ...given.all('task-calendar').map((argument) => taskSource(argument, facts.settings.tasks)),
  ];
  return sources.flatMap(({ path, task }) => {
    const reading = readFileBytes(path, (bytes) =>
      readCalendarFile(bytes, { name: path, today, task, daysAhead }),
    );
    const all = [...reading.notes, ...notesOnChoices(reading, facts.settings.daysOff)];
    notes.push(...all.map((note) => `${path}: ${note}`));
    return reading.travel ? [reading.calendar, reading.travel] : reading.calendar;
  });
}
