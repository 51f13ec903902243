<script lang="ts">
  import type { Snippet } from 'svelte';
  import { addDays, daysFrom, weekStartOf } from '../../domain/day';
  import type { Facts } from '../../domain/facts';
  import { sum } from '../../domain/hours';
  import { isDayInRange } from '../../formats/rules';
  import Chart from '../charts/Chart.svelte';
  import TaskMeter from '../charts/TaskMeter.svelte';
  import Card from '../kit/Card.svelte';
  import Section from '../kit/Section.svelte';
  import Stepper from '../kit/Stepper.svelte';
  import { app } from '../state/app.svelte';
  import { navigate, route } from '../state/route.svelte';
  import { describeDone, firstDayOf, loggedDays } from '../../insight/history/logged-days';
  import { nameOfWeek, taskTotals, weekChart } from './week-chart';

  /** `children` go between the week's chart and its tasks. */
  const { facts, children }: { facts: Facts; children: Snippet } = $props();
  const { settings, today } = $derived(app);
  // The week is in the address, so that the way back from one of its days leads to it.
  const [, page, asked = ''] = $derived(route.path);
  const start = $derived(
    weekStartOf(page === 'week' && isDayInRange(asked) && asked < today ? asked : today, settings.weekStarts),
  );
  const isThisWeek = $derived(addDays(start, 7) > today);
  const days = $derived(loggedDays(facts.days, app.plan, daysFrom(start, 7)));
  const totals = $derived(taskTotals(settings, days, today));
  const spec = $derived(weekChart(settings, days, today));

  function open(index: number): void {
    const { date } = days[index];
    navigate([date > today ? 'plan' : 'progress', 'day', date]);
  }
</script>

<Card tight>
  <Stepper
    unit="week"
    isFirst={start <= firstDayOf(facts, today)}
    isLast={isThisWeek}
    onstep={(by) => navigate(['progress', 'week', addDays(start, 7 * by)], { replace: true })}
  >
    <h2>{nameOfWeek(start, today)}</h2>
    <p class="small soft">
      {describeDone(
        sum(totals, ({ done }) => done),
        sum(totals, ({ planned }) => planned),
      )}{isThisWeek ? ' so far' : ''}
    </p>
  </Stepper>
  {#if spec.series.length > 0}
    <Chart {spec} onpick={open} />
  {:else}
    <p class="soft">The hours that you check off appear here, beside what was planned.</p>
  {/if}
</Card>
{@render children()}
{#if totals.length > 0}
  <Section title="Done against planned" hint={nameOfWeek(start, today)}>
    <Card>
      {#each totals as { task, done, planned }, index (index)}<TaskMeter
          {task}
          {done}
          goal={planned}
        />{/each}
    </Card>
  </Section>
{/if}

<style>
  p:not(.small) {
    padding: var(--space-5) var(--space-4);
    text-align: center;
  }
</style>
