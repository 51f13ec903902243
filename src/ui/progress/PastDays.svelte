<script lang="ts">
  import { addDays, daysBetween, daysFrom } from '../../domain/day';
  import type { Facts } from '../../domain/facts';

  import { InputError } from '../../domain/input-error';
  import { readDay } from '../forms/codecs';
  import Button from '../kit/Button.svelte';

  import List from '../kit/List.svelte';

  import TextField from '../kit/TextField.svelte';

  import FormSheet from '../forms/FormSheet.svelte';
  import { app } from '../state/app.svelte';
  import { navigate } from '../state/route.svelte';

  import { firstDayOf, loggedDays } from '../../insight/history/logged-days';
  import PastDay from './PastDay.svelte';

  const DAYS_AT_A_TIME = 21;

  const { facts }: { facts: Facts } = $props();
  const { today } = $derived(app);
  const lived = $derived(Math.max(1, daysBetween(firstDayOf(facts, today), today)));
  let wanted = $state(DAYS_AT_A_TIME);
  const count = $derived(Math.min(wanted, lived));
  const days = $derived(loggedDays(facts.days, app.plan, daysFrom(addDays(today, -count), count)).reverse());

  let isChoosing = $state(false);
  let chosen = $state('');

  function openChosen(): void {
    const date = readDay('Date', chosen);
    if (date > today) throw new InputError('Date: That day has not come yet.');
    navigate(['progress', 'day', date]);
  }
</script>

<div><Button small onclick={() => (isChoosing = true)}>Go to a date</Button></div>
<List label="Days, latest first">
  {#each days as day (day.date)}
    <PastDay {day} history={facts.days} />{/each}
</List>
{#if count < lived}<Button variant="quiet" onclick={() => (wanted += DAYS_AT_A_TIME)}>
    Earlier days
  </Button>{/if}

{#if isChoosing}
  <FormSheet title="Go to a date" action="Open" onsubmit={openChosen} onclose={() => (isChoosing = false)}>
    <TextField label="Date" type="date" max={today} bind:value={chosen} />
  </FormSheet>
{/if}
