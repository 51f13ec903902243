<script lang="ts">
  import type { Day } from '../../domain/day';
  import type { Belief } from '../../domain/learning';
  import { SHARE, type ChartSpec } from '../charts/chart-spec';
  import Figures from '../charts/Figures.svelte';
  import Legend from '../charts/Legend.svelte';
  import Plot from '../charts/Plot.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { formatCount, formatNearDay } from '../kit/format';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import Section from '../kit/Section.svelte';
  import { app } from '../state/app.svelte';
  import { hrefOf } from '../state/route.svelte';

  const REPORTS_AT_A_TIME = 10;

  interface Props {
    title: string;
    /** What the outcomes are. */
    heading: string;
    /** Tells where reports come from, while there are none. */
    source: string;
    belief: Belief;
    /** Oldest first. */
    reports: { date: Day; outcome: number }[];
    nameOf: (outcome: number) => string;
  }

  const { title, heading, source, belief, reports, nameOf }: Props = $props();
  const spec: ChartSpec = $derived({
    title: `${title}: how likely`,
    heading,
    labels: belief.outcomes.map(nameOf),
    series: [
      { name: 'Assumed', shape: 'bar', color: '--ink-soft', pale: true, values: belief.assumed },
      { name: 'Learnt', shape: 'bar', color: '--accent', values: belief.learnt },
    ],
    unit: SHARE,
  });
  let wanted = $state(REPORTS_AT_A_TIME);
</script>

<Section
  {title}
  hint={belief.reports > 0
    ? `Learnt from ${formatCount(belief.reports, 'report')}.`
    : `No reports yet. ${source}`}
>
  <Card tight>
    <Plot {spec} short />
    <Legend series={spec.series} />
    <Figures {spec} />
  </Card>
  {#if reports.length > 0}
    <Disclosure summary="Correct or remove a report">
      <List label={title}>
        {#each reports.slice(-wanted).reverse() as { date, outcome } (date)}
          <Row
            title={formatNearDay(date, app.today)}
            value={nameOf(outcome)}
            href={hrefOf('progress', 'day', date)}
          />
        {/each}
      </List>
      {#if reports.length > wanted}
        <Button variant="quiet" onclick={() => (wanted += REPORTS_AT_A_TIME)}>Earlier reports</Button>
      {/if}
    </Disclosure>
  {/if}
</Section>
