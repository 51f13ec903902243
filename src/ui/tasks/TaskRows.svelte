<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Task } from '../../domain/task';
  import Row from '../kit/Row.svelte';
  import { attempt } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { finishTask } from './actions';
  import { describeTask } from './describe-task';

  const { tasks }: { tasks: Task[] } = $props();

  function finish(task: Task, button: HTMLElement): void {
    // The row is about to go, so the focus moves to the next one.
    button.closest('li')?.nextElementSibling?.querySelector<HTMLElement>('a, button')?.focus();
    void attempt(() => finishTask(task));
  }
</script>

{#each tasks as task (task.id)}
  {#snippet tick()}
    <button
      type="button"
      aria-label="Mark {task.name} finished"
      onclick={(event) => finish(task, event.currentTarget)}
    >
      <span><Check size={16} strokeWidth={2.5} /></span>
    </button>
  {/snippet}
  <Row
    title={task.name}
    detail={describeTask(task, app.settings, app.today)}
    color={task.color}
    href={hrefOf('tasks', task.id)}
    trailing={task.totalHours !== undefined && !task.archived ? tick : undefined}
  />
{/each}

<style>
  button,
  span {
    display: grid;
    place-items: center;
    border-radius: var(--radius-sm);
  }

  button {
    width: 44px;
    height: 44px;
  }

  span {
    width: 30px;
    height: 30px;
    border: 1.5px solid var(--line-strong);
    color: color-mix(in srgb, var(--line-strong) 55%, transparent);
  }

  button:is(:active, :focus-visible) span {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
