<script lang="ts">
  import Archive from '@lucide/svelte/icons/archive';
  import Check from '@lucide/svelte/icons/check';
  import Pause from '@lucide/svelte/icons/pause';
  import Trash from '@lucide/svelte/icons/trash';
  import { onDestroy, onMount, untrack } from 'svelte';
  import type { Day } from '../../domain/day';
  import { withKind } from '../../domain/new-task';
  import { findTask, type Settings } from '../../domain/settings';
  import { isProject, type Task } from '../../domain/task';
  import {
    comingPauses,
    withPauseEnded,
    withTaskArchived,
    withTaskRestored,
  } from '../../domain/task-changes';
  import Button from '../kit/Button.svelte';
  import { describeRange } from '../kit/format';
  import List from '../kit/List.svelte';
  import Notice from '../kit/Notice.svelte';
  import Row from '../kit/Row.svelte';
  import Screen from '../kit/Screen.svelte';
  import { attempt, showToast, toasts } from '../kit/toast.svelte';
  import { goBack } from '../state/route.svelte';
  import { changeTasks, finishTask, followTaskChange } from './actions';
  import { Form } from '../forms/form.svelte';
  import Submittable from '../forms/Submittable.svelte';
  import DeleteSheet from './DeleteSheet.svelte';
  import PauseSheet from './PauseSheet.svelte';
  import { taskFields } from './form-fields';
  import TaskFields from './TaskFields.svelte';
  import { nearDay } from './due';

  const { settings, today, task }: { settings: Settings; today: Day; task: Task } = $props();
  let sheet = $state<'pause' | 'delete'>();

  const id = untrack(() => task.id);
  const fields = taskFields(
    id,
    untrack(() => today),
    false,
  );
  const form = new Form(() => settings, fields);
  let isSaved = false;

  // A toast from the screen before would lie over the Save button.
  onMount(toasts.dismiss);
  onDestroy(() => {
    // Finishing, archiving and deleting also leave the form, and have a toast of their own.
    if (form.isEdited && !isSaved && !toasts.current)
      showToast('You left without saving, so nothing was changed.');
  });

  async function save(): Promise<void> {
    if (isSaved) return;
    await form.save();
    isSaved = true;
    showToast(`${findTask(form.draft, id)?.name} is saved.`);
    await followTaskChange();
    goBack(['tasks']);
  }

  async function finish(): Promise<void> {
    await finishTask(task);
    goBack(['tasks']);
  }

  async function archive(): Promise<void> {
    const [{ name }, day] = [task, today];
    await changeTasks((stored) => withTaskArchived(stored, id, day));
    showToast(`${name} is archived.`, () => changeTasks((stored) => withTaskRestored(stored, id, day)));
    goBack(['tasks']);
  }

  function restore(): void {
    attempt(() => changeTasks((stored) => withTaskRestored(stored, task.id, today)));
  }

  function endPause(from: Day): void {
    attempt(() => changeTasks((stored) => withPauseEnded(stored, task.id, from, today)));
  }
</script>

<Screen title={task.name} back={['tasks']}>
  {#snippet actions()}
    {#if isProject(task) && !task.archived}
      <Button small icon={Check} onclick={() => attempt(finish)}>Mark finished</Button>
    {/if}
  {/snippet}
  {#if task.finished}
    <Notice icon={Check} title="Finished {nearDay(task.finished, today)}">
      <p>Its hours stay in your history.</p>
      {#snippet actions()}<Button small onclick={restore}>Reopen</Button>{/snippet}
    </Notice>
  {:else if task.archived}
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

  <Submittable sticky onsubmit={save}>
    <TaskFields
      {form}
      {fields}
      {id}
      onkind={(kind) => form.choose('kind', (stored) => withKind(stored, id, kind, today))}
    />
  </Submittable>

  <List>
    {#if !task.archived && !task.todo}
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
  <DeleteSheet {task} onclose={() => (sheet = undefined)} />
{/if}
