<script lang="ts">
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Notice from '../kit/Notice.svelte';
  import Working from '../kit/Working.svelte';
  import { app } from '../state/app.svelte';
  import { createJob } from '../state/job.svelte';
  import { withFacts } from '../state/live.svelte';
  import Tornadoes from './Tornadoes.svelte';

  const analysis = createJob('sensitivity');
  let hasStarted = $state(false);

  function analyse(): void {
    const { settings, today } = app;
    withFacts((facts) => {
      hasStarted = true;
      return analysis.start({ facts: { ...facts, settings }, today });
    });
  }

  $effect(analyse);
</script>

<p class="soft">
  Allot makes five assumptions about you. Here it plans again with each one turned down, then up. Your own
  plan stays as it is.
</p>
{#if analysis.running}
  <Card><Working label="Trying each assumption" job={analysis} /></Card>
{:else if analysis.result}
  <Tornadoes tornado={analysis.result} />
  <p class="small soft">
    Down is half as much, and up is half as much again. For recovery, long ones become much less or much more
    likely. A small change may only be two equally good plans trading places.
  </p>
{:else if hasStarted}
  <Notice tone={analysis.error ? 'danger' : 'info'}>
    {analysis.error ?? 'Stopped before the end.'}
    {#snippet actions()}<Button small onclick={analyse}>Start again</Button>{/snippet}
  </Notice>
{/if}

<style>
  p {
    padding-inline: var(--space-1);
  }
</style>
