import { DEFAULT_AFTERNOON, DEFAULT_SETTINGS } from '../../domain/defaults';
import { PAPER_SETTINGS } from '../../domain/paper';
import { findTask, type Settings } from '../../domain/settings';
import type { Task } from '../../domain/task';
import { expectKind } from '../file-kind';
import { FieldError, brokenRule, checkVersion, readJson, within } from '../json/field-error';
import { expectObject, fromJson, refuseUnknown, snakeCase } from '../json/fields';
import type { Json, JsonObject, Path } from '../json/parse';
import { tidyText } from '../text';
import { checkSettings } from './check';
import { withInitialState, withPaperKeyProject } from './paper-format';
import { CONFIG_VERSION, defaultsInFile, SETTINGS, TASK } from './schema';

const SETTINGS_FIELDS = Object.keys(SETTINGS.entries).map(snakeCase);
const TASK_FIELDS = Object.keys(TASK.entries)
  .filter((name) => name !== 'id')
  .map(snakeCase);

function readTask(json: Json, defaults: Partial<Task>, isPapers: boolean): Task {
  const given = expectObject(json);
  refuseUnknown(given, TASK_FIELDS);
  // Single returns default to 0, but a task with none at all would never be planned, and nobody would see why.
  const returns = isPapers || given.has('returns') ? defaults.returns : undefined;
  return fromJson(given, TASK, { ...defaults, returns, archived: Boolean(given.get('finished')) }) as Task;
}

function readTasks(json: Json | undefined, inPaperFormat: boolean): Task[] {
  return [...expectObject(json)].map(([id, task], place) => {
    const papers = inPaperFormat ? findTask(PAPER_SETTINGS, id) : undefined;
    return within([id], () => readTask(task, papers ?? defaultsInFile(id, place), papers !== undefined));
  });
}

function pathInFile(path: Path): Path {
  const isId = (depth: number): boolean => depth === 1 && path[0] === 'tasks';
  return path.map((key, depth) => (typeof key === 'number' || isId(depth) ? key : snakeCase(key)));
}

function valueIn(settings: Settings, path: Path): unknown {
  const tasks = Object.fromEntries(settings.tasks.map((task) => [task.id, task]));
  return path.reduce<unknown>((value, key) => Object(value)[key], { ...settings, tasks });
}

/** Reads a parsed configuration, on its own or inside a backup. */
export function settingsFromJson(json: Json | undefined): Settings {
  const file = expectObject(json);
  const inPaperFormat = !file.has('version');
  if (!inPaperFormat) checkVersion(file, CONFIG_VERSION);
  if (!inPaperFormat && file.has('initial_state')) {
    throw new FieldError(
      ['initial_state'],
      'belongs in a file without "version". Use total_hours and done_hours.',
    );
  }
  refuseUnknown(file, [...SETTINGS_FIELDS, 'version', 'initial_state']);

  const plain: JsonObject = new Map(
    [...file].filter(([name]) => name !== 'tasks' && SETTINGS_FIELDS.includes(name)),
  );
  const defaults = { ...DEFAULT_SETTINGS, afternoon: file.has('afternoon') ? DEFAULT_AFTERNOON : undefined };
  let settings = fromJson(plain, SETTINGS, defaults) as Settings;
  settings.tasks = within(['tasks'], () => readTasks(file.get('tasks'), inPaperFormat));
  if (inPaperFormat) settings = withPaperKeyProject(settings);
  const state = file.get('initial_state');
  if (state !== undefined) settings = within(['initial_state'], () => withInitialState(settings, state));

  const [problem] = checkSettings(settings);
  if (problem)
    throw brokenRule(file, pathInFile(problem.path), problem.cause, valueIn(settings, problem.path));
  return settings;
}

/** Reads a configuration in Allot's format or the paper's. Throws `InputError` with the line and the field. */
export function readConfig(text: string): Settings {
  // Text copied from a page or a chat may keep its code fence. Its lines stay, for the messages' sake.
  const tidy = tidyText(text).replace(/^```\w*$/gm, '');
  expectKind(tidy, 'configuration');
  return readJson(tidy, settingsFromJson);
}
