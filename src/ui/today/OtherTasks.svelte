<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Task } from '../../domain/task';
  import Button from '../kit/Button.svelte';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import { attempt } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { finishTask } from '../tasks/actions';
  import { describeDue, isDue } from '../tasks/due';
  import { sheets } from './sheets.svelte';

  const { tasks }: { tasks: Task[] } = $props();
</script>

<List>
  {#each tasks as task (task.id)}
    <Row
      title={task.name}
      detail={isDue(task, app.today) ? describeDue(task, app.today) : undefined}
      color={task.color}
    >
      {#snippet trailing()}
        {#if app.todaysPlan}
          <Button
            variant="quiet"
            small
            aria-label="Why not? {task.name}"
            onclick={() => sheets.explain(task)}
          >
            Why not?
          </Button>
        {/if}
        {#if task.todo}
          <Button
            variant="quiet"
            icon={Check}
            aria-label="Done: {task.name}"
            onclick={() => attempt(() => finishTask(task))}
          />
        {:else}
          <Button
            variant="quiet"
            icon={Plus}
            aria-label="Log hours of {task.name}"
            onclick={() => sheets.log(task)}
          />
        {/if}
      {/snippet}
    </Row>
  {/each}
</List>
