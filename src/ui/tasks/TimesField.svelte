<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { TimeRange } from '../../domain/clock';
  import { formatHours } from '../../domain/hours';
  import { holdsBlock } from '../../domain/task-kinds';
  import Button from '../kit/Button.svelte';
  import TextField from '../kit/TextField.svelte';

  interface Props {
    label: string;
    value: TimeRange[] | undefined;
    /** The task's shortest block. */
    block: number;
    error?: string;
    onchange: (times: TimeRange[] | undefined) => void;
  }

  const OFFERED = [
    { from: '09:00', to: '17:00' },
    { from: '18:00', to: '21:00' },
  ];

  const { label, value = [], block, error, onchange }: Props = $props();
</script>

{#snippet end(index: number, key: keyof TimeRange, name: string)}
  <TextField
    label={name}
    type="time"
    error={value[index][key] === '' ? error : undefined}
    bind:value={
      () => value[index][key], (time) => onchange(value.with(index, { ...value[index], [key]: time }))
    }
  />
{/snippet}

<fieldset class="stack tight" aria-label={label}>
  {#each value.keys() as index (index)}
    <div class="range">
      <div class="ends">
        {@render end(index, 'from', index === 0 ? 'Only from' : 'Or from')}
        {@render end(index, 'to', 'Until')}
      </div>
      <Button
        variant="quiet"
        icon={X}
        aria-label="Remove these times"
        onclick={() => onchange(value.length > 1 ? value.toSpliced(index, 1) : undefined)}
      />
    </div>
  {/each}
  {#if value.length > 0 && value.every(({ from, to }) => from && to) && !value.some( (range) => holdsBlock(range, block) )}
    <p class="small" role="status">
      It needs {formatHours(block)} in one go. Widen the times, or it cannot be planned.
    </p>
  {/if}
  <div>
    <Button
      variant="quiet"
      small
      icon={Plus}
      onclick={() => onchange([...value, OFFERED[Math.min(1, value.length)]])}
    >
      {value.length > 0 ? 'Other times too' : 'Only at certain times of day'}
    </Button>
  </div>
</fieldset>

<style>
  .range {
    display: flex;
    align-items: end;
    gap: var(--space-1);
  }

  .ends {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 7rem), 1fr));
    gap: var(--space-2) var(--space-3);
  }

  p {
    color: var(--warn);
  }
</style>
