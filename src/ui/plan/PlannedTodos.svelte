<script lang="ts">
  import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
  import type { Plan } from '../../domain/plan';
  import { activeTasks } from '../../domain/settings';
  import Disclosure from '../kit/Disclosure.svelte';
  import { formatCount, formatNearDay } from '../kit/format';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import { app } from '../state/app.svelte';
  import { hrefOf } from '../state/route.svelte';

  const { plan }: { plan: Plan } = $props();
  /** The soonest first. One that the plan does not reach has no date. */
  const todos = $derived(
    activeTasks(app.settings)
      .filter(({ todo }) => todo)
      .map(({ id, name }) => {
        const index = plan.days.findIndex(({ hours }) => hoursOf(hours, id) > HOURS_EPSILON);
        return { id, name, index: index < 0 ? plan.days.length : index };
      })
      .sort((a, b) => a.index - b.index),
  );
</script>

{#if todos.length > 0}
  <Disclosure
    summary="When your {todos.length === 1
      ? 'to-do is'
      : `${formatCount(todos.length, 'to-do')} are`} planned"
  >
    <List label="To-dos">
      {#each todos as { id, name, index } (id)}
        {@const date = plan.days.at(index)?.date}
        <Row
          title={name}
          value={date ? formatNearDay(date, app.today) : 'Not in this plan'}
          href={date && hrefOf('plan', 'day', date)}
        />
      {/each}
    </List>
  </Disclosure>
{/if}
