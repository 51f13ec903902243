<script lang="ts">
  import { WEEKDAYS } from '../../../domain/day';
  import type { Settings } from '../../../domain/settings';
  import { InstantChanges } from '../../forms/saving.svelte';
  import Card from '../../kit/Card.svelte';
  import { formatTime, formatWeekday } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import Switch from '../../kit/Switch.svelte';
  import FieldsSheet from '../../forms/FieldsSheet.svelte';
  import Select from '../../forms/Select.svelte';
  import Warnings from '../Warnings.svelte';
  import { describeBudgets, describeDailyHours, describePlanningHours } from './describe-time';
  import PlanningHoursSheet from './PlanningHoursSheet.svelte';
  import { BUDGETS, dailyHours, DAY_START } from './time-fields';

  const { settings }: { settings: Settings } = $props();
  const changes = new InstantChanges();
  let sheet = $state<'daily' | 'budgets' | 'planning' | 'start'>();
  const onclose = (): void => (sheet = undefined);
</script>

<Screen title="Hours and energy" back={['settings']}>
  <List>
    <Row
      title="Hours each day"
      detail={describeDailyHours(settings.budgets)}
      onclick={() => (sheet = 'daily')}
    />
    <Row
      title={BUDGETS.title}
      detail={describeBudgets(settings.budgets)}
      onclick={() => (sheet = 'budgets')}
    />
    <Row
      title="Planning hours"
      detail={describePlanningHours(settings).join(' · ')}
      onclick={() => (sheet = 'planning')}
    />
    <Row title={DAY_START.title} detail={formatTime(settings.dayStarts)} onclick={() => (sheet = 'start')} />
  </List>
  <Card>
    {#key changes.failures}
      <Switch
        label="Show start times"
        hint="When this is off, Today lists only hours."
        checked={!settings.hideTimes}
        onchange={(shown) => changes.save((stored) => ({ ...stored, hideTimes: shown ? undefined : true }))}
      />
      <Select
        label="First day of the week"
        hint="Weekly minimums count from this day."
        options={WEEKDAYS.map((day) => ({ value: day, label: formatWeekday(day) }))}
        value={settings.weekStarts}
        onchange={(weekStarts) => changes.save((stored) => ({ ...stored, weekStarts }))}
      />
    {/key}
  </Card>
  <Warnings {settings} />
</Screen>

{#if sheet === 'daily'}
  <FieldsSheet {settings} group={dailyHours(settings.weekStarts)} {onclose}>
    {#snippet meaning(draft)}<Warnings settings={draft} />{/snippet}
  </FieldsSheet>
{:else if sheet === 'budgets'}
  <FieldsSheet {settings} group={BUDGETS} {onclose}>
    {#snippet meaning(draft)}
      <p class="small soft">{describeBudgets(draft.budgets)}</p>
      <Warnings settings={draft} />
    {/snippet}
  </FieldsSheet>
{:else if sheet === 'planning'}
  <PlanningHoursSheet {settings} {onclose} />
{:else if sheet === 'start'}
  <FieldsSheet {settings} group={DAY_START} {onclose} />
{/if}
