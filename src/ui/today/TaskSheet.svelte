<script lang="ts">
  import type { Day } from '../../domain/day';
  import { HOURS_EPSILON, formatHours, hoursOf, roughHours } from '../../domain/hours';
  import type { Task } from '../../domain/task';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { formatNearDay } from '../kit/format';
  import Sheet from '../kit/Sheet.svelte';
  import { app } from '../state/app.svelte';
  import { planToday } from '../state/planning.svelte';
  import Overrule from './Overrule.svelte';
  import WhyThis from './WhyThis.svelte';

  /** `date` is today, or a later day of the plan. */
  const { task, date, onclose }: { task: Task; date: Day; onclose: () => void } = $props();
  const planned = $derived(hoursOf(app.plan?.days.find((day) => day.date === date)?.hours, task.id));
  const isPlanned = $derived(planned > HOURS_EPSILON);
  const amount = $derived(date === app.today ? formatHours(planned) : `about ${roughHours(planned)}`);
</script>

<Sheet
  title={task.name}
  subtitle="{formatNearDay(date, app.today, 'full')} · {isPlanned ? amount : 'not'} planned"
  {onclose}
>
  <Card tight>
    <h3>{isPlanned ? 'Why this?' : 'Why not this?'}</h3>
    {#if app.todaysPlan && app.outdatedBy.length === 0}
      <WhyThis {task} {date} plan={app.todaysPlan} />
    {:else}
      <p class="soft">The answer needs a plan that is up to date.</p>
      <div><Button small onclick={planToday}>{app.todaysPlan ? 'Plan again' : 'Plan my day'}</Button></div>
    {/if}
  </Card>
  {#if !task.archived}<Overrule {task} {date} {planned} />{/if}
</Sheet>
