<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { formatHours, roughHours } from '../../domain/hours';
  import type { Task } from '../../domain/task';
  import { taskColor } from '../kit/palette';
  import ProgressBar from '../kit/ProgressBar.svelte';
  import TaskDot from '../kit/TaskDot.svelte';

  interface Props {
    task: Pick<Task, 'name' | 'color'>;
    done: number;
    /** Zero when nothing was asked for. */
    goal: number;
    /** Hours that will have been done once the plan is. */
    expected?: number;
    isMet?: boolean;
  }

  const { task, done, goal, expected = 0, isMet }: Props = $props();
  // Rounded alike, or a goal that is met could read as missed.
  const text = $derived(goal > 0 ? `${roughHours(done)} of ${roughHours(goal)}` : formatHours(done));
  const full = $derived(goal || done);
</script>

<div class="meter">
  <div class="cluster spread small">
    <span class="name"><TaskDot color={task.color} />{task.name}</span>
    <span class="soft figure">
      {#if isMet}<Check size={16} role="img" aria-label="Met" />{/if}
      {text}
    </span>
  </div>
  <ProgressBar
    label={task.name}
    share={done / full}
    planned={expected / full}
    color={taskColor(task.color)}
    text={expected > done ? `${text}, and ${roughHours(expected - done)} more planned` : text}
  />
</div>

<style>
  .meter {
    display: grid;
    gap: var(--space-1);
  }

  .cluster {
    row-gap: 0;
  }

  span {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .name {
    font-weight: 500;
  }

  span > :global(svg) {
    color: var(--accent);
  }
</style>
