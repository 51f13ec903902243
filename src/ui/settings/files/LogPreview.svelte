<script lang="ts">
  import type { Day } from '../../../domain/day';
  import { formatHours, sum } from '../../../domain/hours';
  import { findTask, type Settings } from '../../../domain/settings';
  import type { HoursChange } from '../../../formats/log';
  import { describeRange, formatCount, formatDay } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';

  const EXAMPLES = 3;

  const { settings, today, changes }: { settings: Settings; today: Day; changes: HoursChange[] } = $props();
  const totals = $derived(
    settings.tasks
      .map((task) => ({ task, own: changes.filter((change) => change.task === task.id) }))
      .filter(({ own }) => own.length > 0),
  );
  const replaced = $derived(changes.filter(({ before }) => before > 0));
  const future = $derived(changes.filter(({ date }) => date > today));

  function describeNet(own: HoursChange[]): string {
    const net = sum(own, ({ before, after }) => after - before);
    return `${net < 0 ? '−' : '+'}${formatHours(Math.abs(net))}`;
  }
</script>

{#if changes.length === 0}
  <Notice><p>There is nothing new in this file for your history.</p></Notice>
{:else}
  <p class="label">{describeRange({ from: changes[0].date, to: changes.at(-1)?.date }, today)}</p>
  <List label="Hours to import">
    {#each totals as { task, own } (task.id)}
      <Row
        title={task.name}
        color={task.color}
        detail={task.doneHours > 0 ? `On top of ${formatHours(task.doneHours)} done before Allot` : undefined}
        value={describeNet(own)}
      />
    {/each}
  </List>
{/if}
{#if replaced.length > 0}
  <Notice tone="warn" title="The file replaces {formatCount(replaced.length, 'amount')} that you logged">
    {#each replaced.slice(0, EXAMPLES) as { date, task, before, after } (date + task)}
      <p>
        {findTask(settings, task)?.name}, {formatDay(date, 'short', today)}: {formatHours(before)} becomes {formatHours(
          after,
        )}.
      </p>
    {/each}
    {#if replaced.length > EXAMPLES}<p>And {replaced.length - EXAMPLES} more.</p>{/if}
  </Notice>
{/if}
{#if future.length > 0}
  <Notice tone="warn">
    <p>
      Some hours are dated after today, from {formatDay(future[0].date, 'long', today)}. They count as done
      when their day comes.
    </p>
  </Notice>
{/if}
