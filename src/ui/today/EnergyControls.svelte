<script lang="ts">
  import { ROUGH_MORNING_SHARE } from '../../domain/capacity';
  import { withDayOff } from '../../domain/logging';
  import { formatPercent } from '../kit/format';
  import Segmented from '../kit/Segmented.svelte';
  import Switch from '../kit/Switch.svelte';
  import { attempt } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { adjustSettings, adjustToday } from '../state/adjust';
  import { afternoonLevels } from './afternoon-levels';
  import { reportEnergy } from './logging.svelte';

  /** While the midday check-in is asked as a question, its answers are not repeated here. */
  const { isAsking = false }: { isAsking?: boolean } = $props();

  const levels = $derived(afternoonLevels(app.settings.afternoon?.energyFactors ?? []));
  const hasCheckIn = $derived(
    levels.length > 0 && Boolean(app.todaysRecord.midday || (app.todaysPlan && app.isMorningOver)),
  );
  // Each control shows the tap at once, and goes back if it could not be saved.
  let isOff = $derived(app.settings.daysOff.includes(app.today));
  let isRough = $derived(app.todaysRecord.roughMorning ?? false);
  let level = $derived(
    levels.find(({ energyFactor }) => energyFactor === app.todaysRecord.midday?.energyFactor),
  );

  /** The switches are explained each day before the plan, and need not be again below it. */
  const hinted = (hint: string): string | undefined => (app.todaysPlan ? undefined : hint);

  async function saveOff(checked: boolean): Promise<void> {
    const { today } = app;
    if (!(await attempt(() => adjustSettings((settings) => withDayOff(settings, today, checked)))))
      isOff = !checked;
  }

  async function saveRough(checked: boolean): Promise<void> {
    if (!(await attempt(() => adjustToday((record) => ({ ...record, roughMorning: checked || undefined })))))
      isRough = !checked;
  }

  async function saveLevel(chosen: typeof level): Promise<void> {
    if (chosen && !(await attempt(() => reportEnergy(chosen)))) level = undefined;
  }
</script>

{#if !app.settings.daysOff.includes(app.today)}
  {#if !hasCheckIn || app.todaysRecord.roughMorning}
    <Switch
      label={app.isMorningOver ? 'Rough day' : 'Rough morning'}
      hint={hinted(`Plan for ${formatPercent(ROUGH_MORNING_SHARE)} of my usual energy`)}
      bind:checked={isRough}
      onchange={saveRough}
    />
  {/if}
  {#if hasCheckIn && !isAsking}
    <Segmented
      label="Energy for the rest of today"
      options={levels.map((value) => ({ label: value.label, value }))}
      bind:value={level}
      onchange={saveLevel}
    />
  {/if}
{/if}
<Switch
  label="Take today off"
  hint={hinted('For when you are ill or away')}
  bind:checked={isOff}
  onchange={saveOff}
/>
