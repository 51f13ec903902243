<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import type { Facts } from '../../domain/facts';
  import { findTask } from '../../domain/settings';
  import { pastWeeks, type PastWeek } from '../../insight/history/past-weeks';
  import TaskMeter from '../charts/TaskMeter.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Section from '../kit/Section.svelte';
  import { app } from '../state/app.svelte';
  import { nameOfWeek } from './week-chart';

  const WEEKS_AT_A_TIME = 4;

  const { facts }: { facts: Facts } = $props();
  let wanted = $state(WEEKS_AT_A_TIME);
  // One more than is shown tells whether there are earlier ones.
  const weeks = $derived(pastWeeks(facts, app.today, wanted + 1).reverse());

  function summaryOf({ minimums }: PastWeek): string {
    const count = minimums.filter(({ met }) => met).length;
    if (minimums.length === 0) return 'Nothing was due';
    if (count === minimums.length) return 'All met';
    return count > 0 ? `${count} of ${minimums.length} met` : '';
  }
</script>

{#each weeks.slice(0, wanted) as week, index (week.start)}
  {#if index === 0}
    <p class="soft intro">
      Measured by the minimums you have now. Each week starts afresh, with nothing owed.
    </p>
  {/if}
  <Section title={nameOfWeek(week.start, app.today)}>
    {#snippet aside()}<p class="small soft">{summaryOf(week)}</p>{/snippet}
    {#if week.minimums.length > 0}
      <Card>
        {#each week.minimums as { task: id, need, done, met } (id)}
          {@const task = findTask(facts.settings, id)}
          {#if task}<TaskMeter {task} {done} goal={need} isMet={met} />{/if}
        {/each}
      </Card>
    {/if}
  </Section>
{:else}
  <EmptyState
    icon={CalendarCheck}
    title="Your first week is under way"
    text="Each week appears here once it has ended. This week’s minimums are under Plan."
  />
{/each}
{#if weeks.length > wanted}
  <Button variant="quiet" onclick={() => (wanted += WEEKS_AT_A_TIME)}>Earlier weeks</Button>
{/if}

<style>
  .intro {
    padding-inline: var(--space-1);
  }
</style>
