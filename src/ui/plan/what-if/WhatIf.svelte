<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onDestroy } from 'svelte';
  import type { Plan } from '../../../domain/plan';
  import { describeChange, type Change } from '../../../insight/fixes/adjustments';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import { focusTitle } from '../../kit/focus-title';
  import { formatDate } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';
  import { attempt, showToast } from '../../kit/toast.svelte';
  import Working from '../../kit/Working.svelte';
  import { app } from '../../state/app.svelte';
  import { createJob } from '../../state/job.svelte';
  import { goBack } from '../../state/route.svelte';
  import { withFacts } from '../../state/with-facts';
  import { adjustSettings } from '../../today/adjust';

  import AddChange from './AddChange.svelte';
  import { applyChecked, withChange } from './changes';
  import { verdictOf } from './comparison-rows';
  import Comparison from './Comparison.svelte';

  const { plan }: { plan: Plan } = $props();
  const trial = createJob('whatIf');
  let changes = $state.raw<Change[]>([]);
  let tried = $state.raw<Change[]>();
  let isKeeping = $state(false);
  let isShown = true;
  const answer = $derived(tried === changes ? trial.result : undefined);

  function compare(): void {
    const [question, { settings }] = [{ plan, changes }, app];
    // While the changes are being kept, they must not be tried on top of themselves.
    if (changes.length === 0 || isKeeping) return trial.cancel();
    withFacts((facts) => {
      tried = question.changes;
      return trial.start({ facts: { ...facts, settings }, ...question });
    });
  }

  $effect(compare);

  function change(to: Change[]): void {
    applyChecked(app.settings, to);
    changes = to;
    // After the sheet has closed and handed the focus back, as the answer appears at the top.
    setTimeout(focusTitle);
  }

  async function keep(): Promise<void> {
    if (isKeeping) return;
    isKeeping = true;
    const isKept = await attempt(async () =>
      showToast(
        'Kept. This is your plan now.',
        await adjustSettings((stored) => applyChecked(stored, changes)),
      ),
    );
    if (isKept) changes = [];
    isKeeping = false;
    if (isKept && isShown) goBack(['plan']);
  }

  onDestroy(() => (isShown = false));
</script>

{#if changes.length > 0}
  <List label="Changes to try">
    {#each changes as each (each)}
      {@const title = describeChange(each, app.settings, formatDate)}
      <Row {title}>
        {#snippet trailing()}
          <Button
            variant="quiet"
            icon={X}
            aria-label="Remove: {title}"
            onclick={() => attempt(() => change(changes.filter((other) => other !== each)))}
          />
        {/snippet}
      </Row>
    {/each}
  </List>
  <Card>
    <div class="stack tight" aria-live="polite">
      {#if answer}
        <p>{verdictOf(answer).join(' ')}</p>
      {:else if trial.running || tried !== changes}
        <Working label="Planning both ways" job={trial} />
      {:else}
        <Notice tone={trial.error ? 'danger' : 'info'}>
          {trial.error ?? 'Stopped before the end.'}
          {#snippet actions()}<Button small onclick={compare}>Start again</Button>{/snippet}
        </Notice>
      {/if}
    </div>
    <div class="columns">
      <Button onclick={() => attempt(() => change([]))}>Discard</Button>
      <Button variant="primary" disabled={!answer} aria-busy={isKeeping} onclick={keep}>Keep</Button>
    </div>
  </Card>
  {#if answer}<Comparison {answer} />{/if}
{/if}
<AddChange isFirst={changes.length === 0} onadd={(added) => change(withChange(changes, added))} />

<style>
  .columns {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 6rem), 1fr));
    gap: var(--space-2);
  }
</style>
