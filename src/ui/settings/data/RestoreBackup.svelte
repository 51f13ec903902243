<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import History from '@lucide/svelte/icons/history';
  import type { Day } from '../../../domain/day';
  import type { Backup } from '../../../formats/backup';
  import { readSnapshot, snapshotDays, type Snapshot } from '../../../storage/snapshots';
  import Button from '../../kit/Button.svelte';
  import { formatDay } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import Sheet from '../../kit/Sheet.svelte';
  import { showFailure } from '../../kit/toast.svelte';
  import Working from '../../kit/Working.svelte';
  import { app } from '../../state/app.svelte';
  import { createJob } from '../../state/job.svelte';
  import { live } from '../../state/live.svelte';
  import { openBytes } from '../files/open-file';
  import RestoreSheet from './RestoreSheet.svelte';

  /** `allot serve` answers to both, and a browser keeps each one's data apart. */
  const SAME_SERVER: Record<string, string> = {
    '127.0.0.1:4173': 'localhost:4173',
    'localhost:4173': '127.0.0.1:4173',
  };
  const otherAddress = SAME_SERVER[location.host];

  const reading = createJob('readBackup');
  const days = live(() => snapshotDays().catch(() => []));
  let isChoosingDay = $state(false);
  let source = $state.raw<Backup | Snapshot>();

  async function read(bytes: Uint8Array): Promise<Backup | undefined> {
    const backup = await reading.start({ bytes });
    if (reading.error) throw new Error(reading.error);
    return backup;
  }

  async function choose(day: Day): Promise<void> {
    isChoosingDay = false;
    try {
      source = await readSnapshot(day);
    } catch {
      showFailure(`The snapshot of ${formatDay(day)} cannot be read. Try another day.`);
    }
  }
</script>

<div class="stack tight">
  <Button icon={ArchiveRestore} wide onclick={async () => (source = await openBytes(read))}>
    Restore a backup
  </Button>
  {#if reading.running}<Working label="Reading the backup" job={reading} />{/if}
  {#if days.current?.length}
    <Button icon={History} wide onclick={() => (isChoosingDay = true)}>Go back to an earlier day</Button>
  {/if}
  {#if otherAddress && !app.settings}
    <p class="small soft">
      Used Allot on this computer before? Your data may be at <a href="http://{otherAddress}/">
        {otherAddress}
      </a>, which the browser keeps apart.
    </p>
  {/if}
</div>

{#if isChoosingDay}
  <Sheet title="Go back to the start of…" onclose={() => (isChoosingDay = false)}>
    <List>
      {#each days.current ?? [] as day (day)}
        <Row title={formatDay(day, 'full')} onclick={() => choose(day)} />
      {/each}
    </List>
    <p class="small soft">
      These snapshots can undo a mistake. They are no substitute for a backup: they go with this device, or
      when the browser clears its data.
    </p>
  </Sheet>
{:else if source}
  <RestoreSheet {source} onclose={() => (source = undefined)} />
{/if}
