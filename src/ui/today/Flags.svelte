<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CloudRain from '@lucide/svelte/icons/cloud-rain';
  import Timer from '@lucide/svelte/icons/timer';
  import type { Plan } from '../../domain/plan';
  import { nameOf } from '../../insight/reasons/wording';
  import Sheet from '../kit/Sheet.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { app } from '../state/app.svelte';
  import HeavyDay from './HeavyDay.svelte';
  import { openProblems } from './problems';

  type Topic = 'shortfalls' | 'heavy' | 'time_limit';

  const { plan }: { plan: Plan } = $props();
  const problems = $derived(openProblems(app.settings, plan, app.todaysRecord));
  const recovery = $derived(plan.days[0].recovery);
  let opened = $state<Topic>();

  function close(): void {
    opened = undefined;
  }

  $effect(() => {
    if (opened === 'shortfalls' && problems.length === 0) close();
  });
</script>

{#snippet flag(topic: Topic, Icon: LucideIcon, text: string)}
  <button class={['small', topic]} type="button" aria-haspopup="dialog" onclick={() => (opened = topic)}>
    <span><Icon size={16} />{text}</span>
  </button>
{/snippet}

{#if problems.length > 0 || recovery || plan.status === 'time_limit'}
  <div class="flags">
    {#if problems.length === 1}
      {@const trouble = problems[0].kind === 'overdue' ? 'is past its deadline' : 'falls short'}
      {@render flag('shortfalls', CircleAlert, `${nameOf(app.settings, problems[0].task)} ${trouble}`)}
    {:else if problems.length > 1}
      {@render flag('shortfalls', CircleAlert, `${problems.length} things fall short`)}
    {/if}
    {#if recovery}{@render flag('heavy', CloudRain, 'Heavy day')}{/if}
    {#if plan.status === 'time_limit'}{@render flag('time_limit', Timer, 'Best found in time')}{/if}
  </div>
{/if}

{#if opened === 'shortfalls'}
  <Sheet title="Not everything fits" subtitle="Allot has tried each of these fixes." onclose={close}>
    <Lazy load={() => import('./Shortfalls.svelte')} props={{ onfixed: close }} />
  </Sheet>
{:else if opened === 'heavy' && recovery}
  <Sheet title="A heavy day" onclose={close}><HeavyDay {recovery} /></Sheet>
{:else if opened === 'time_limit'}
  <Sheet title="Best found in time" onclose={close}>
    <p>
      The planner ran out of time. This plan stays within your limits, but there may be a better one. You can
      allow it longer in Settings, under Advanced.
    </p>
  </Sheet>
{/if}

<style>
  .flags {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-2);
    margin-block: calc(-1 * var(--space-2)) calc(-1 * var(--space-3));
  }

  button {
    min-height: var(--target);
    border-radius: var(--radius-lg);
    font-weight: 550;
  }

  span {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 6px var(--space-3);
    border-radius: inherit;
    background: var(--sunken);
  }

  .shortfalls span {
    background: var(--warn-soft);
    color: var(--warn);
  }
</style>
