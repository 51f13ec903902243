<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import { findTask, type Settings } from '../../domain/settings';
  import type { TaskId } from '../../domain/task';
  import Card from '../kit/Card.svelte';
  import { showToast, toasts } from '../kit/toast.svelte';
  import { goBack } from '../state/route.svelte';
  import type { Change } from '../settings/forms/checked';
  import { Form } from '../settings/forms/form.svelte';
  import FormField from '../settings/forms/FormField.svelte';
  import Submittable from '../settings/forms/Submittable.svelte';
  import Warnings from '../settings/Warnings.svelte';
  import { taskFields } from './task-fields';
  import TaskColor from './TaskColor.svelte';
  import TaskNature from './TaskNature.svelte';
  import TaskProject from './TaskProject.svelte';
  import TaskTime from './TaskTime.svelte';

  /** `create` adds the task, if it is a new one. */
  const props: { settings: Settings; id: TaskId; create?: Change } = $props();
  const { id, create } = untrack(() => props);
  const fields = taskFields(id);
  const form = new Form(() => props.settings, Object.values(fields), create);
  const task = $derived(findTask(form.draft, id));
  let isSaved = false;

  async function save(): Promise<void> {
    if (isSaved) return;
    await form.save();
    isSaved = true;
    showToast(`${task?.name} is ${create ? 'added' : 'saved'}.`);
    goBack(['settings', 'tasks']);
  }

  // A toast from the screen before would lie over the Save button.
  onMount(toasts.dismiss);
  onDestroy(() => {
    // Archiving and deleting also leave the form, and have a toast of their own.
    if (form.isEdited && !isSaved && !toasts.current)
      showToast('You left without saving, so nothing was changed.');
  });
</script>

{#if task}
  <Submittable sticky action={create ? 'Add' : 'Save'} onsubmit={save}>
    <Card>
      <FormField {form} field={fields.name} />
      <TaskProject {form} {fields} {task} />
    </Card>
    <TaskTime {form} {fields} {task} />
    <Warnings settings={form.draft} task={id} />
    <TaskNature {form} {fields} {task} />
    <Card><TaskColor {form} {fields} {task} /></Card>
  </Submittable>
{/if}
