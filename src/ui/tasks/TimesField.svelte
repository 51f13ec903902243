<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { rangeLength, type TimeRange } from '../../domain/clock';
  import { formatHours, HOURS_EPSILON } from '../../domain/hours';
  import Button from '../kit/Button.svelte';
  import RangeFields from '../settings/time/RangeFields.svelte';

  interface Props {
    label: string;
    value: TimeRange[] | undefined;
    /** The task's shortest block. */
    block: number;
    onchange: (times: TimeRange[] | undefined) => void;
  }

  const FIRST = { from: '09:00', to: '17:00' };
  const FURTHER = { from: '18:00', to: '21:00' };

  const { label, value = [], block, onchange }: Props = $props();
</script>

<fieldset class="stack tight" aria-label={label}>
  {#each value as range, index (index)}
    <RangeFields
      {range}
      subject={index === 0 ? 'Only' : 'Or'}
      onchange={(changed) => onchange(value.with(index, changed))}
    />
  {/each}
  {#if value.length > 0 && value.every((range) => rangeLength(range) < block - HOURS_EPSILON)}
    <p class="small" role="status">
      It needs {formatHours(block)} in one go. Widen the times, or it cannot be planned.
    </p>
  {/if}
  <div class="cluster spread">
    <Button
      variant="quiet"
      small
      icon={Plus}
      onclick={() => onchange([...value, value.length > 0 ? FURTHER : FIRST])}
    >
      {value.length > 0 ? 'Other times too' : 'Only at certain times of day'}
    </Button>
    {#if value.length > 0}
      <Button
        variant="quiet"
        small
        icon={X}
        onclick={() => onchange(value.length > 1 ? value.slice(0, -1) : undefined)}
      >
        {value.length > 1 ? 'Remove the last' : 'Any time'}
      </Button>
    {/if}
  </div>
</fieldset>

<style>
  p {
    color: var(--warn);
  }
</style>
