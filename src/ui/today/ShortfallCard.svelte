<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { onMount } from 'svelte';
  import type { Plan, Shortfall } from '../../domain/plan';
  import { applyFix, describeChange, type Fix } from '../../insight/fixes/adjustments';
  import { describeShortfall } from '../../insight/what-if/costs';
  import { isSameProblem } from '../../insight/what-if/plan-differences';
  import { readFacts } from '../../storage';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { formatCount, formatDate } from '../kit/format';
  import Notice from '../kit/Notice.svelte';
  import { messageOf, showToast } from '../kit/toast.svelte';
  import Working from '../kit/Working.svelte';
  import { app } from '../state/app.svelte';
  import { createJob } from '../state/job.svelte';
  import { adjustSettings } from './adjust';

  const { plan, shortfall, onfixed }: { plan: Plan; shortfall: Shortfall; onfixed?: () => void } = $props();
  const search = createJob('findFixes');
  let failure = $state<string>();
  let isApplying = false;

  const when = $derived.by(() => {
    const repeats = plan.shortfalls.filter((other) => isSameProblem(other, shortfall)).length - 1;
    const isWeekly = shortfall.kind === 'weekly_min';
    if (!isWeekly && shortfall.kind !== 'daily_min') return undefined;
    const first = `${isWeekly ? 'In the week to' : 'On'} ${formatDate(shortfall.by)}`;
    const later = formatCount(repeats, isWeekly ? 'later week' : 'later day');
    return repeats > 0 ? `${first}, and ${isWeekly ? 'in' : 'on'} ${later}.` : `${first}.`;
  });

  function report(cause: unknown): void {
    failure = messageOf(cause);
  }

  function findFixes(): void {
    readFacts().then((stored) => stored && search.start({ facts: stored.facts, plan, shortfall }), report);
  }

  async function apply(fix: Fix): Promise<void> {
    // "Add 45 min" must not be added twice by a double tap.
    if (isApplying) return;
    isApplying = true;
    const [label, done] = [describeChange(fix.change, app.settings, formatDate), onfixed];
    try {
      showToast(`Done: ${label}`, await adjustSettings((settings) => applyFix(settings, fix)));
      done?.();
    } catch (cause) {
      report(cause);
    }
    isApplying = false;
  }

  onMount(findFixes);
</script>

<Card tight>
  <div class="problem">
    <span><CircleAlert size={18} /></span>
    <div>
      <p><strong>{describeShortfall(shortfall, app.settings, formatDate)}.</strong></p>
      {#if when}<p class="small soft">{when}</p>{/if}
    </div>
  </div>
  {#if failure ?? search.error}<Notice tone="danger">{failure ?? search.error}</Notice>{/if}
  {#if search.running}
    <Working label="Trying ways to make it fit" job={search} />
  {:else if search.result}
    {#each search.result as fix (fix)}
      <Button small onclick={() => apply(fix)}>{describeChange(fix.change, app.settings, formatDate)}</Button>
    {:else}
      <p class="small soft">No single change makes this fit. The plan does as much of it as it can.</p>
    {/each}
  {:else}
    <Button small onclick={findFixes}>Look for a fix</Button>
  {/if}
</Card>

<style>
  .problem {
    display: flex;
    gap: var(--space-2);
  }

  span {
    display: flex;
    align-items: center;
    height: 1.45rem;
    color: var(--warn);
  }
</style>
