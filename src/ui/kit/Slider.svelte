<script lang="ts">
  interface Props {
    label: string;
    /** What the present position means, such as "Tiring". */
    text: string;
    min?: number;
    max: number;
    value: number;
    disabled?: boolean;
    /** Called at each step of a drag, with a whole number. */
    onslide: (value: number) => void;
  }

  const { label, text, min = 0, max, value, disabled, onslide }: Props = $props();
  const id = $props.id();
</script>

<div>
  <div class="cluster spread">
    <label class="label" for={id}>{label}</label>
    <span class="label answer" aria-hidden="true">{text}</span>
  </div>
  <input
    {id}
    type="range"
    {min}
    {max}
    {value}
    {disabled}
    aria-valuetext={text}
    oninput={(event) => onslide(event.currentTarget.valueAsNumber)}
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
