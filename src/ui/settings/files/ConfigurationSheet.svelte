<script lang="ts">
  import type { Day } from '../../../domain/day';
  import type { Facts } from '../../../domain/facts';
  import type { Settings } from '../../../domain/settings';
  import { changesBetween, withConfiguration } from '../../../formats/imports';
  import { formatList } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';
  import { importChecked } from '../data/undoable';
  import { describeDailyHours } from '../time/describe-time';

  interface Props {
    facts: Facts;
    today: Day;
    imported: Settings;
    onclose: () => void;
  }

  const { facts, today, imported, onclose }: Props = $props();
  const merge = (stored: Facts): Facts => withConfiguration(stored, imported, today);
</script>

<FormSheet
  title="Import this configuration?"
  subtitle="It replaces your tasks, hours, days off and other settings. Your logged hours stay."
  action="Import"
  onsubmit={() => importChecked('The configuration is imported.', merge)}
  {onclose}
>
  <List>
    {#each changesBetween(facts, merge(facts)) as { title, names } (title)}
      <Row {title} detail={formatList(names)} />
    {/each}
    <Row title="Hours each day" detail={describeDailyHours(imported.budgets)} />
  </List>
</FormSheet>
