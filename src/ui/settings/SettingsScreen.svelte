<script lang="ts">
  import { app } from '../state/app.svelte';
  import CalendarsScreen from './calendars/CalendarsScreen.svelte';
  import BackupScreen from './data/BackupScreen.svelte';
  import FilesScreen from './files/FilesScreen.svelte';
  import Overview from './Overview.svelte';
  import AdvancedScreen from './planning/AdvancedScreen.svelte';
  import CautionScreen from './planning/CautionScreen.svelte';
  import CommitmentsScreen from './time/CommitmentsScreen.svelte';
  import DaysOffScreen from './time/DaysOffScreen.svelte';
  import HoursScreen from './time/HoursScreen.svelte';

  const { path }: { path: string[] } = $props();
  const [page] = $derived(path);
  const { settings, today } = $derived(app);
</script>

{#if page === 'hours'}
  <HoursScreen {settings} />
{:else if page === 'commitments'}
  <CommitmentsScreen {settings} {today} />
{:else if page === 'days-off'}
  <DaysOffScreen {settings} {today} />
{:else if page === 'calendars'}
  <CalendarsScreen {settings} {today} />
{:else if page === 'caution'}
  <CautionScreen {settings} />
{:else if page === 'backup'}
  <BackupScreen />
{:else if page === 'files'}
  <FilesScreen {settings} {today} />
{:else if page === 'advanced'}
  <AdvancedScreen {settings} />
{:else}
  <Overview {settings} {today} />
{/if}
