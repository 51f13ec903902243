<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { Settings } from '../../domain/settings';
  import type { FieldGroup } from './field-spec';
  import { Form } from './form.svelte';
  import FormField from './FormField.svelte';
  import FormSheet from './FormSheet.svelte';

  interface Props {
    settings: Settings;
    group: FieldGroup;
    onclose: () => void;
    /** Says what the values mean as they are typed. */
    meaning?: Snippet<[draft: Settings]>;
  }

  const { settings, group, onclose, meaning }: Props = $props();
  const { title, subtitle, fields, stacked } = untrack(() => group);
  const form = new Form(() => settings, fields);
</script>

<FormSheet {title} {subtitle} {onclose} onsubmit={() => form.save()}>
  <div class={stacked ? 'stack' : 'columns'}>
    {#each fields as field (field)}<FormField {form} {field} />{/each}
  </div>
  {@render meaning?.(form.draft)}
</FormSheet>
