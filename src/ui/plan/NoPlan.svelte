<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import Button from '../kit/Button.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import { formatCount } from '../kit/format';
  import { focusTitle } from '../kit/Screen.svelte';
  import { app } from '../state/app.svelte';
  import { planning, planToday } from '../state/planning.svelte';

  async function plan(): Promise<void> {
    if (await planToday()) focusTitle();
  }
</script>

<EmptyState
  icon={CalendarRange}
  title={app.plan ? 'A new day, a new plan' : 'No plan yet'}
  text="Planning today also lays out the next {formatCount(
    app.settings.horizon,
    'day',
  )}, from where you are now."
>
  <Button variant="primary" aria-busy={planning.running} onclick={plan}>Plan my day</Button>
</EmptyState>
