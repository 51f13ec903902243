<script lang="ts">
  import type { WhatIf } from '../../../insight/what-if/comparison';
  import Figures from '../../charts/Figures.svelte';
  import Plot from '../../charts/Plot.svelte';
  import Table from '../../charts/Table.svelte';
  import Card from '../../kit/Card.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Section from '../../kit/Section.svelte';
  import { app } from '../../state/app.svelte';
  import { chartOfSide, outcomeRows, SIDE_NAMES, weeklyRows } from './comparison-rows';

  const { answer }: { answer: WhatIf } = $props();
  const names = Object.values(SIDE_NAMES);
</script>

<Section title="Side by side">
  <Card tight>
    <Table label="Outcome" columns={['Outcome', ...names]} rows={outcomeRows(answer, app.today)} />
    <Table label="Hours a week" columns={['Hours a week', ...names]} rows={weeklyRows(answer)} />
    <Disclosure summary="Both plans, day by day">
      {#each ['before', 'after'] as const as side (side)}
        {@const spec = chartOfSide(answer, side, app.today)}
        {#if side === 'before'}<Plot short {spec} />{/if}
        <Figures spec={{ ...spec, heading: SIDE_NAMES[side] }} />
      {/each}
    </Disclosure>
  </Card>
</Section>
