<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { formatHours } from '../../domain/hours';
  import { readHours } from '../../formats/duration';
  import Button from './Button.svelte';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    /** The text as typed. Start it with `formatHours`, and turn it into a number with `readHours`. */
    value: string;
    hint?: string;
    error?: string;
    placeholder?: string;
    /** Adds buttons that change the amount by this many hours, and a keyboard that can type "1:20" or "20m". */
    step?: number;
  }

  let { label, value = $bindable(), hint, error, placeholder, step }: Props = $props();

  function nudge(by: number): void {
    value = formatHours(Math.max(0, (readHours(value).hours ?? 0) + by));
  }
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <div class="control" class:stepped={step}>
      {#if step}<Button
          icon={Minus}
          aria-label="{formatHours(step)} less"
          onclick={() => nudge(-step)}
        />{/if}
      <input
        {...control}
        {placeholder}
        inputmode={step ? 'text' : 'decimal'}
        autocomplete="off"
        bind:value
        onfocus={(event) => event.currentTarget.select()}
      />
      {#if step}<Button icon={Plus} aria-label="{formatHours(step)} more" onclick={() => nudge(step)} />{/if}
    </div>
  {/snippet}
</Field>

<style>
  .control {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .stepped input {
    text-align: center;
  }
</style>
