<script lang="ts">
  import TextField from '../kit/TextField.svelte';
  import type { FieldSpec } from './field-spec';
  import type { Form } from './form.svelte';

  const { form, field, hint, placeholder }: { form: Form; field: FieldSpec } & Partial<FieldSpec> = $props();
  const { type, inputmode } = $derived(field.codec);
</script>

<!-- An amount reads "1 h 15 min", which a keypad can replace but hardly edit. -->
<TextField
  label={field.label}
  hint={hint ?? field.hint}
  placeholder={placeholder ?? field.placeholder}
  error={form.errorOf(field)}
  {type}
  {inputmode}
  onfocus={(event) => inputmode && event.currentTarget.select()}
  bind:value={() => form.textOf(field), (text) => form.type(field, text)}
/>
