<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { WEEKDAYS, type Day } from '../../../domain/day';
  import type { Commitment, Settings } from '../../../domain/settings';
  import Disclosure from '../../kit/Disclosure.svelte';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import Section from '../../kit/Section.svelte';
  import CommitmentSheet from './CommitmentSheet.svelte';
  import { describeCommitment } from './describe-time';

  type Listed = Commitment & { index: number };

  const { settings, today }: { settings: Settings; today: Day } = $props();
  const startOf = ({ date, days = [], from }: Commitment): string =>
    `${date ?? WEEKDAYS.indexOf(days[0])} ${from}`;
  const all = $derived(
    (settings.commitments ?? [])
      .map((commitment, index): Listed => ({ ...commitment, index }))
      .sort((a, b) => startOf(a).localeCompare(startOf(b))),
  );
  const past = $derived(all.filter(({ date }) => date && date < today).reverse());
  let sheet = $state.raw<{ index?: number; weekly?: boolean }>();
</script>

{#snippet rows(listed: Listed[])}
  {#each listed as commitment (commitment.index)}
    <Row
      title={commitment.name}
      detail={describeCommitment(commitment, settings, today)}
      onclick={() => (sheet = { index: commitment.index })}
    />
  {/each}
{/snippet}

<Screen title="Commitments" subtitle="Allot plans around them." back={['settings']}>
  <Section title="Every week" hint="Part of your usual week. Your hours each day go in the time around them.">
    <List>
      {@render rows(all.filter(({ date }) => !date))}
      <Row icon={Plus} title="Add a weekly commitment" onclick={() => (sheet = { weekly: true })} />
    </List>
  </Section>
  <Section title="Once" hint="Busy time comes off that day’s hours.">
    <List>
      {@render rows(all.filter(({ date }) => date && date >= today))}
      <Row icon={Plus} title="Add one for a date" onclick={() => (sheet = {})} />
    </List>
  </Section>
  {#if past.length > 0}
    <Disclosure summary="Earlier"><List>{@render rows(past)}</List></Disclosure>
  {/if}
</Screen>

{#if sheet}<CommitmentSheet {...sheet} onclose={() => (sheet = undefined)} />{/if}
