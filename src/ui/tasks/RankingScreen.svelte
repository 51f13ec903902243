<script lang="ts">
  import { untrack } from 'svelte';
  import { levelOf, MATTERING } from '../../domain/human-terms';
  import { withTask, type Settings } from '../../domain/settings';
  import { lastingTasks } from '../../domain/task-kinds';
  import { InstantChanges } from '../forms/saving.svelte';
  import Card from '../kit/Card.svelte';
  import Screen from '../kit/Screen.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import TaskDot from '../kit/TaskDot.svelte';
  import { changeTasks } from './actions';

  const { settings }: { settings: Settings } = $props();
  const changes = new InstantChanges(changeTasks);
  // Sorted once: a row that moved as it was ranked would slip from under the finger.
  const order = untrack(() =>
    lastingTasks(settings)
      .sort((a, b) => b.priority - a.priority)
      .map(({ id }) => id),
  );
  const tasks = $derived(lastingTasks(settings).sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id)));
</script>

<Screen
  title="Rank what matters"
  subtitle="Once minimums and deadlines are met, spare hours lean towards what matters more."
  back={['tasks']}
>
  {#key changes.failures}
    <Card>
      {#each tasks as { id, name, color, priority } (id)}
        <div class="stack tight">
          <div class="cluster label" aria-hidden="true"><TaskDot {color} />{name}</div>
          <Segmented
            label={name}
            hideLabel
            options={MATTERING}
            value={levelOf(MATTERING, priority).value}
            onchange={(chosen) => changes.save((stored) => withTask(stored, id, { priority: chosen }))}
          />
        </div>
      {:else}
        <p class="soft">There are no tasks to rank yet.</p>
      {/each}
    </Card>
  {/key}
</Screen>
