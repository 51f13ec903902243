<script lang="ts">
  import Archive from '@lucide/svelte/icons/archive';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import Plus from '@lucide/svelte/icons/plus';
  import { activeTasks, findTask, keyProjectOf, type Settings } from '../../domain/settings';
  import type { Task, TaskId } from '../../domain/task';
  import { withKeyProject } from '../../domain/task-changes';
  import { kindOf, type TaskKind } from '../../domain/task-kinds';
  import { InstantChanges } from '../forms/saving.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import Screen from '../kit/Screen.svelte';
  import Section from '../kit/Section.svelte';
  import Select from '../forms/Select.svelte';
  import Warnings from '../settings/Warnings.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { changeTasks } from './actions';
  import QuickAdd from './QuickAdd.svelte';
  import TaskRows from './TaskRows.svelte';

  /** Any more would push habits and projects out of reach. */
  const TODOS_AT_FIRST = 5;
  const NEVER = '9999';

  const { settings }: { settings: Settings } = $props();
  const changes = new InstantChanges(changeTasks);
  const open = $derived(activeTasks(settings));
  const ofKind = (kind: TaskKind): Task[] => open.filter((task) => kindOf(task) === kind);
  const todos = $derived(
    ofKind('todo').sort((a, b) => (a.deadline ?? NEVER).localeCompare(b.deadline ?? NEVER)),
  );
  const projects = $derived(ofKind('project'));
  const lastKey = $derived(findTask(settings, settings.keyProject));
  let showsAll = $state(false);

  const chooseKey = (id: TaskId | undefined): Promise<void> =>
    changes.save((stored) => withKeyProject(stored, id));
</script>

<Screen title="Tasks">
  {#snippet actions()}<QuickAdd />{/snippet}

  {#if lastKey?.finished}
    <Section title="{lastKey.name} is finished. What’s next?">
      <List>
        {#each projects as { id, name, color } (id)}
          <Row title={name} detail="Make it the key project" {color} onclick={() => chooseKey(id)} />
        {/each}
        <Row title="Add a new key project" icon={Plus} href={hrefOf('add', 'project', 'key')} />
      </List>
      <Button variant="quiet" onclick={() => chooseKey(undefined)}>Nothing big for now</Button>
    </Section>
  {/if}

  <Section title="To-dos">
    {#snippet aside()}
      {#if todos.length > TODOS_AT_FIRST}
        <Button variant="quiet" small aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${todos.length}`}
        </Button>
      {/if}
    {/snippet}
    <List>
      <TaskRows tasks={showsAll ? todos : todos.slice(0, TODOS_AT_FIRST)} />
      <Row icon={Plus} title="Add a to-do" href={hrefOf('add', 'todo')} />
    </List>
  </Section>

  <Section title="Projects">
    <List>
      <TaskRows tasks={projects} />
      <Row icon={Plus} title="Add a project" href={hrefOf('add', 'project')} />
    </List>
  </Section>

  <Section title="Habits">
    <List>
      <TaskRows tasks={ofKind('habit')} />
      <Row icon={Plus} title="Add a habit" href={hrefOf('add', 'habit')} />
    </List>
  </Section>

  <Warnings {settings} />

  <Section title="What matters">
    {#if projects.length > 0}
      <Card>
        {#key changes.failures}
          <Select
            label="Key project"
            hint="The one that weighs on you most. Allot expects your days to get lighter as it advances."
            options={[
              ...projects.map(({ id, name }) => ({ value: id, label: name })),
              { value: undefined, label: 'None' },
            ]}
            value={keyProjectOf(settings)?.id}
            onchange={chooseKey}
          />
        {/key}
      </Card>
    {/if}
    <List><Row icon={ListOrdered} title="Rank what matters" href={hrefOf('ranking')} /></List>
  </Section>

  {#if open.length < settings.tasks.length}
    <List><Row icon={Archive} title="Finished and archived" href={hrefOf('archive')} /></List>
  {/if}
</Screen>
