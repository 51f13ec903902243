<script lang="ts">
  import { hoursOf, roughHours } from '../../domain/hours';
  import { findTask } from '../../domain/settings';
  import { lastingTasks } from '../../domain/task-kinds';
  import type { Tornado } from '../../insight/sensitivity/tornado';
  import Chart from '../charts/Chart.svelte';
  import Card from '../kit/Card.svelte';
  import { formatDate } from '../kit/format';
  import Section from '../kit/Section.svelte';
  import Select from '../forms/Select.svelte';
  import { app } from '../state/app.svelte';
  import { describeLargest, finishChart, mostSwayedTask, weeklyHoursChart } from './tornado-chart';

  const { tornado }: { tornado: Tornado } = $props();
  const project = $derived(findTask(app.settings, tornado.project));
  const finish = $derived(tornado.base.finish?.date);
  const stalls = $derived(tornado.bars.some(({ low, high }) => !low.finish?.date || !high.finish?.date));
  let task = $derived(
    mostSwayedTask(
      tornado,
      lastingTasks(app.settings).map(({ id }) => id),
    ),
  );
</script>

{#if project}
  {@const spec = finishChart(tornado)}
  <Section
    title="When {project.name} ends"
    hint={finish ? `Days sooner or later than ${formatDate(finish)}.` : undefined}
  >
    <Card tight>
      {#if !finish}
        <p>At this pace there is no end in sight. A deadline or a weekly minimum would keep it moving.</p>
      {:else if spec.reach}
        <p>{describeLargest(spec)}</p>
      {:else if !stalls}
        <p>
          None of them moves the date.{project.deadline ? ' Your deadline and your limits set the pace.' : ''}
        </p>
      {/if}
      {#if finish && stalls}<p>With some of them changed, it would have no end in sight.</p>{/if}
      {#if spec.reach}<Chart {spec} />{/if}
    </Card>
  </Section>
{/if}

{#if task !== undefined}
  {@const spec = weeklyHoursChart(tornado, task)}
  <Section title="Hours in the next seven days">
    <Card>
      <Select
        label="Task"
        hint="About {roughHours(hoursOf(tornado.base.weeklyHours, task))} as things stand."
        options={lastingTasks(app.settings).map(({ id, name }) => ({ value: id, label: name }))}
        value={task}
        onchange={(chosen) => (task = chosen)}
      />
      <p>{describeLargest(spec) ?? 'None of them changes these hours.'}</p>
      {#if spec.reach}<Chart {spec} />{/if}
    </Card>
  </Section>
{/if}
