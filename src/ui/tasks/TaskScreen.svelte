<script lang="ts">
  import Archive from '@lucide/svelte/icons/archive';
  import Pause from '@lucide/svelte/icons/pause';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Day } from '../../domain/day';
  import type { Settings } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import {
    comingPauses,
    withPauseEnded,
    withTaskArchived,
    withTaskRestored,
  } from '../../domain/task-changes';
  import Button from '../kit/Button.svelte';
  import List from '../kit/List.svelte';
  import Notice from '../kit/Notice.svelte';
  import Row from '../kit/Row.svelte';
  import Screen from '../kit/Screen.svelte';
  import { attempt, showToast } from '../kit/toast.svelte';
  import { goBack } from '../state/route.svelte';
  import { describeRange } from '../settings/describe';
  import { changeChecked } from '../settings/forms/checked';
  import DeleteSheet from './DeleteSheet.svelte';
  import PauseSheet from './PauseSheet.svelte';
  import TaskForm from './TaskForm.svelte';

  const { settings, today, task }: { settings: Settings; today: Day; task: Task } = $props();
  let sheet = $state<'pause' | 'delete'>();

  async function archive(): Promise<void> {
    const [{ id, name }, day] = [task, today];
    await changeChecked((stored) => withTaskArchived(stored, id, day));
    showToast(`${name} is archived.`, () => changeChecked((stored) => withTaskRestored(stored, id, day)));
    goBack(['settings', 'tasks']);
  }

  function restore(): void {
    attempt(() => changeChecked((stored) => withTaskRestored(stored, task.id, today)));
  }

  function endPause(from: Day): void {
    attempt(() => changeChecked((stored) => withPauseEnded(stored, task.id, from, today)));
  }
</script>

<Screen title={task.name} back={['settings', 'tasks']}>
  {#if task.archived}
    <Notice icon={Archive} title="Archived">
      <p>It is not planned, and its hours stay in your history.</p>
      {#snippet actions()}<Button small onclick={restore}>Restore</Button>{/snippet}
    </Notice>
  {:else}
    {#each comingPauses(task, today) as pause, index (index)}
      {@const hasBegun = pause.from <= today}
      <Notice icon={Pause} title={hasBegun ? 'Paused' : 'A pause is coming'}>
        <p>{describeRange(pause, today)}</p>
        {#snippet actions()}
          <Button small onclick={() => endPause(pause.from)}>
            {hasBegun ? 'Resume' : 'Cancel the pause'}
          </Button>
        {/snippet}
      </Notice>
    {/each}
  {/if}

  <TaskForm {settings} id={task.id} />

  <List>
    {#if !task.archived}
      <Row
        icon={Pause}
        title="Pause"
        detail="A break, with nothing owed after it"
        onclick={() => (sheet = 'pause')}
      />
      <Row
        icon={Archive}
        title="Archive"
        detail="Stop planning it, and keep its history"
        onclick={() => attempt(archive)}
      />
    {/if}
    <Row icon={Trash} title="Delete" onclick={() => (sheet = 'delete')} />
  </List>
</Screen>

{#if sheet === 'pause'}
  <PauseSheet {task} {today} onclose={() => (sheet = undefined)} />
{:else if sheet === 'delete'}
  <DeleteSheet {task} {today} onclose={() => (sheet = undefined)} />
{/if}
