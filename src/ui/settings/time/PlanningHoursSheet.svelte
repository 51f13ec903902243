<script lang="ts">
  import { untrack } from 'svelte';
  import { isTimeRange, passes, type TimeRange } from '../../../domain/clock';
  import { WEEKDAYS, weekFrom, type Weekday } from '../../../domain/day';
  import type { Settings } from '../../../domain/settings';
  import { formatTime, formatWeekday } from '../../kit/format';
  import Switch from '../../kit/Switch.svelte';
  import { changeChecked } from '../../forms/saving.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';
  import WeekdayPicker from '../../forms/WeekdayPicker.svelte';
  import { describePlanningHours } from './describe-time';
  import RangeFields from './RangeFields.svelte';
  import { refuseIncomplete } from './time-fields';

  const DAYTIME = { from: '08:00', to: '22:00' };

  const { settings, onclose }: { settings: Settings; onclose: () => void } = $props();
  const { planningHours, planningHoursByDay = {}, weekStarts, dayStarts } = untrack(() => settings);
  let isLimited = $state(planningHours !== undefined);
  let usual = $state.raw(planningHours ?? DAYTIME);
  let ownDays = $state.raw(WEEKDAYS.filter((day) => planningHoursByDay[day]));
  /** A day keeps what was typed for it while it is switched off and on. */
  let typed = $state.raw(planningHoursByDay);

  const rangeOn = (day: Weekday): TimeRange => typed[day] ?? usual;
  const draft = $derived({
    planningHours: isLimited ? usual : undefined,
    planningHoursByDay:
      ownDays.length > 0 ? Object.fromEntries(ownDays.map((day) => [day, rangeOn(day)])) : undefined,
  });
  const ranges = $derived([...(isLimited ? [usual] : []), ...ownDays.map(rangeOn)]);

  async function save(): Promise<void> {
    if (isLimited) refuseIncomplete(usual);
    for (const day of ownDays) refuseIncomplete(rangeOn(day), formatWeekday(day));
    await changeChecked((stored) => ({ ...stored, ...draft }));
  }
</script>

<FormSheet
  title="Planning hours"
  subtitle="When Allot may plan. Events outside these hours cost you nothing."
  onsubmit={save}
  {onclose}
>
  <Switch label="Only part of the day" bind:checked={isLimited} />
  {#if isLimited}<RangeFields range={usual} onchange={(range) => (usual = range)} />{/if}
  <WeekdayPicker
    label="Days with other hours"
    {weekStarts}
    days={ownDays}
    onchange={(days) => (ownDays = days)}
  />
  {#each weekFrom(weekStarts).filter((day) => ownDays.includes(day)) as day (day)}
    <RangeFields
      subject={formatWeekday(day)}
      range={rangeOn(day)}
      onchange={(range) => (typed = { ...typed, [day]: range })}
    />
  {/each}
  <div class="small soft" role="status">
    {#if ranges.every(isTimeRange)}
      {#each describePlanningHours({ ...settings, ...draft }) as line (line)}<p>{line}</p>{/each}
      {#if ranges.some((range) => passes(range, dayStarts))}
        <p>
          Your day starts at {formatTime(dayStarts)}, which splits these hours between two days. To keep them
          together, change “Start of the day”.
        </p>
      {/if}
    {/if}
  </div>
</FormSheet>
