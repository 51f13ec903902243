import { undoReplacement } from '../../../storage/replace';
import { showToast } from '../../kit/toast.svelte';

/** Takes back the last restore or import. */
export async function undo(): Promise<void> {
  await undoReplacement(new Date());
  showToast('Your earlier data is back.');
}
