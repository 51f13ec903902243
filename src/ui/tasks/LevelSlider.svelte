<script lang="ts">
  import { levelOf, type Scale } from '../../domain/human-terms';

  interface Props {
    label: string;
    scale: Scale;
    value: number;
    onchange: (value: number) => void;
  }

  const { label, scale, value, onchange }: Props = $props();
  const id = $props.id();
  const level = $derived(levelOf(scale, value));
</script>

<div>
  <div class="cluster spread">
    <label class="label" for={id}>{label}</label>
    <span class="label answer" aria-hidden="true">{level.label}</span>
  </div>
  <input
    {id}
    type="range"
    max={scale.length - 1}
    value={scale.indexOf(level)}
    aria-valuetext={level.label}
    oninput={(event) => onchange(scale[event.currentTarget.valueAsNumber].value)}
  />
</div>

<style>
  .answer {
    color: var(--accent);
  }

  input {
    display: block;
    width: 100%;
    height: var(--target);
    margin-block: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
    border-radius: var(--radius-sm);
    outline-offset: -6px;
    cursor: pointer;
    touch-action: pan-y;
  }
</style>
