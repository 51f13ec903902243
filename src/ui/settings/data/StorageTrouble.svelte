<script lang="ts">
  import type { Settings } from '../../../domain/settings';
  import { StorageFailure, type FailureKind } from '../../../storage';
  import { replaceSettings } from '../../../storage/replace';
  import { latestSnapshot } from '../../../storage/snapshots';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import { formatDay } from '../../kit/format';
  import Screen from '../../kit/Screen.svelte';
  import { attempt } from '../../kit/toast.svelte';
  import { refreshApp } from '../../state/app.svelte';
  import EraseSheet from './EraseSheet.svelte';
  import RawCopy from './RawCopy.svelte';
  import RestoreBackup from './RestoreBackup.svelte';

  const TITLES: Record<FailureKind, string> = {
    full: 'Storage is full',
    blocked: 'Storage is blocked',
    disconnected: 'Storage is not answering',
    newer: 'Allot needs an update',
    unreadable: 'Your data needs help',
  };

  const { failure }: { failure: Error } = $props();
  const kind = $derived(failure instanceof StorageFailure ? failure.kind : 'unreadable');
  let isErasing = $state(false);

  async function useSettings(settings: Settings | undefined): Promise<void> {
    await replaceSettings(settings, new Date());
    await refreshApp();
  }
</script>

<Screen title={TITLES[kind]}>
  <Card>
    <p role="alert">{new StorageFailure(kind).message} Nothing has been erased.</p>
    {#if kind === 'newer'}
      <p class="small soft">Go online, and accept the update when it is offered.</p>
    {/if}
    <Button variant="primary" wide onclick={() => location.reload()}>Try again</Button>
  </Card>
  {#if kind === 'unreadable'}
    {#await latestSnapshot() then snapshot}
      <Card>
        <p class="small soft">
          The usual cause is damage to the tasks and settings. You can replace just those, and keep your hours
          and calendars.
        </p>
        <div class="stack tight">
          {#if snapshot}
            <Button wide onclick={() => attempt(() => useSettings(snapshot.facts.settings))}>
              Use the settings of {formatDay(snapshot.day)}
            </Button>
          {/if}
          <Button wide onclick={() => attempt(() => useSettings(undefined))}>Set up my tasks again</Button>
        </div>
      </Card>
    {/await}
  {/if}
  {#if kind !== 'blocked'}<Card><RawCopy /></Card>{/if}
  {#if new StorageFailure(kind).mayBeDamage}
    <Card tight>
      <RestoreBackup />
      <Button variant="quiet" wide onclick={() => (isErasing = true)}>
        Erase everything and start again
      </Button>
    </Card>
  {/if}
</Screen>

{#if isErasing}<EraseSheet onclose={() => (isErasing = false)} />{/if}
