<script lang="ts">
  import { untrack } from 'svelte';
  import type { Day } from '../../domain/day';
  import { formatHours } from '../../domain/hours';
  import { withOverride } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import { readHours } from '../../formats/duration';
  import { costsOf, describeCosts } from '../../insight/what-if/costs';
  import Button from '../kit/Button.svelte';
  import { formatDate } from '../kit/format';
  import HoursField from '../kit/HoursField.svelte';
  import Notice from '../kit/Notice.svelte';
  import { messageOf } from '../kit/toast.svelte';
  import Working from '../kit/Working.svelte';
  import { app } from '../state/app.svelte';
  import { planning, planToday } from '../state/planning.svelte';
  import { adjustSettings } from '../state/adjust';

  const { task, date, planned }: { task: Task; date: Day; planned: number } = $props();
  const override = $derived(
    app.settings.overrides.find((each) => each.task === task.id && each.date === date),
  );
  const notThatDay = $derived(date === app.today ? 'Not today' : 'Not that day');

  let text = $state(untrack(() => formatHours(Math.round(planned * 4) / 4 || task.min || 1)));
  let error = $state<string>();
  let failure = $state<string>();
  let cost = $state<string>();

  /** Undefined hours hand the choice back to the planner. */
  async function overrule(hours: number | undefined): Promise<void> {
    error = failure = cost = undefined;
    try {
      // The cost is the difference between two plans, so the first must not hide other changes.
      const without = app.outdatedBy.length > 0 ? await planToday() : app.todaysPlan;
      await adjustSettings((settings) => withOverride(settings, date, task.id, hours));
      const withIt = app.todaysPlan;
      if (hours === undefined || !without || !withIt || app.outdatedBy.length > 0) return;
      const costs = costsOf(app.settings, { date, task: task.id, hours }, without, withIt);
      cost = describeCosts(costs, app.settings, formatDate);
    } catch (cause) {
      failure = messageOf(cause);
    }
  }

  function setExactly(event: SubmitEvent): void {
    event.preventDefault();
    const reading = readHours(text, 24);
    error = reading.error;
    if (reading.hours !== undefined) void overrule(reading.hours);
  }
</script>

<form class="stack tight" onsubmit={setExactly}>
  <HoursField label="Choose the hours yourself" step={0.25} bind:value={text} {error} />
  <div class="columns">
    <Button onclick={() => overrule(0)}>{notThatDay}</Button>
    <Button type="submit">Exactly this</Button>
  </div>
</form>

<div class="stack tight" aria-live="polite">
  {#if failure ?? planning.error}<Notice tone="danger">{failure ?? planning.error}</Notice>{/if}
  {#if planning.running}
    <Working label="Planning around it" job={planning} />
  {:else if override}
    <Notice title={override.hours > 0 ? `Exactly ${formatHours(override.hours)}` : notThatDay}>
      {cost ?? 'This is your own choice.'}
      {#snippet actions()}<Button small onclick={() => overrule(undefined)}>
          Let Allot decide
        </Button>{/snippet}
    </Notice>
  {/if}
</div>

<style>
  .columns {
    gap: var(--space-2);
  }
</style>
