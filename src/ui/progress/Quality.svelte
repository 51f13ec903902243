<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import type { Facts } from '../../domain/facts';
  import { livedQuality, planQuality } from '../../insight/history/quality';
  import Chart from '../charts/Chart.svelte';
  import Card from '../kit/Card.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import { formatCount } from '../kit/format';
  import Segmented from '../kit/Segmented.svelte';
  import NoPlan from '../plan/NoPlan.svelte';
  import PlanningError from '../plan/PlanningError.svelte';
  import { app } from '../state/app.svelte';
  import PlanNotice from '../today/PlanNotice.svelte';
  import { measuresOf } from './quality-charts';

  const VIEWS = [
    { label: 'What you did', value: false },
    { label: 'The plan', value: true },
  ];

  const { facts }: { facts: Facts } = $props();
  const lived = $derived(livedQuality(facts, app.today));
  let choice = $state<boolean>();
  const isAhead = $derived(choice ?? lived.dates.length === 0);
  const quality = $derived(isAhead ? app.todaysPlan && planQuality(app.settings, app.todaysPlan) : lived);
  const length = $derived(quality?.dates.length ?? 0);
</script>

<Segmented
  label="Days to measure"
  hideLabel
  options={VIEWS}
  hint={length > 0 ? `The ${isAhead ? 'next' : 'last'} ${formatCount(length, 'day')}.` : undefined}
  bind:value={() => isAhead, (chosen) => (choice = chosen)}
/>
{#if isAhead}<PlanningError />{/if}
{#if !quality}
  <NoPlan />
{:else if length === 0}
  <EmptyState
    icon={Activity}
    title="Nothing to measure yet"
    text="This begins the day after your first hours."
  />
{:else}
  {#if isAhead}<PlanNotice />{/if}
  {#each measuresOf(quality, app.settings, app.today) as { title, summary, spec } (title)}
    <Card tight>
      <div>
        <h2>{title}</h2>
        <p class="small soft">{summary}</p>
      </div>
      {#if spec}<Chart {spec} short />{/if}
    </Card>
  {/each}
{/if}
