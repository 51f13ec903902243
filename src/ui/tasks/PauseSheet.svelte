<script lang="ts">
  import { untrack } from 'svelte';
  import type { Day } from '../../domain/day';
  import type { Task } from '../../domain/task';
  import { withPause } from '../../domain/task-changes';
  import { readDay, readRange } from '../forms/codecs';
  import TextField from '../kit/TextField.svelte';
  import { showToast } from '../kit/toast.svelte';
  import FormSheet from '../forms/FormSheet.svelte';
  import { changeTasks } from './actions';

  const { task, today, onclose }: { task: Task; today: Day; onclose: () => void } = $props();
  let first = $state(untrack(() => today));
  let last = $state('');

  async function pause(): Promise<void> {
    const range = last ? readRange(first, last) : { from: readDay('First day', first) };
    await changeTasks((stored) => withPause(stored, task.id, range));
    showToast(`The pause of ${task.name} is saved.`);
  }
</script>

<FormSheet title="Pause {task.name}" action="Pause" onsubmit={pause} {onclose}>
  <TextField label="First day" type="date" bind:value={first} />
  <TextField
    label="Last day"
    type="date"
    hint="Leave it empty to pause until you resume."
    bind:value={last}
  />
</FormSheet>
