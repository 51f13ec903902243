<script lang="ts">
  import { readFacts } from '../../../storage';
  import { isBackupDue, noteSureBackup, putOffReminder } from '../../../storage/backup-reminder';
  import Button from '../../kit/Button.svelte';
  import { describeInstant } from '../../kit/format';
  import Notice from '../../kit/Notice.svelte';
  import { attempt } from '../../kit/toast.svelte';
  import { app } from '../../state/app.svelte';
  import { live } from '../../state/live.svelte';

  const isDue = live(() => isBackupDue(app.today));
  const downloadedAt = $derived(app.meta.doubtfulBackup && app.meta.lastBackupAt);

  // Loaded on the tap, so that opening Today reads neither the history nor the code that writes it out.
  async function backUpNow(): Promise<void> {
    const [{ backUp }, stored] = await Promise.all([import('./back-up'), readFacts()]);
    if (stored) await backUp(stored.facts);
  }
</script>

{#if isDue.current}
  <Notice title={downloadedAt ? 'Did your backup arrive?' : 'Worth keeping'}>
    {#if downloadedAt}
      <p>Look in your downloads for the backup of {describeInstant(downloadedAt)}. Allot cannot see them.</p>
    {:else}
      <p>Your recent hours are only on this device. A backup takes one tap.</p>
    {/if}
    {#snippet actions()}
      {#if downloadedAt}
        <Button small onclick={() => attempt(() => noteSureBackup(downloadedAt))}>I have it</Button>
      {/if}
      <Button small onclick={() => attempt(backUpNow)}>Save a backup</Button>
      <Button small variant="quiet" onclick={() => attempt(() => putOffReminder(app.today))}>Not now</Button>
    {/snippet}
  </Notice>
{/if}
