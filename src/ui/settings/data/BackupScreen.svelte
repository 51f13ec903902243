<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { noteSureBackup } from '../../../storage/backup-reminder';
  import { readReplaced } from '../../../storage/replace';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import { describeInstant } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import { attempt } from '../../kit/toast.svelte';
  import { app } from '../../state/app.svelte';
  import { live, liveFacts } from '../../state/live.svelte';
  import { backUp } from './back-up';
  import EraseSheet from './EraseSheet.svelte';
  import Persistence from './Persistence.svelte';
  import RawCopy from './RawCopy.svelte';
  import RestoreBackup from './RestoreBackup.svelte';
  import UndoSheet from './UndoSheet.svelte';
  import { describeLastBackup } from './wording';

  const UNDO_TITLES = { restore: 'Undo the restore', import: 'Undo the import', undo: 'Take back the undo' };

  // Read ahead of the tap, so that the share sheet opens within it.
  const stored = liveFacts();
  const facts = $derived(stored.current?.facts);
  const replaced = live(readReplaced);
  let sheet = $state<'undo' | 'erase'>();
  const onclose = (): void => (sheet = undefined);
</script>

<Screen title="Backup and restore" back={['settings']}>
  <Card>
    <p>
      Your data is only on this device. A backup is one file with all of it: tasks, history, calendars and
      settings.
    </p>
    <p class="small soft">{describeLastBackup(app.meta)}</p>
    {#if app.meta.doubtfulBackup}
      <Notice>
        <p>Allot cannot see your downloads. Is the file there?</p>
        {#snippet actions()}
          <Button small onclick={() => attempt(() => noteSureBackup(app.meta.lastBackupAt))}>
            I have it
          </Button>
        {/snippet}
      </Notice>
    {/if}
    <div class="stack tight">
      <Button
        variant="primary"
        icon={Download}
        wide
        disabled={!facts}
        onclick={() => attempt(() => facts && backUp(facts))}
      >
        Save a backup
      </Button>
      <RestoreBackup />
    </div>
  </Card>
  <Persistence />
  <List>
    {#if replaced.current}
      {@const { replacedBy, takenAt } = replaced.current}
      <Row
        icon={Undo2}
        title={UNDO_TITLES[replacedBy]}
        detail={describeInstant(takenAt)}
        onclick={() => (sheet = 'undo')}
      />
    {/if}
    <Row icon={Trash} title="Erase everything" onclick={() => (sheet = 'erase')} />
  </List>
  <Disclosure summary="If something looks damaged" open={Boolean(app.meta.losses)}><RawCopy /></Disclosure>
</Screen>

{#if sheet === 'undo' && replaced.current}
  <UndoSheet replaced={replaced.current} {onclose} />
{:else if sheet === 'erase'}
  <EraseSheet {onclose} />
{/if}
