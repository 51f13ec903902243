<script lang="ts">
  import type { Day } from '../../domain/day';
  import type { Plan } from '../../domain/plan';
  import type { Task } from '../../domain/task';
  import { describeExplanation } from '../../insight/reasons/explanation';
  import { formatDate } from '../kit/format';
  import { app } from '../state/app.svelte';
  import { createJob } from '../state/job.svelte';
  import { withFacts } from '../state/with-facts';

  const { task, date, plan }: { task: Task; date: Day; plan: Plan } = $props();
  const explaining = createJob('explain');

  $effect(() => {
    const question = { plan, task: task.id, date };
    withFacts((facts) => explaining.start({ facts, ...question }));
  });
</script>

<p aria-live="polite" class:soft={!explaining.result} data-explained={Boolean(explaining.result)}>
  {explaining.result
    ? describeExplanation(explaining.result, app.settings, formatDate)
    : (explaining.error ?? 'Working it out…')}
</p>

<style>
  p {
    /* Room for a usual answer, so that the sheet does not jump when it arrives. */
    min-height: 3lh;
  }
</style>
