<script lang="ts" generics="Value">
  interface Props {
    label: string;
    options: readonly { value: Value; label: string; detail: string }[];
    value: Value | undefined;
    onchange: (value: Value) => void;
  }

  const { label, options, value, onchange }: Props = $props();
  const name = $props.id();
</script>

<fieldset>
  <legend class="label">{label}</legend>
  {#each options as option (option.value)}
    <label>
      <input type="radio" {name} checked={option.value === value} onchange={() => onchange(option.value)} />
      <strong>{option.label}</strong>
      <span class="small soft">{option.detail}</span>
    </label>
  {/each}
</fieldset>

<style>
  label {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0 var(--space-3);
    margin-top: var(--space-2);
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius-sm);
    background: var(--surface);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    width: 1.125rem;
    height: 1.125rem;
  }

  span {
    grid-column: 2;
  }
</style>
