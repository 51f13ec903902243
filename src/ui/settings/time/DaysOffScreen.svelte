<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Day } from '../../../domain/day';
  import { daysIn } from '../../../domain/day-ranges';
  import { formatHours } from '../../../domain/hours';
  import type { Settings } from '../../../domain/settings';
  import Button from '../../kit/Button.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import { describeRange, formatCount } from '../../kit/format';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import Section from '../../kit/Section.svelte';
  import { attempt, showToast } from '../../kit/toast.svelte';
  import { changeChecked } from '../../forms/saving.svelte';
  import {
    exceptionsOf,
    withException,
    withoutException,
    type Exception,
  } from '../../../domain/day-exceptions';
  import ExceptionSheet from './ExceptionSheet.svelte';

  const { settings, today }: { settings: Settings; today: Day } = $props();
  const exceptions = $derived(exceptionsOf(settings));
  const coming = $derived(exceptions.filter(({ to }) => to >= today));
  const past = $derived(exceptions.filter(({ to }) => to < today).reverse());
  let adding = $state<'off' | 'hours'>();

  async function remove(exception: Exception): Promise<void> {
    await changeChecked((stored) => withoutException(stored, exception));
    showToast('Removed.', () => changeChecked((stored) => withException(stored, exception)));
  }
</script>

{#snippet rows(listed: Exception[])}
  {#each listed as exception (`${exception.from} ${exception.hours}`)}
    {@const title = describeRange(exception, today)}
    {@const { hours } = exception}
    <Row
      {title}
      detail={hours === undefined
        ? `${formatCount(daysIn(exception).length, 'day')} off`
        : `${formatHours(hours)} a day`}
    >
      {#snippet trailing()}
        <Button
          variant="quiet"
          icon={X}
          aria-label="Remove {title}"
          onclick={() => attempt(() => remove(exception))}
        />
      {/snippet}
    </Row>
  {/each}
{/snippet}

<Screen title="Days off" back={['settings']}>
  <Section
    title="Holidays"
    hint="Nothing is planned, nothing is owed afterwards, and deadlines plan around them."
  >
    <List>
      {@render rows(coming.filter(({ hours }) => hours === undefined))}
      <Row icon={Plus} title="Add days off" onclick={() => (adding = 'off')} />
    </List>
  </Section>
  <Section title="Shorter or longer days" hint="Your weekly minimums still hold.">
    <List>
      {@render rows(coming.filter(({ hours }) => hours !== undefined))}
      <Row icon={Plus} title="Set hours for a date" onclick={() => (adding = 'hours')} />
    </List>
  </Section>
  {#if past.length > 0}
    <Disclosure summary="Earlier"><List>{@render rows(past)}</List></Disclosure>
  {/if}
</Screen>

{#if adding}<ExceptionSheet kind={adding} {today} onclose={() => (adding = undefined)} />{/if}
