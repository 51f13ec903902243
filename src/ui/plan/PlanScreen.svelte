<script lang="ts">
  import Screen, { focusTitle } from '../kit/Screen.svelte';
  import { app } from '../state/app.svelte';
  import PlanNotice from '../today/PlanNotice.svelte';
  import DayByDay from './DayByDay.svelte';
  import NoPlan from './NoPlan.svelte';
  import Overview from './Overview.svelte';
  import PlanningError from './PlanningError.svelte';
  import Sensitivity from './Sensitivity.svelte';
  import Shortfalls from './Shortfalls.svelte';
  import WhatIf from './what-if/WhatIf.svelte';

  const TITLES = new Map([
    ['day', 'Day by day'],
    ['shortfalls', 'What falls short'],
    ['what-if', 'What if'],
    ['sensitivity', 'What sways the plan'],
  ]);

  const { path }: { path: string[] } = $props();
  const page = $derived(TITLES.has(path[0]) ? path[0] : '');
  const plan = $derived(app.todaysPlan);
</script>

{#key page}
  <Screen title={TITLES.get(page) ?? 'Plan'} back={page ? ['plan'] : undefined}>
    <PlanningError />
    {#if !plan}
      <NoPlan />
    {:else if page === 'shortfalls'}
      <Shortfalls {plan} onfixed={focusTitle} />
    {:else if page === 'what-if'}
      <WhatIf {plan} />
    {:else if page === 'sensitivity'}
      <Sensitivity />
    {:else}
      <PlanNotice />
      {#if page === 'day'}<DayByDay {plan} date={path[1]} />{:else}<Overview {plan} />{/if}
    {/if}
  </Screen>
{/key}
