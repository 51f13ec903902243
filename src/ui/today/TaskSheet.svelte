<script lang="ts">
  import type { Day } from '../../domain/day';
  import { HOURS_EPSILON, formatHours, hoursOf, roughHours } from '../../domain/hours';
  import { findTask } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import { explain } from '../../insight/reasons/explain';
  import { describeExplanation, describeWhyNotMore } from '../../insight/reasons/explanation';
  import { readCalendars } from '../../storage';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { formatDate, formatNearDay } from '../kit/format';
  import Sheet from '../kit/Sheet.svelte';
  import { app } from '../state/app.svelte';
  import { live } from '../state/live.svelte';
  import { planToday } from '../state/planning.svelte';
  import Overrule from './Overrule.svelte';

  /** `date` is today, or a later day of the plan. */
  const { task, date, onclose }: { task: Task; date: Day; onclose: () => void } = $props();
  const planned = $derived(hoursOf(app.plan?.days.find((day) => day.date === date)?.hours, task.id));
  const isPlanned = $derived(planned > HOURS_EPSILON);
  const amount = $derived(date === app.today ? formatHours(planned) : `about ${roughHours(planned)}`);

  const calendars = live(readCalendars);
  const plan = $derived(app.outdatedBy.length === 0 ? app.todaysPlan : undefined);
  const explanation = $derived.by(() => {
    // Another tab may have deleted the task, or the day may have passed, with the sheet open.
    const isInPlan = plan?.days.some((day) => day.date === date) && findTask(app.settings, task.id);
    if (!plan || !isInPlan || !calendars.current) return undefined;
    const facts = { settings: app.settings, days: app.recentDays, calendars: calendars.current };
    return explain(facts, plan, task.id, date);
  });
  const whyNotMore = $derived(explanation && describeWhyNotMore(explanation, app.settings, formatDate));
</script>

<Sheet
  title={task.name}
  subtitle="{formatNearDay(date, app.today, 'full')} · {isPlanned ? amount : 'not'} planned"
  {onclose}
>
  <Card tight>
    <h3>{isPlanned ? 'Why this?' : 'Why not this?'}</h3>
    {#if plan}
      <p aria-live="polite" data-explained={Boolean(explanation)}>
        {explanation && describeExplanation(explanation, app.settings, formatDate)}
      </p>
      {#if whyNotMore}<Disclosure summary="Why not more?"><p>{whyNotMore}</p></Disclosure>{/if}
    {:else}
      <p class="soft">The answer needs a plan that is up to date.</p>
      <div><Button small onclick={planToday}>{app.todaysPlan ? 'Plan again' : 'Plan my day'}</Button></div>
    {/if}
  </Card>
  {#if !task.archived}<Overrule {task} {date} {planned} />{/if}
</Sheet>
