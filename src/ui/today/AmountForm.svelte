<script lang="ts">
  import { untrack } from 'svelte';
  import { HOURS_IN_A_DAY, formatHours } from '../../domain/hours';
  import { readHours } from '../../formats/duration';
  import Button from '../kit/Button.svelte';
  import HoursField from '../kit/HoursField.svelte';
  import { messageOf } from '../kit/toast.svelte';

  interface Props {
    label: string;
    hours: number;
    most?: number;
    onsave: (hours: number) => Promise<void>;
  }

  const { label, hours, most = HOURS_IN_A_DAY, onsave }: Props = $props();
  let text = $state(untrack(() => formatHours(hours)));
  let error = $state<string>();

  function save(event: SubmitEvent): void {
    event.preventDefault();
    const reading = readHours(text, most);
    error = reading.error;
    if (reading.hours !== undefined) onsave(reading.hours).catch((failure) => (error = messageOf(failure)));
  }
</script>

<form class="stack" onsubmit={save}>
  <HoursField {label} hint="Such as 1.5, 1:30 or 45m." step={0.25} bind:value={text} {error} />
  <Button type="submit" variant="primary" wide>Save</Button>
</form>
