import type { DayRecord } from '../../domain/facts';
import { HOURS_IN_A_DAY, withHours } from '../../domain/hours';
import { InputError } from '../../domain/input-error';
import type { Task, TaskId } from '../../domain/task';
import { readHours, type HoursReading } from '../../formats/duration';

/** Only what was touched, so that other hours are never rounded and another tab's changes survive. */
export interface DayEdits {
  hours: ReadonlyMap<TaskId, string>;
  /** Empty text removes the report. */
  recovery?: string;
  /** Null removes the check-in. */
  energyFactor?: number | null;
  roughMorning?: boolean;
}

export const RECOVERY_LABEL = 'Time to recover';

/** An empty field is no hours. */
export function readDayHours(text: string): HoursReading {
  return text.trim() === '' ? { hours: 0 } : readHours(text, HOURS_IN_A_DAY);
}

function hoursIn(text: string, label: string): number {
  const { hours, error } = readDayHours(text);
  if (hours === undefined) throw new InputError(`${label}: ${error}`);
  return hours;
}

/** Throws an `InputError` that names the first field which cannot be read. */
export function withEdits(record: DayRecord, edits: DayEdits, tasks: readonly Task[]): DayRecord {
  const { recovery, energyFactor, roughMorning } = edits;
  const done = tasks.reduce((hours, { id, name }) => {
    const text = edits.hours.get(id);
    return text === undefined ? hours : withHours(hours, id, hoursIn(text, name));
  }, record.done);
  return {
    ...record,
    done,
    ...(recovery !== undefined && {
      recoveryHours: recovery.trim() === '' ? undefined : hoursIn(recovery, RECOVERY_LABEL),
    }),
    ...(energyFactor !== undefined && {
      midday: energyFactor === null ? undefined : { energyFactor, morning: record.midday?.morning ?? done },
    }),
    ...(roughMorning !== undefined && { roughMorning: roughMorning || undefined }),
  };
}
