<script lang="ts">
  import { formatHours } from '../../domain/hours';
  import type { Task } from '../../domain/task';
  import { loggedHours } from '../../domain/task-changes';
  import { showToast } from '../kit/toast.svelte';
  import { goBack } from '../state/route.svelte';
  import FormSheet from '../forms/FormSheet.svelte';
  import { liveFacts } from '../state/live.svelte';
  import { deleteTask } from './actions';

  const { task, onclose }: { task: Task; onclose: () => void } = $props();
  const stored = liveFacts();
  const facts = $derived(stored.current?.facts);
  const logged = $derived(loggedHours(facts?.days ?? [], task.id));

  async function remove(): Promise<void> {
    const { id, name } = task;
    const outcome = logged > 0 ? 'is archived, and its hours are kept' : 'is deleted';
    await deleteTask(id);
    showToast(`${name} ${outcome}.`);
    goBack(['tasks']);
  }
</script>

{#if facts}
  <FormSheet
    title="Delete {task.name}?"
    action={logged > 0 ? 'Keep it in the archive' : 'Delete'}
    danger={logged === 0}
    onsubmit={remove}
    {onclose}
  >
    {#if logged > 0}
      <p>
        You have put {formatHours(logged)} into it. So that your history keeps those hours, it stays in the archive,
        where it is never planned.
      </p>
    {:else}
      <p>It has no hours in your history, so it goes for good.</p>
    {/if}
    {#each facts.calendars.filter((calendar) => calendar.task === task.id) as { name } (name)}
      <p>The calendar “{name}” stands for it, and will be removed.</p>
    {/each}
  </FormSheet>
{/if}
