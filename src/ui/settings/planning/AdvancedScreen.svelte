<script lang="ts">
  import type { Settings } from '../../../domain/settings';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import Section from '../../kit/Section.svelte';
  import type { FieldGroup } from '../../forms/field-spec';
  import FieldsSheet from '../../forms/FieldsSheet.svelte';
  import { AFTERNOON, MODEL_GROUPS, SOLVER } from './advanced-fields';
  import LpExport from './LpExport.svelte';

  const { settings }: { settings: Settings } = $props();
  let group = $state.raw<FieldGroup>();
</script>

{#snippet row(each: FieldGroup)}
  <Row title={each.title} detail={each.subtitle} onclick={() => (group = each)} />
{/snippet}

<Screen title="Advanced" back={['settings']}>
  <Section title="Model" hint="Each task’s own numbers are in its editor, under Exact numbers.">
    <List>
      {#each MODEL_GROUPS as each (each)}{@render row(each)}{/each}
      {#if settings.afternoon}{@render row(AFTERNOON)}{/if}
    </List>
  </Section>
  <Section title="Solver">
    <List>{@render row(SOLVER)}</List>
    <LpExport />
  </Section>
</Screen>

{#if group}<FieldsSheet {settings} {group} onclose={() => (group = undefined)} />{/if}
