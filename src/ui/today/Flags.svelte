<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { weekStartOf } from '../../domain/day';
  import type { Plan } from '../../domain/plan';
  import { headlineOf, sortProblems } from '../../insight/fixes/shortfalls';
  import { saveMeta } from '../../storage';
  import { formatDate } from '../kit/format';
  import Sheet from '../kit/Sheet.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { app } from '../state/app.svelte';

  interface Line {
    topic: 'pressing' | 'lostWeek' | 'heavy';
    text: string;
    title: string;
  }

  const { plan }: { plan: Plan } = $props();
  const { pressing, isWeekLost } = $derived(sortProblems(app.settings, plan, app.todaysRecord));
  const recovery = $derived(plan.days[0].recovery);
  const saidOn = $derived(app.meta.lostWeekSaidOn ?? '');
  const wasSaid = $derived(saidOn >= weekStartOf(app.today, app.settings.weekStarts) && saidOn < app.today);

  /** The one thing that Today has to say, if there is any. */
  const line = $derived.by((): Line | undefined => {
    // What an outdated plan lacks may fit by now, and the screen already offers a new one.
    const isCurrent = app.outdatedBy.length === 0;
    // A deadline can still be saved. A minimum is hardly news in a week that is lost anyway.
    const first = pressing.find(({ kind }) => !isWeekLost || kind !== 'weekly_min');
    if (isCurrent && first) {
      const text = headlineOf(first, app.settings, app.today, formatDate);
      return { topic: 'pressing', text, title: 'Ways to make it fit' };
    }
    if (isCurrent && isWeekLost && !wasSaid) {
      return {
        topic: 'lostWeek',
        text: 'This week will not all fit, and that is fine',
        title: 'A short week',
      };
    }
    return recovery && { topic: 'heavy', text: 'A heavy day: leave time to recover', title: 'A heavy day' };
  });
  let opened = $state<Line['topic']>();

  function close(): void {
    opened = undefined;
  }

  $effect(() => {
    if (opened !== line?.topic) close();
  });
  $effect(() => {
    // If this cannot be stored, it is only said again tomorrow.
    if (line?.topic === 'lostWeek' && saidOn !== app.today)
      saveMeta({ lostWeekSaidOn: app.today }).catch(() => undefined);
  });
</script>

{#if line}
  <button
    class={['small', line.topic]}
    type="button"
    aria-haspopup="dialog"
    data-warning
    onclick={() => (opened = line.topic)}
  >
    <span>{line.text}</span>
    {#if line.topic === 'pressing'}<span class="action">Fix</span>{/if}
    <ChevronRight size={16} />
  </button>
  {#if opened}
    <Sheet title={line.title} onclose={close}>
      {#if opened !== 'heavy'}
        <Lazy
          load={() => import('../plan/Shortfalls.svelte')}
          props={{ plan, only: opened, onfixed: close }}
        />
      {/if}
      {#if recovery}
        {#if opened !== 'heavy'}<h3>Today is a heavy day</h3>{/if}
        <Lazy load={() => import('./HeavyDay.svelte')} props={{ recovery }} />
      {/if}
    </Sheet>
  {/if}
{/if}

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--target);
    padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
    border-radius: var(--radius-md);
    background: var(--sunken);
    text-align: start;
  }

  button > :global(svg) {
    flex: none;
    color: var(--ink-soft);
  }

  span:first-child {
    flex: 1;
    min-width: 0;
  }

  .pressing {
    background: var(--warn-soft);
  }

  .action {
    padding-left: var(--space-2);
    color: var(--warn);
    font-weight: 600;
  }
</style>
