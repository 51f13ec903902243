<script lang="ts">
  import type { WhatIf } from '../../../insight/what-if/comparison';
  import Figures from '../../charts/Figures.svelte';
  import Legend from '../../charts/Legend.svelte';
  import Plot from '../../charts/Plot.svelte';
  import Table from '../../charts/Table.svelte';
  import Card from '../../kit/Card.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Section from '../../kit/Section.svelte';
  import { app } from '../../state/app.svelte';
  import { horizonChart, reachOf, stretchAround } from '../horizon-chart';
  import { outcomeRows, weeklyRows } from './comparison-rows';

  const SIDES = [
    ['before', 'Now'],
    ['after', 'What if'],
  ] as const;
  const names = SIDES.map(([, name]) => name);

  const { answer }: { answer: WhatIf } = $props();
  const sides = $derived.by(() => {
    const stretches = SIDES.map(([side]) => stretchAround(answer[side].plan.days, 0));
    // One scale for both, or the eye could not compare them.
    const reach = reachOf(stretches.flat());
    return SIDES.map(([side, name], index) => {
      const spec = horizonChart(answer[side].settings, stretches[index], app.today);
      return { name, spec: { ...spec, reach, title: `${name}: planned hours by day` } };
    });
  });
  const legend = $derived(
    new Map(sides.flatMap(({ spec }) => spec.series).map((each) => [`${each.color} ${each.name}`, each])),
  );
</script>

<Section title="Side by side">
  <Card>
    <Table label="Outcome" columns={['Outcome', ...names]} rows={outcomeRows(answer, app.today)} />
  </Card>
  <Card tight>
    <div class="sides">
      {#each sides as { name, spec } (name)}
        <div class="stack tight">
          <h3 class="small">{name}</h3>
          <Plot short {spec} />
        </div>
      {/each}
    </div>
    <Legend series={[...legend.values()]} />
    <Table label="Hours a week" columns={['Hours a week', ...names]} rows={weeklyRows(answer)} />
    <Disclosure summary="Figures by day">
      {#each sides as { name, spec } (name)}<Figures spec={{ ...spec, heading: name }} />{/each}
    </Disclosure>
  </Card>
</Section>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr));
    gap: var(--space-2) var(--space-4);
  }
</style>
