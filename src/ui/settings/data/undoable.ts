import type { Facts } from '../../../domain/facts';
import { checkSettings } from '../../../formats/config';
import { importFacts } from '../../../storage/change-facts';
import { undoReplacement } from '../../../storage/replace';
import { refuse } from '../../forms/saving.svelte';
import { showToast } from '../../kit/toast.svelte';

/** Takes back the last restore or import. */
export async function undo(): Promise<void> {
  await undoReplacement(new Date());
  showToast('Your earlier data is back.');
}

/** Stores an import if the settings that result are valid, and offers to undo it. */
export async function importChecked(message: string, change: (facts: Facts) => Facts): Promise<void> {
  await importFacts((stored) => {
    const changed = change(stored);
    refuse(checkSettings(changed.settings));
    return changed;
  }, new Date());
  showToast(message, undo);
}
