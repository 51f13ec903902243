<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { PALETTE_NAMES, taskColor } from '../kit/palette';

  const { label, value, onchange }: { label: string; value: number; onchange: (color: number) => void } =
    $props();
  const group = $props.id();
</script>

<fieldset>
  <legend class="label">{label}</legend>
  <div>
    {#each PALETTE_NAMES as name, color (name)}
      {@const checked = value % PALETTE_NAMES.length === color}
      <label>
        <input
          class="overlay-input"
          type="radio"
          name={group}
          aria-label={name}
          {checked}
          onchange={() => onchange(color)}
        />
        <span style:background={taskColor(color)}>
          {#if checked}<Check size={18} />{/if}
        </span>
      </label>
    {/each}
  </div>
</fieldset>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(44px, 16%), 1fr));
  }

  label,
  span {
    display: grid;
    place-items: center;
  }

  label {
    position: relative;
    height: 44px;
  }

  span {
    width: 30px;
    height: 30px;
    border-radius: var(--radius-full);
    color: var(--on-task);
  }

  :focus-visible + span {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
</style>
