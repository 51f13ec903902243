<script lang="ts">
  import type { TimeRange } from '../../../domain/clock';
  import TextField from '../../kit/TextField.svelte';

  interface Props {
    /** An end is empty while it is being typed. */
    range: TimeRange;
    /** Tells several pairs of fields apart, such as "Saturday". */
    subject?: string;
    onchange: (range: TimeRange) => void;
  }

  const { range, subject, onchange }: Props = $props();
</script>

<div class="columns">
  <TextField
    label={subject ? `${subject} from` : 'From'}
    type="time"
    bind:value={() => range.from, (from) => onchange({ ...range, from })}
  />
  <TextField
    label={subject ? `${subject} until` : 'Until'}
    type="time"
    bind:value={() => range.to, (to) => onchange({ ...range, to })}
  />
</div>
