<script lang="ts">
  import { levelOf, type Scale } from '../../domain/human-terms';
  import { valueOf, type FieldSpec } from '../settings/forms/field-spec';
  import type { Form } from '../settings/forms/form.svelte';

  const { label, scale, form, field }: { label: string; scale: Scale; form: Form; field: FieldSpec } =
    $props();
  const id = $props.id();
  const level = $derived(levelOf(scale, valueOf(form.draft, field) as number));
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
    oninput={(event) => form.type(field, String(scale[event.currentTarget.valueAsNumber].value))}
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
