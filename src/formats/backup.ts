import * as v from 'valibot';
import type { Calendar, Span } from '../domain/calendar';
import type { DayRecord, Facts } from '../domain/facts';
import { InputError } from '../domain/input-error';
import { settingsFromJson } from './config/read';
import { ENERGY_FACTOR } from './config/schema';
import { settingsToJson } from './config/write';
import { BACKUP_FORMAT, expectKind } from './file-kind';
import { FieldError, brokenRule, checkVersion, readJson, within } from './json/field-error';
import { fromJson, snakeCase, toJson } from './json/fields';
import type { Json, JsonObject } from './json/parse';
import { printJson } from './json/print';
import {
  DAY,
  fields,
  FLAG,
  keyedBy,
  listOf,
  numberWhere,
  problemsWith,
  textWhere,
  type Rule,
  type RulesFor,
} from './rules';
import { tidyText } from './text';

export interface Backup {
  facts: Facts;
  /** Milliseconds since 1970. */
  savedAt: number;
}

const BACKUP_VERSION = 1;
const NOT_A_BACKUP = 'This is not an Allot backup.';

// History is checked for its shape only: whatever the app once stored must come back.
const TEXT = v.string('Must be text.');
const AMOUNT = numberWhere(
  (amount) => amount >= 0 && Number.isFinite(amount),
  'Must be a number, 0 or more.',
);
const HOURS_BY_TASK = keyedBy(TEXT, AMOUNT);
const SPAN = v.pipe(
  listOf(numberWhere(Number.isFinite, 'Must be a number.')),
  v.check((span) => span.length === 2 && span[0] <= span[1], 'Must be a start and an end.'),
) as unknown as Rule<Span>;

const HISTORY = fields({
  savedAt: textWhere(
    (text) => /^\d{4}-\d\d-\d\d[T ]/.test(text) && Number.isFinite(Date.parse(text)),
    'Must be a time such as 2027-01-18T09:30:00Z.',
  ),
  days: listOf(
    fields({
      date: DAY,
      done: HOURS_BY_TASK,
      planned: v.optional(HOURS_BY_TASK),
      roughMorning: v.optional(FLAG),
      midday: v.optional(fields({ energyFactor: ENERGY_FACTOR, morning: HOURS_BY_TASK })),
      recoveryHours: v.optional(AMOUNT),
      unwellDays: v.optional(AMOUNT),
      shareLeft: v.optional(AMOUNT),
      order: v.optional(listOf(TEXT)),
    } satisfies RulesFor<DayRecord>),
  ),
  calendars: listOf(
    fields({
      name: TEXT,
      task: v.optional(TEXT),
      coversUntil: DAY,
      spans: listOf(SPAN),
      names: v.optional(listOf(TEXT)),
    } satisfies RulesFor<Calendar>),
  ),
});

function refuseRepeats(list: string, field: string, values: string[]): void {
  const seen = new Set<string>();
  values.forEach((value, index) => {
    if (seen.has(value)) throw new FieldError([list, index, field], 'is the same as an earlier one.');
    seen.add(value);
  });
}

function readHistory(file: JsonObject): v.InferOutput<typeof HISTORY> {
  const rest = new Map([...file].filter(([name]) => !['format', 'version', 'settings'].includes(name)));
  const history = fromJson(rest, HISTORY) as v.InferOutput<typeof HISTORY>;
  const [problem] = problemsWith(HISTORY, history, true);
  if (problem) {
    const isTaskId = (depth: number): boolean =>
      /^(done|planned|morning)$/.test(`${problem.path[depth - 1]}`);
    const path = problem.path.map((key, depth) =>
      typeof key === 'number' || isTaskId(depth) ? key : snakeCase(key),
    );
    throw brokenRule(file, path, problem.cause);
  }
  refuseRepeats(
    'days',
    'date',
    history.days.map(({ date }) => date),
  );
  refuseRepeats(
    'calendars',
    'name',
    history.calendars.map(({ name }) => name),
  );
  return history;
}

function backupFromJson(file: Json): Backup {
  if (!(file instanceof Map) || file.get('format') !== BACKUP_FORMAT) throw new InputError(NOT_A_BACKUP);
  checkVersion(file, BACKUP_VERSION);
  const settings = within(['settings'], () => settingsFromJson(file.get('settings')));
  const { savedAt, days, calendars } = readHistory(file);
  days.sort((a, b) => (a.date < b.date ? -1 : 1));
  return { facts: { settings, days, calendars }, savedAt: Date.parse(savedAt) };
}

/** Gives the whole backup or throws `InputError`; there is no partial result. */
export function readBackup(text: string, onProgress?: (share: number) => void): Backup {
  const tidy = tidyText(text);
  expectKind(tidy, 'backup');
  if (!tidy.includes(BACKUP_FORMAT)) throw new InputError(NOT_A_BACKUP);
  return readJson(tidy, backupFromJson, onProgress);
}

export function writeBackup({ settings, days, calendars }: Facts, savedAt: number): string {
  const history = toJson({ savedAt: new Date(savedAt).toISOString(), days, calendars }, HISTORY);
  const file = new Map<string, Json>([
    ['format', BACKUP_FORMAT],
    ['version', BACKUP_VERSION],
    ['settings', settingsToJson(settings)],
    ...(history as JsonObject),
  ]);
  return `${printJson(file)}\n`;
}
