<script lang="ts">
  import { instantOf } from '../../domain/clock';
  import { listDay } from '../../domain/day-list';
  import { roughHours } from '../../domain/hours';
  import type { PlanDay } from '../../domain/plan';
  import Card from '../kit/Card.svelte';
  import { formatTime } from '../kit/format-time';
  import TaskDot from '../kit/TaskDot.svelte';
  import { app } from '../state/app.svelte';

  const { planned }: { planned: PlanDay } = $props();
  const { rows } = $derived(
    listDay({
      settings: app.settings,
      calendars: app.calendars,
      record: { date: planned.date, done: {} },
      planned,
      now: instantOf(planned.date, app.settings.dayStarts) - 1,
    }),
  );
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
            <span class="small soft figure">{roughHours(row.to - row.from)}</span>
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
