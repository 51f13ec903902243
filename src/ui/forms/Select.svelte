<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Field from '../kit/Field.svelte';

  interface Props {
    label: string;
    options: readonly { value: Value; label: string }[];
    value: Value;
    hint?: string;
    error?: string;
    onchange: (value: Value) => void;
  }

  const { label, options, value, hint, error, onchange }: Props = $props();
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <div>
      <select
        {...control}
        value={options.findIndex((option) => option.value === value)}
        onchange={(event) => onchange(options[event.currentTarget.selectedIndex].value)}
      >
        {#each options as option, index (index)}<option value={index}>{option.label}</option>{/each}
      </select><span><ChevronDown size={18} /></span>
    </div>
  {/snippet}
</Field>

<style>
  div {
    position: relative;
  }

  select {
    padding-right: 40px;
    appearance: none;
    text-overflow: ellipsis;
  }

  span {
    position: absolute;
    inset: 0 var(--space-3) 0 auto;
    display: flex;
    align-items: center;
    color: var(--ink-soft);
    pointer-events: none;
  }
</style>
