<script lang="ts">
  import { untrack } from 'svelte';
  import { formatHours } from '../../domain/hours';
  import { InputError } from '../../domain/input-error';
  import type { Project } from '../../domain/task';
  import { withMoreHours } from '../../domain/task-changes';
  import { PROJECT_HOURS } from '../../domain/task-fields';
  import { readHours } from '../../formats/duration';
  import HoursField from '../kit/HoursField.svelte';
  import { showToast } from '../kit/toast.svelte';
  import FormSheet from '../forms/FormSheet.svelte';
  import { app } from '../state/app.svelte';
  import { changeTasks } from './actions';

  const props: { project: Project; done: number; onclose: () => void } = $props();
  // The question goes, and its props with it, as soon as the answer is stored.
  const { project, done, onclose } = untrack(() => ({ ...props }));
  let text = $state(formatHours(project.todo ? 0.5 : Math.ceil(project.totalHours / 10)));

  async function add(): Promise<void> {
    const { hours, error = 'Must be more than 0.' } = readHours(text, PROJECT_HOURS - done);
    if (!hours) throw new InputError(`Still to do: ${error}`);
    await changeTasks((settings) => withMoreHours(settings, project.id, done, hours, app.today));
    showToast(`${project.name} has ${formatHours(hours)} to go.`);
  }
</script>

<FormSheet title={project.name} action="Plan it" onsubmit={add} {onclose}>
  <HoursField label="Still to do" step={project.todo ? 0.25 : 1} bind:value={text} />
</FormSheet>
