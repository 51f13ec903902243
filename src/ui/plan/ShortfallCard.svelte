<script lang="ts">
  import { onMount } from 'svelte';
  import type { Plan, Shortfall } from '../../domain/plan';
  import { applyFix, describeChange, type Fix } from '../../insight/fixes/adjustments';
  import { describeShortfall } from '../../insight/fixes/shortfalls';
  import { isSameProblem } from '../../insight/what-if/plan-differences';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { formatCount, formatDate } from '../kit/format';
  import Notice from '../kit/Notice.svelte';
  import { messageOf, showToast } from '../kit/toast.svelte';
  import Working from '../kit/Working.svelte';
  import { app } from '../state/app.svelte';
  import { createJob } from '../state/job.svelte';
  import { withFacts } from '../state/live.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { adjustSettings } from '../state/adjust';

  interface Props {
    plan: Plan;
    shortfall: Shortfall;
    /** Whether it looks for fixes without being asked. */
    isEager: boolean;
    onfixed?: () => void;
  }

  const { plan, shortfall, isEager, onfixed }: Props = $props();
  const search = createJob('findFixes');
  const fixes = $derived(search.result ?? search.partial ?? []);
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

  function findFixes(): void {
    withFacts((facts) => search.start({ facts, plan, shortfall }));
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
      failure = messageOf(cause);
    }
    isApplying = false;
  }

  onMount(() => void (isEager && findFixes()));
</script>

<Card tight>
  <div>
    <p><strong>{describeShortfall(shortfall, app.settings, formatDate)}.</strong></p>
    {#if when}<p class="small soft">{when}</p>{/if}
  </div>
  {#if failure ?? search.error}<Notice tone="danger">{failure ?? search.error}</Notice>{/if}
  {#each fixes as fix, index (index)}
    <Button small data-fix onclick={() => apply(fix)}>
      {describeChange(fix.change, app.settings, formatDate)}
    </Button>
  {/each}
  {#if search.running}
    <Working label={fixes.length > 0 ? 'Trying other ways' : 'Trying ways to make it fit'} job={search} />
  {:else if fixes.length === 0 && search.result}
    <p class="small soft">
      No one change makes this fit, so the plan does as much of it as it can. You can try several together in
      <a href={hrefOf('plan', 'what-if')}>What if</a>.
    </p>
  {:else if fixes.length === 0}
    <Button small onclick={findFixes}>Look for a fix</Button>
  {/if}
</Card>
