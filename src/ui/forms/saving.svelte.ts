import { InputError } from '../../domain/input-error';
import type { Settings } from '../../domain/settings';
import { checkSettings, type FieldProblem } from '../../formats/config';
import { changeSettings } from '../../storage';
import { attempt } from '../kit/toast.svelte';
import { isAbout, type FieldSpec } from './field-spec';

export type Change = (settings: Settings) => Settings;

/** Throws an `InputError` that names the first problem's field and cause. */
export function refuse([problem]: FieldProblem[], fields: readonly FieldSpec[] = []): void {
  if (!problem) return;
  const label = fields.find((field) => isAbout(problem, field))?.label;
  throw new InputError(label ? `${label}: ${problem.cause}` : problem.cause);
}

/** Stores the change only if the settings that result are valid. */
export function changeChecked(change: Change): Promise<Settings> {
  return changeSettings((stored) => {
    const changed = change(stored);
    refuse(checkSettings(changed));
    return changed;
  });
}

/** For controls that save as they are touched. Key them on `failures`, so that an unsaved choice springs back. */
export class InstantChanges {
  failures = $state(0);
  readonly #store: (change: Change) => unknown;

  constructor(store: (change: Change) => unknown = changeChecked) {
    this.#store = store;
  }

  async save(change: Change): Promise<void> {
    if (!(await attempt(() => this.#store(change)))) this.failures++;
  }
}
