<script lang="ts">
  import { hoursOf } from '../../domain/hours';
  import type { Task } from '../../domain/task';
  import Sheet from '../kit/Sheet.svelte';
  import { app } from '../state/app.svelte';
  import AmountForm from './AmountForm.svelte';
  import { logHours } from './logging.svelte';

  const { task, onclose }: { task: Task; onclose: () => void } = $props();
</script>

<Sheet title={task.name} {onclose}>
  <AmountForm
    label="Done today, in all"
    hours={hoursOf(app.todaysRecord.done, task.id)}
    onsave={(hours) => logHours(app.today, task, hours).then(onclose)}
  />
</Sheet>
