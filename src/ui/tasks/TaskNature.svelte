<script lang="ts">
  import { DRAINING, GOOD_FOR, TIRING } from '../../domain/human-terms';
  import Card from '../kit/Card.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import Section from '../kit/Section.svelte';
  import FormField from '../settings/forms/FormField.svelte';
  import type { Editing } from './editing';
  import LevelSlider from './LevelSlider.svelte';

  const { form, fields }: Editing = $props();
  const exact = $derived([
    fields.energy,
    fields.emotion,
    ...GOOD_FOR.map(({ key }) => fields[key]),
    fields.priority,
  ]);
  let open = $state(false);

  $effect(() => {
    if (exact.some((field) => form.errorOf(field))) open = true;
  });
</script>

<Section title="What it takes">
  <Card>
    <LevelSlider label="How tiring is it?" scale={TIRING} {form} field={fields.energy} />
    <LevelSlider label="How does it feel?" scale={DRAINING} {form} field={fields.emotion} />
  </Card>
</Section>

<Section title="What it is good for">
  <Card>
    {#each GOOD_FOR as { key, label, scale } (key)}
      <LevelSlider {label} {scale} {form} field={fields[key]} />
    {/each}
    <Disclosure summary="Exact numbers" bind:open>
      {#each exact as field (field)}<FormField {form} {field} />{/each}
    </Disclosure>
  </Card>
</Section>
