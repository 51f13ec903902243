<script lang="ts">
  import type { AfternoonScenarios } from '../../domain/settings';
  import Button from '../kit/Button.svelte';
  import { attempt } from '../kit/toast.svelte';
  import { afternoonLevels } from './afternoon-levels';
  import { reportEnergy } from './logging.svelte';
  import Question from './Question.svelte';

  const { afternoon }: { afternoon: AfternoonScenarios } = $props();
</script>

<Question title="How is your energy now?" hint="Check off what is done, then answer.">
  {#each afternoonLevels(afternoon.energyFactors) as level (level.energyFactor)}
    <Button small onclick={() => attempt(() => reportEnergy(level))}>{level.label}</Button>
  {/each}
</Question>
