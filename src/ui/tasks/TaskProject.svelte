<script lang="ts">
  import { isProject } from '../../domain/task';
  import { withKind } from '../../domain/new-task';
  import { app } from '../state/app.svelte';
  import Switch from '../kit/Switch.svelte';
  import FormField from '../settings/forms/FormField.svelte';
  import type { Editing } from './editing';

  const { form, fields, task }: Editing = $props();

  function setProject(hasEnd: boolean): void {
    const { id } = task;
    form.forget([fields.totalHours, fields.doneHours, fields.deadline]);
    form.choose('project', (settings) => withKind(settings, id, hasEnd ? 'project' : 'habit', app.today));
  }
</script>

<Switch
  label="This is a project"
  hint="It has an end, such as a thesis or an application."
  checked={isProject(task)}
  onchange={setProject}
/>
{#if isProject(task)}
  <div class="columns">
    <FormField {form} field={fields.totalHours} />
    <FormField {form} field={fields.doneHours} />
  </div>
  <FormField {form} field={fields.deadline} />
{/if}
