import type { Settings } from '../../../domain/settings';
import { checkSettings } from '../../../formats/config';
import { applyChanges, type Change } from '../../../insight/fixes/adjustments';
import { refuse } from '../../settings/forms/checked';

export interface ChangeSheetProps {
  /** Throws an `InputError` if the change cannot be made. */
  onadd: (change: Change) => void;
  onclose: () => void;
}

/** A task has one deadline and one priority, so a second try replaces the first. */
export function withChange(changes: readonly Change[], added: Change): Change[] {
  const isReplaced = (change: Change): boolean =>
    change.kind === added.kind && 'task' in change && 'task' in added && change.task === added.task;
  return [...changes.filter((change) => !isReplaced(change)), added];
}

/** Throws an `InputError` if the settings that result are not valid. */
export function applyChecked(settings: Settings, changes: readonly Change[]): Settings {
  const changed = applyChanges(settings, changes);
  refuse(checkSettings(changed));
  return changed;
}
