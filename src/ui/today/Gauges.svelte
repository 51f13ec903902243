<script lang="ts">
  import { loadOf, usualEnergy, type Load } from '../../domain/capacity';
  import { formatHours } from '../../domain/hours';
  import { withPlannedHoursDone } from '../../domain/logging';
  import type { PlanDay } from '../../domain/plan';
  import { formatPercent } from '../kit/format';
  import ProgressBar from '../kit/ProgressBar.svelte';
  import { app } from '../state/app.svelte';

  const { day }: { day: PlanDay } = $props();
  const { budget } = $derived(day);
  const done = $derived(loadOf(app.settings.tasks, app.todaysRecord.done));
  const expected = $derived(
    loadOf(app.settings.tasks, withPlannedHoursDone(app.todaysRecord, day.hours).done),
  );
  // Against the smaller budget of a low day, a lighter plan would read as more work.
  const full = $derived({ ...budget, energy: usualEnergy(app.settings, app.recentDays, day) });

  const GAUGES = [
    ['hours', 'Time'],
    ['energy', 'Energy'],
    ['emotion', 'Emotional load'],
  ] as const;

  function shareOf(load: Load, key: keyof Load): number {
    return full[key] > 0 ? Math.max(0, load[key] / full[key]) : Number(load[key] > 0);
  }

  function amountOf(load: Load, key: keyof Load): string {
    return key === 'hours' ? formatHours(load.hours) : formatPercent(shareOf(load, key));
  }
</script>

<section aria-label="Today’s budgets">
  {#each GAUGES as [key, label] (key)}
    {@const isOver = expected[key] > 1.005 * budget[key]}
    <div class="gauge">
      <p class="name soft">{label}</p>
      <p class="small figure">
        <strong>{amountOf(expected, key)}</strong>{isOver && key === 'hours'
          ? ` of ${formatHours(budget.hours)}`
          : ''}
      </p>
      <ProgressBar
        {label}
        share={shareOf(done, key)}
        planned={shareOf(expected, key)}
        color={isOver ? 'var(--warn)' : undefined}
        text="{amountOf(done, key)} used, {amountOf(expected, key)} planned, of {amountOf(budget, key)}"
      />
    </div>
  {/each}
</section>

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3);
  }

  .gauge {
    flex: 1 1 0;
    min-width: max-content;
  }

  .name {
    font-size: var(--text-xs);
  }

  .figure {
    margin-bottom: var(--space-1);
  }
</style>
