<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { formatHours } from '../../domain/hours';
  import { fillOf, type HourBox } from './hour-boxes';

  interface Props {
    box: HourBox;
    /** Hours that are on the disk. Only these earn a tick. */
    saved: number;
    /** The same, once the writes under way have landed. */
    wanted: number;
    /** Makes it a to-do's tick, which has a name in place of a length. */
    label?: string;
    ontoggle: (checked: boolean) => void;
  }

  const { box, saved, wanted, label, ontoggle }: Props = $props();
  const minutes = $derived(Math.round((box.to - box.from) * 60));
  const fill = $derived(fillOf(box, saved));
  const checked = $derived(fillOf(box, wanted) === 1);
  const isPending = $derived(checked !== (fill === 1));
</script>

<span class="box">
  <input
    class="overlay-input"
    type="checkbox"
    aria-label={label ??
      `Hour ${Math.ceil(box.from) + 1}${minutes === 60 ? '' : `, ${formatHours(minutes / 60)}`}`}
    indeterminate={isPending}
    bind:checked={() => checked, ontoggle}
  />
  <span
    class="ring"
    class:saved={checked && !isPending}
    class:tick={label}
    class:pending={isPending}
    style:--fill={fill}
    aria-hidden="true"
  >
    {#if checked && !isPending}
      <Check size={20} strokeWidth={2.6} />
    {:else if label}
      <Check size={18} opacity={0.35} />
    {:else if minutes < 60}
      {minutes}m
    {:else}
      {formatHours(minutes / 60).replace(/\s/, '')}
    {/if}
  </span>
</span>

<style>
  .box {
    position: relative;
    display: grid;
    width: var(--target);
    height: var(--target);
    padding: 3px;
  }

  .ring {
    display: grid;
    place-items: center;
    border: 2px solid var(--task);
    border-radius: 50%;
    background: conic-gradient(
      color-mix(in srgb, var(--task) 30%, transparent) calc(var(--fill) * 1turn),
      transparent 0
    );
    font-size: var(--text-xs);
    font-weight: 500;
    letter-spacing: -0.03em;
    white-space: nowrap;
  }

  .tick {
    margin: 2px;
    border-radius: var(--radius-sm);
  }

  .pending {
    border-style: dashed;
    background: color-mix(in srgb, var(--task) 18%, transparent);
  }

  .saved {
    background: var(--task);
    color: var(--on-task);
  }

  :focus-visible + .ring {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
</style>
