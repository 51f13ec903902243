<script lang="ts">
  import { findTask } from '../../domain/settings';
  import { app } from '../state/app.svelte';
  import CalendarsScreen from './calendars/CalendarsScreen.svelte';
  import BackupScreen from './data/BackupScreen.svelte';
  import FilesScreen from './files/FilesScreen.svelte';
  import Overview from './Overview.svelte';
  import AdvancedScreen from './planning/AdvancedScreen.svelte';
  import CautionScreen from './planning/CautionScreen.svelte';
  import NewTaskScreen from '../tasks/NewTaskScreen.svelte';
  import RankingScreen from '../tasks/RankingScreen.svelte';
  import TaskScreen from '../tasks/TaskScreen.svelte';
  import TasksScreen from '../tasks/TasksScreen.svelte';
  import DaysOffScreen from './time/DaysOffScreen.svelte';
  import HoursScreen from './time/HoursScreen.svelte';

  const { path }: { path: string[] } = $props();
  const [page, detail] = $derived(path);
  const { settings, today } = $derived(app);
  const task = $derived(findTask(settings, detail));
</script>

{#if page === 'tasks' && task}
  {#key task.id}<TaskScreen {settings} {today} {task} />{/key}
{:else if page === 'tasks'}
  <TasksScreen {settings} {today} />
{:else if page === 'new-task'}
  <NewTaskScreen {settings} {today} kind="task" />
{:else if page === 'new-project'}
  <NewTaskScreen {settings} {today} kind="project" isKey={detail === 'key'} />
{:else if page === 'ranking'}
  <RankingScreen {settings} />
{:else if page === 'hours'}
  <HoursScreen {settings} />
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
