<script lang="ts">
  import { findTask } from '../../domain/settings';
  import { app } from '../state/app.svelte';
  import { goBack, route } from '../state/route.svelte';
  import AddSheet from './AddSheet.svelte';
  import ArchiveScreen from './ArchiveScreen.svelte';
  import RankingScreen from './RankingScreen.svelte';
  import { KINDS } from './form-fields';
  import TaskScreen from './TaskScreen.svelte';
  import TasksScreen from './TasksScreen.svelte';

  // A task's id may be any word, so this tab's other pages cannot lie under `#/tasks/`.
  const [page, detail, role] = $derived(route.path);
  const { settings, today } = $derived(app);
  const task = $derived(page === 'tasks' ? findTask(settings, detail) : undefined);
</script>

{#if task}
  {#key task.id}<TaskScreen {settings} {today} {task} />{/key}
{:else if page === 'ranking'}
  <RankingScreen {settings} />
{:else if page === 'archive'}
  <ArchiveScreen {settings} />
{:else}
  <TasksScreen {settings} />
  {#if page === 'add'}
    {#key route.path}<AddSheet
        kind={KINDS.find(({ value }) => value === detail)?.value}
        isKey={role === 'key'}
        onclose={() => goBack(['tasks'])}
      />{/key}
  {/if}
{/if}
