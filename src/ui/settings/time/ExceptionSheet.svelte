<script lang="ts">
  import { untrack } from 'svelte';
  import type { Day } from '../../../domain/day';
  import { InputError } from '../../../domain/input-error';
  import { readHours } from '../../../formats/duration';
  import { readRange } from '../../forms/codecs';
  import HoursField from '../../kit/HoursField.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { changeChecked } from '../../forms/saving.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';
  import { withException } from '../../../domain/day-exceptions';

  const { kind, today, onclose }: { kind: 'off' | 'hours'; today: Day; onclose: () => void } = $props();
  let first = $state(untrack(() => today));
  let last = $state('');
  let amount = $state('');

  async function add(): Promise<void> {
    const range = readRange(first, last);
    const { hours, error } = kind === 'hours' ? readHours(amount, 24) : {};
    if (error) throw new InputError(`Hours a day: ${error}`);
    await changeChecked((stored) => withException(stored, { ...range, hours }));
  }
</script>

<FormSheet title={kind === 'off' ? 'Add days off' : 'Set hours for a date'} onsubmit={add} {onclose}>
  <div class="columns">
    <TextField label="First day" type="date" bind:value={first} />
    <TextField label="Last day" type="date" min={first} hint="Empty for a single day." bind:value={last} />
  </div>
  {#if kind === 'hours'}<HoursField label="Hours a day" step={0.5} bind:value={amount} />{/if}
</FormSheet>
