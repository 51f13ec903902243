<script lang="ts">
  import type { Settings } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import Button from '../kit/Button.svelte';
  import List from '../kit/List.svelte';
  import Screen from '../kit/Screen.svelte';
  import Section from '../kit/Section.svelte';
  import TaskRows from './TaskRows.svelte';

  const AT_A_TIME = 30;

  const { settings }: { settings: Settings } = $props();
  const endOf = ({ finished, pauses }: Task): string => finished ?? pauses.at(-1)?.from ?? '';
  const archived = $derived(
    settings.tasks.filter((task) => task.archived).sort((a, b) => endOf(b).localeCompare(endOf(a))),
  );
  const lasting = $derived(archived.filter(({ todo }) => !todo));
  const todos = $derived(archived.filter(({ todo }) => todo));
  let wanted = $state(AT_A_TIME);
</script>

<Screen title="Finished and archived" subtitle="Open one to bring it back." back={['tasks']}>
  {#if lasting.length > 0}
    <Section title="Habits and projects"><List><TaskRows tasks={lasting} /></List></Section>
  {/if}
  {#if todos.length > 0}
    <Section title="To-dos"><List><TaskRows tasks={todos.slice(0, wanted)} /></List></Section>
  {/if}
  {#if todos.length > wanted}
    <Button variant="quiet" onclick={() => (wanted += AT_A_TIME)}>Earlier to-dos</Button>
  {/if}
</Screen>
