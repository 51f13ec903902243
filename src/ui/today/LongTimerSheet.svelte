<script lang="ts">
  import { HOURS_IN_A_DAY, formatHours } from '../../domain/hours';
  import type { Task } from '../../domain/task';
  import type { Timer } from '../../domain/timer';
  import Button from '../kit/Button.svelte';
  import Sheet from '../kit/Sheet.svelte';
  import { attempt } from '../kit/toast.svelte';
  import AmountForm from './AmountForm.svelte';

  interface Props {
    timer: Timer;
    task: Task;
    timed: number;
    onlog: (hours: number) => Promise<void>;
    onclose: () => void;
  }

  const { timer, task, timed, onlog, onclose }: Props = $props();
</script>

<Sheet
  title="Was the timer left on?"
  subtitle="It ran for {formatHours(timed)}, and {formatHours(timer.plannedHours)} was planned."
  {onclose}
>
  <AmountForm
    label="Time spent on {task.name}"
    hours={timer.plannedHours}
    most={Math.min(timed, HOURS_IN_A_DAY)}
    onsave={onlog}
  />
  <div class="columns">
    {#if timed < HOURS_IN_A_DAY}<Button small onclick={() => attempt(() => onlog(timed))}>
        Log all of it
      </Button>{/if}
    <Button small onclick={() => attempt(() => onlog(0))}>Log nothing</Button>
  </div>
</Sheet>
