<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onDestroy, untrack } from 'svelte';
  import type { Facts } from '../../../domain/facts';
  import type { Plan } from '../../../domain/plan';
  import type { Settings } from '../../../domain/settings';
  import { checkSettings } from '../../../formats/config';
  import { applyChanges, describeChange, type Change } from '../../../insight/fixes/adjustments';
  import Legend from '../../charts/Legend.svelte';
  import Plot from '../../charts/Plot.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import { formatDate } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';
  import { attempt, showToast } from '../../kit/toast.svelte';
  import { refuse } from '../../forms/saving.svelte';
  import { app } from '../../state/app.svelte';
  import { withFacts } from '../../state/live.svelte';
  import { goBack } from '../../state/route.svelte';
  import { adjustSettings } from '../../state/adjust';
  import { horizonChart, stretchAround } from '../horizon-chart';
  import { chartOfSide, verdictOf } from './comparison-rows';
  import Comparison from './Comparison.svelte';
  import Dials from './Dials.svelte';
  import { Trial } from './trial.svelte';

  const { plan }: { plan: Plan } = $props();
  const trial = new Trial();
  let facts = $state.raw<Facts>();
  let changes = $state.raw<Change[]>([]);
  let isKeeping = $state(false);
  let isShown = true;

  const answer = $derived(trial.shown?.answer);
  const isCurrent = $derived(trial.shown?.question.changes === changes);
  const isChanged = $derived(changes.length > 0 && Boolean(trial.shown?.question.changes.length));
  const spec = $derived(
    answer
      ? chartOfSide(answer, 'after', app.today)
      : horizonChart(app.settings, stretchAround(plan.days, 0), app.today),
  );
  const invalid = $derived(checkSettings(applyChanges(app.settings, changes)).at(0)?.cause);

  // The history is read once, not at each step of a slider.
  $effect(() => {
    void [plan, app.settings];
    withFacts((stored) => (facts = stored));
  });

  /** With no changes yet, this has the planner warm and the other side planned before the first step. */
  function compare(): void {
    // While the changes are being kept, they must not be tried on top of themselves.
    if (!facts || isKeeping || invalid) return;
    const question = { facts, plan, changes };
    void untrack(() => trial.ask(question));
  }

  $effect(compare);

  function withChanges(stored: Settings): Settings {
    const changed = applyChanges(stored, changes);
    refuse(checkSettings(changed));
    return changed;
  }

  async function keep(): Promise<void> {
    if (isKeeping) return;
    isKeeping = true;
    const isKept = await attempt(async () =>
      showToast('Kept. This is your plan now.', await adjustSettings(withChanges)),
    );
    if (isKept) changes = [];
    isKeeping = false;
    if (isKept && isShown) goBack(['plan']);
  }

  onDestroy(() => (isShown = false));
</script>

<Dials bind:changes />

<Card tight>
  <Plot short {spec} />
  <Legend series={spec.series} />
  <p aria-live="polite" class:soft={!isChanged} data-current={isCurrent}>
    {answer && isChanged
      ? verdictOf(answer).join(' ')
      : 'Move the slider, and the plan follows. Nothing changes unless you keep it.'}
  </p>
  {#if invalid}
    <Notice tone="danger">{invalid}</Notice>
  {:else if trial.job.error}
    <Notice tone="danger">
      {trial.job.error}
      {#snippet actions()}<Button small onclick={compare}>Try again</Button>{/snippet}
    </Notice>
  {/if}
  <div class="columns">
    <Button disabled={changes.length === 0} onclick={() => (changes = [])}>Discard</Button>
    <Button variant="primary" disabled={!isChanged || Boolean(invalid)} aria-busy={isKeeping} onclick={keep}>
      Keep
    </Button>
  </div>
</Card>

{#if changes.length > 0}
  <List label="Changes to try">
    {#each changes as change, index (index)}
      {@const title = describeChange(change, app.settings, formatDate)}
      <Row {title}>
        {#snippet trailing()}
          <Button
            variant="quiet"
            icon={X}
            aria-label="Remove: {title}"
            onclick={() => (changes = changes.filter((other) => other !== change))}
          />
        {/snippet}
      </Row>
    {/each}
  </List>
{/if}
{#if answer && isChanged}<Comparison {answer} />{/if}

<style>
  p {
    /* Room for a usual verdict, so that the buttons stay put under a moving slider. */
    min-height: 3lh;
  }

  .columns {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 6rem), 1fr));
    gap: var(--space-2);
  }
</style>
