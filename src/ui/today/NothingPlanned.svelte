<script lang="ts">
  import Leaf from '@lucide/svelte/icons/leaf';
  import type { PlanDay } from '../../domain/plan';
  import { activeTasks } from '../../domain/settings';
  import EmptyState from '../kit/EmptyState.svelte';
  import { app } from '../state/app.svelte';

  const { day }: { day: PlanDay } = $props();

  const [title, text] = $derived.by(() => {
    if (app.settings.daysOff.includes(day.date))
      return ['A day off', 'There will be nothing to make up afterwards.'];
    if (activeTasks(app.settings).length === 0)
      return ['No tasks yet', 'Add a to-do, a habit or a project with the plus above.'];
    if (day.budget.hours === 0) return ['No free hours today', 'The other days are planned around it.'];
    return ['Nothing to do today', 'The day is yours.'];
  });
</script>

<EmptyState icon={Leaf} {title} {text} />
