<script lang="ts">
  import { listDayAhead } from '../../domain/day-list';
  import { formatHours } from '../../domain/hours';
  import type { PlanDay } from '../../domain/plan';
  import Card from '../kit/Card.svelte';
  import { formatTime } from '../kit/format';
  import TaskDot from '../kit/TaskDot.svelte';
  import { app } from '../state/app.svelte';

  const { planned }: { planned: PlanDay } = $props();
  const rows = $derived(listDayAhead(app.settings, app.calendars, planned));
</script>

<Card>
  {#if rows.length === 0}
    <p class="soft">Nothing is planned. The day is yours.</p>
  {:else}
    <ol aria-label="Tomorrow">
      {#each rows as row (row.key)}
        <li>
          {#if row.start}<span class="small soft figure">{formatTime(row.start)}</span>{/if}
          {#if row.kind === 'block'}
            <span class="name"><TaskDot color={row.task.color} />{row.task.name}</span>
            <span class="small soft figure">{formatHours(row.to - row.from)}</span>
          {:else}
            <span class="name small soft">{row.name} · until {formatTime(row.end)}</span>
          {/if}
        </li>
      {/each}
    </ol>
  {/if}
</Card>

<style>
  ol {
    display: grid;
    gap: var(--space-3);
  }

  li,
  .name {
    display: flex;
    align-items: center;
    gap: 0 var(--space-3);
  }

  li {
    flex-wrap: wrap;
  }

  .name {
    flex: 1 1 6rem;
    gap: var(--space-2);
  }
</style>
