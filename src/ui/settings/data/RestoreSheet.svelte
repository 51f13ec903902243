<script lang="ts">
  import type { Facts } from '../../../domain/facts';
  import { formatHours, HOURS_EPSILON, hoursOf, sum } from '../../../domain/hours';
  import { activeTasks } from '../../../domain/settings';
  import type { Backup } from '../../../formats/backup';
  import { readFacts } from '../../../storage';
  import { requestPersistence } from '../../../storage/persistence';
  import { restore } from '../../../storage/replace';
  import { withDaysSince, type Snapshot } from '../../../storage/snapshots';
  import { describeInstant, formatCount } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';
  import Switch from '../../kit/Switch.svelte';
  import { showToast } from '../../kit/toast.svelte';
  import { refreshApp } from '../../state/app.svelte';
  import { live } from '../../state/live.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';
  import { undo } from './undoable';
  import { describeHistory } from './wording';

  const { source, onclose }: { source: Backup | Snapshot; onclose: () => void } = $props();
  const kind = $derived('day' in source ? 'snapshot' : 'backup');
  const savedAt = $derived('day' in source ? source.takenAt : source.savedAt);
  // Data that cannot be read is one of the reasons to restore.
  const here = live<{ facts?: Facts; isUnreadable?: true }>(() =>
    readFacts().then(
      (stored) => ({ facts: stored?.facts }),
      () => ({ isUnreadable: true }),
    ),
  );
  const facts = $derived(here.current?.facts);
  let keepsDaysSince = $state(true);
  const incoming = $derived(
    'day' in source && facts && keepsDaysSince ? withDaysSince(source, facts) : source.facts,
  );
  const hoursOnlyHere = $derived.by(() => {
    const saved = new Map(incoming.days.map(({ date, done }) => [date, done]));
    return sum(facts?.days ?? [], ({ date, done }) =>
      sum(Object.entries(done), ([id, hours]) => Math.max(0, hours - hoursOf(saved.get(date), id))),
    );
  });

  function describe({ settings, days, calendars }: Facts): string {
    const tasks = formatCount(activeTasks(settings).length, 'task');
    return [describeHistory(days), tasks, formatCount(calendars.length, 'calendar')].join(' · ');
  }

  async function replace(): Promise<void> {
    const [message, isGivingUp] = [`Your ${kind} is restored.`, here.current?.isUnreadable];
    await restore(incoming, new Date(), { savedAt: kind === 'backup' ? savedAt : undefined, isGivingUp });
    showToast(message, isGivingUp ? undefined : undo);
    void requestPersistence();
    await refreshApp();
  }
</script>

{#if here.current}
  <FormSheet
    title="Restore this {kind}?"
    subtitle="Saved {describeInstant(savedAt)}"
    action="Restore"
    onsubmit={replace}
    {onclose}
  >
    <List>
      <Row title="In the {kind}" detail={describe(source.facts)} />
      {#if facts}<Row title="On this device now" detail={describe(facts)} />{/if}
    </List>
    {#if facts && kind === 'snapshot'}
      <Switch label="Keep the hours logged since" bind:checked={keepsDaysSince} />
    {/if}
    {#if hoursOnlyHere > HOURS_EPSILON}
      <Notice tone="warn">
        <p>The {kind} lacks {formatHours(hoursOnlyHere)} that you logged on this device.</p>
      </Notice>
    {/if}
    {#if facts}
      <p class="small soft">It replaces what is here. You can undo it later, under Backup and restore.</p>
    {:else if here.current.isUnreadable}
      <p class="small soft">
        It replaces what is here, perhaps for good. To keep that, save a raw copy first.
      </p>
    {/if}
  </FormSheet>
{/if}
