<script lang="ts">
  import CloudRain from '@lucide/svelte/icons/cloud-rain';
  import { HOURS_EPSILON, hoursOf, roughHours, totalHours } from '../../domain/hours';
  import type { PlanDay } from '../../domain/plan';
  import { overrideOn } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import { formatDay } from '../kit/format';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import Section from '../kit/Section.svelte';
  import Sheet from '../kit/Sheet.svelte';
  import { app } from '../state/app.svelte';
  import HeavyDay from '../today/HeavyDay.svelte';
  import TaskSheet from '../today/TaskSheet.svelte';
  import { formatPlanned } from './horizon-chart';

  const { day }: { day: PlanDay } = $props();
  const isPlanned = (task: Task): boolean => hoursOf(day.hours, task.id) > HOURS_EPSILON;
  const isChosen = (task: Task): boolean => overrideOn(app.settings, day.date, task.id) !== undefined;
  // One keyed list, so that a task keeps the focus when an override moves it.
  const tasks = $derived([
    ...app.settings.tasks.filter(isPlanned),
    ...app.settings.tasks.filter(
      (task) => !isPlanned(task) && !task.archived && (!task.todo || isChosen(task)),
    ),
  ]);

  const summary = $derived.by(() => {
    const total = totalHours(day.hours);
    const amount = `${day.date === app.today ? '' : 'About '}${formatPlanned(total, day.date, app.today)} in all.`;
    return [
      app.settings.daysOff.includes(day.date) ? 'A day off.' : '',
      total > HOURS_EPSILON ? amount : 'Nothing is planned.',
      day.busyHours > 0 ? `Your calendar takes ${roughHours(day.busyHours)}.` : '',
    ].join(' ');
  });

  let asking = $state.raw<Task>();
  let isRecoveryOpen = $state(false);
</script>

<Section title={formatDay(day.date, 'full', app.today)} hint={summary}>
  <List label="Tasks">
    {#if day.recovery}
      <Row
        icon={CloudRain}
        title="A heavy day"
        detail="Leave time to recover"
        onclick={() => (isRecoveryOpen = true)}
      />
    {/if}
    {#each tasks as task (task.id)}
      <Row
        title={task.name}
        color={task.color}
        detail={isChosen(task) ? 'Your own choice' : undefined}
        value={isPlanned(task)
          ? formatPlanned(hoursOf(day.hours, task.id), day.date, app.today)
          : 'Not planned'}
        onclick={() => (asking = task)}
      />
    {/each}
  </List>
</Section>

{#if asking}
  <TaskSheet task={asking} date={day.date} onclose={() => (asking = undefined)} />
{:else if isRecoveryOpen && day.recovery}
  <Sheet title="A heavy day" onclose={() => (isRecoveryOpen = false)}>
    <HeavyDay recovery={day.recovery} />
  </Sheet>
{/if}
