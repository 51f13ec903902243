import type { Facts } from '../../../domain/facts';
import { InputError } from '../../../domain/input-error';
import { writeBackup } from '../../../formats/backup';
import { noteDownloadedBackup, noteSureBackup } from '../../../storage/backup-reminder';
import { run } from '../../../worker/bridge';
import { showToast } from '../../kit/toast.svelte';
import { app } from '../../state/app.svelte';
import { isShared, saveFile } from '../files/save-file';

/** The time to learn that a backup will not restore is while the original is still there. */
async function rehearseRestore(text: string): Promise<void> {
  try {
    await run('readBackup', { bytes: new TextEncoder().encode(text) });
  } catch (cause) {
    const verdict = cause instanceof InputError ? 'restore it as it is' : 'check it';
    throw new Error(`The file is saved, but Allot could not ${verdict}. ${(cause as Error).message}`, {
      cause,
    });
  }
}

export async function backUp(facts: Facts): Promise<void> {
  const now = Date.now();
  const text = writeBackup(facts, now);
  if (!(await saveFile('backup', 'json', text))) return;
  await rehearseRestore(text);
  showToast('Your backup is ready. Keep a copy somewhere other than this device.');
  // A full device is when a backup matters most, and failing to note its time does not make it a failure.
  await (isShared('json') ? noteSureBackup(now) : noteDownloadedBackup(now, app.today)).catch(
    () => undefined,
  );
}
