<script lang="ts">
  import type { Component } from 'svelte';
  import { app } from '../state/app.svelte';
  import { route } from '../state/route.svelte';
  import TodayScreen from '../today/TodayScreen.svelte';
  import Lazy from './Lazy.svelte';
  import ScreenFault from './ScreenFault.svelte';
  import TabBar from './TabBar.svelte';

  const screens = import.meta.glob<{ default: Component<{ path: string[] }> }>([
    '../tasks/TasksTab.svelte',
    '../plan/PlanScreen.svelte',
    '../progress/ProgressScreen.svelte',
    '../settings/SettingsScreen.svelte',
  ]);

  const TASK_PAGES = ['add', 'ranking', 'archive'];

  const tab = $derived(TASK_PAGES.includes(route.path[0]) ? 'tasks' : route.path[0]);
  const load = $derived(Object.entries(screens).find(([file]) => file.startsWith(`../${tab}/`))?.[1]);
</script>

{#key load}
  <svelte:boundary onerror={(error) => reportError(error)}>
    {#if load}
      <Lazy {load} props={{ path: route.path.slice(1) }} />
    {:else}
      <!-- Whatever was open or half typed belongs to the day that has ended. -->
      {#key app.today}<TodayScreen />{/key}
    {/if}
    {#snippet failed(error, reset)}<ScreenFault {error} onretry={reset} />{/snippet}
  </svelte:boundary>
{/key}
<TabBar current={load ? tab : 'today'} />
