<script lang="ts">
  import { formatHours, roughHours, type HoursByTask } from '../../domain/hours';
  import type { RecoveryOutcome } from '../../domain/plan';
  import { lostHours } from '../../insight/what-if/plan-differences';
  import { nameOf } from '../../insight/reasons/wording';
  import { formatList, formatPercent } from '../kit/format';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import { app } from '../state/app.svelte';

  const { recovery }: { recovery: RecoveryOutcome[] } = $props();

  const isAnyDropped = $derived(recovery.some(({ dropped }) => lostHours(dropped, {}).length > 0));

  function describeDrop(dropped: HoursByTask): string {
    const parts = lostHours(dropped, {}).map(
      ({ task, hours }) => `${roughHours(hours)} of ${nameOf(app.settings, task)}`,
    );
    return parts.length > 0 ? `Drop ${formatList(parts)}` : 'Everything still fits';
  }
</script>

<p>
  This day asks a lot of you, so leave some time to recover. {isAnyDropped
    ? 'The longer it takes, the more gives way.'
    : 'The plan has room for all of it.'}
</p>
<List label="Recovery">
  {#each recovery as { hours, probability, dropped }, index (index)}
    <Row
      title="{formatHours(hours)} to recover"
      detail={isAnyDropped ? describeDrop(dropped) : undefined}
      value="{formatPercent(probability)} likely"
    />
  {/each}
</List>
