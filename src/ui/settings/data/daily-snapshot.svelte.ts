import { readFacts } from '../../../storage';
import { takeSnapshot } from '../../../storage/snapshots';
import { app } from '../../state/app.svelte';

/** Takes a snapshot on each day that Allot is open. */
export function keepDailySnapshots(): void {
  $effect.root(() => {
    const day = $derived(app.settings && app.today);
    $effect(() => {
      if (!day) return;
      // Nobody asked for this, so a full disk need not interrupt them. The next visit tries again.
      takeSnapshot(day, Date.now(), async () => (await readFacts())?.facts).catch(() => undefined);
    });
  });
}
