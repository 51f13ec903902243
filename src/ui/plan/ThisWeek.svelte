<script lang="ts">
  import { addDays, weekStartOf } from '../../domain/day';
  import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
  import type { Plan } from '../../domain/plan';
  import { findTask } from '../../domain/settings';
  import TaskMeter from '../charts/TaskMeter.svelte';
  import Card from '../kit/Card.svelte';
  import { formatDay } from '../kit/format';
  import Section from '../kit/Section.svelte';
  import { app } from '../state/app.svelte';

  const A_MINUTE = 1 / 60;

  const { plan }: { plan: Plan } = $props();
  const lastDay = $derived(addDays(weekStartOf(app.today, app.settings.weekStarts), 6));

  const minimums = $derived(
    plan.thisWeek.flatMap(({ task: id, need, doneBefore }) => {
      const task = findTask(app.settings, id);
      if (!task || need <= HOURS_EPSILON) return [];
      const done = doneBefore + hoursOf(app.todaysRecord.done, id);
      const expected =
        doneBefore + sum(plan.days, ({ date, hours }) => (date <= lastDay ? hoursOf(hours, id) : 0));
      return { task, done, expected, goal: need, isMet: done >= need - A_MINUTE };
    }),
  );
</script>

{#if minimums.length > 0}
  <Section title="This week’s minimums" hint="The paler part is planned by {formatDay(lastDay, 'weekday')}.">
    <Card>
      {#each minimums as minimum (minimum.task.id)}<TaskMeter {...minimum} />{/each}
    </Card>
  </Section>
{/if}
