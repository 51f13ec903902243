<script lang="ts">
  import type { DayRecord } from '../../domain/facts';
  import { formatHours } from '../../domain/hours';
  import Card from '../kit/Card.svelte';
  import HoursField from '../kit/HoursField.svelte';
  import Section from '../kit/Section.svelte';
  import Switch from '../kit/Switch.svelte';
  import Select from '../forms/Select.svelte';
  import { app } from '../state/app.svelte';
  import { afternoonLevels } from '../today/afternoon-levels';
  import { readDayHours, RECOVERY_LABEL, type DayEdits } from './day-edits';

  interface Props {
    record: DayRecord;
    edits: Omit<DayEdits, 'hours'>;
    wasRefused: boolean;
  }

  let { record, edits = $bindable(), wasRefused }: Props = $props();
  const { recoveryHours, midday, roughMorning } = $derived(record);
  const recovery = $derived(
    edits.recovery ?? (recoveryHours === undefined ? '' : formatHours(recoveryHours)),
  );
  // A check-in from before the choices were changed keeps its own answer.
  const levels = $derived(
    afternoonLevels([
      ...(app.settings.afternoon?.energyFactors ?? []),
      ...(midday ? [midday.energyFactor] : []),
    ]),
  );
</script>

<Section title="Check-ins" hint="Allot learns from these, so a correction here corrects what it has learnt.">
  <Card>
    <HoursField
      label={RECOVERY_LABEL}
      hint="After a heavy day. Leave it empty for no report."
      error={wasRefused && edits.recovery ? readDayHours(edits.recovery).error : undefined}
      bind:value={() => recovery, (text) => (edits.recovery = text)}
    />
    {#if levels.length > 0}
      <Select
        label="Energy at midday"
        options={[
          { value: null, label: 'No check-in' },
          ...levels.map(({ label, energyFactor }) => ({ value: energyFactor, label })),
        ]}
        value={edits.energyFactor === undefined ? (midday?.energyFactor ?? null) : edits.energyFactor}
        onchange={(energyFactor) => (edits.energyFactor = energyFactor)}
      />
    {/if}
    <Switch
      label="Rough morning"
      bind:checked={
        () => edits.roughMorning ?? roughMorning ?? false, (isRough) => (edits.roughMorning = isRough)
      }
    />
  </Card>
</Section>
