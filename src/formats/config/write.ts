import type { Settings } from '../../domain/settings';
import type { Task } from '../../domain/task';
import { toJson } from '../json/fields';
import type { JsonObject } from '../json/parse';
import { printJson } from '../json/print';
import { CONFIG_VERSION, defaultsInFile, SETTINGS, TASK } from './schema';

const ALWAYS_WRITTEN = ['name', 'returns', 'color'];

/** Leaves out what a task does not use, so that the file stays easy to edit. */
function taskToJson(task: Task, place: number): JsonObject {
  const defaults: Record<string, unknown> = defaultsInFile(task.id, place);
  const used = Object.entries(task).filter(
    ([name, value]) =>
      ALWAYS_WRITTEN.includes(name) || JSON.stringify(value) !== JSON.stringify(defaults[name]),
  );
  return toJson(Object.fromEntries(used), TASK) as JsonObject;
}

export function settingsToJson(settings: Settings): JsonObject {
  const file: JsonObject = new Map([
    ['version', CONFIG_VERSION],
    ...(toJson(settings, SETTINGS) as JsonObject),
  ]);
  return file.set('tasks', new Map(settings.tasks.map((task, place) => [task.id, taskToJson(task, place)])));
}

export function writeConfig(settings: Settings): string {
  return `${printJson(settingsToJson(settings))}\n`;
}
