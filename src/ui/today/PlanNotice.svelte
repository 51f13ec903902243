<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import type { OutdatedBy } from '../../storage';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import { app } from '../state/app.svelte';
  import { planning, planToday } from '../state/planning.svelte';

  const CAUSES: Record<OutdatedBy, string> = {
    settings: 'Your settings have changed since this plan.',
    calendars: 'A calendar has changed since this plan.',
    log: 'Your log has changed since this plan.',
  };

  /** `drift` says how the day has left its plan. Changed facts come before it. */
  const { drift }: { drift?: string } = $props();
  const cause = $derived(app.outdatedBy.length > 0 ? CAUSES[app.outdatedBy[0]] : drift);
  // A change that is being planned for at this moment needs no notice, and one already shown should not flicker.
  let shownCause = $state<string>();
  $effect.pre(() => {
    if (!planning.running) shownCause = cause;
  });
</script>

{#if shownCause}
  <Notice tone="warn" icon={RefreshCw}>
    {shownCause}
    {#snippet actions()}<Button small onclick={planToday}>Plan again</Button>{/snippet}
  </Notice>
{/if}
