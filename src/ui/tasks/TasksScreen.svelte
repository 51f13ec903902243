<script lang="ts">
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Day } from '../../domain/day';
  import { activeTasks, keyProjectOf, type Settings } from '../../domain/settings';
  import { isProject, type Task } from '../../domain/task';
  import { withKeyProject } from '../../domain/task-changes';
  import Card from '../kit/Card.svelte';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import Screen from '../kit/Screen.svelte';
  import Section from '../kit/Section.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { InstantChanges } from '../settings/forms/instant.svelte';
  import Select from '../settings/forms/Select.svelte';
  import Warnings from '../settings/Warnings.svelte';
  import { describeTask } from './describe-task';

  const { settings, today }: { settings: Settings; today: Day } = $props();
  const changes = new InstantChanges();
  const projects = $derived(activeTasks(settings).filter(isProject));
  const archived = $derived(settings.tasks.filter((task) => task.archived));
</script>

{#snippet rows(tasks: Task[])}
  {#each tasks as task (task.id)}
    <Row
      title={task.name}
      detail={task.archived ? undefined : describeTask(task, today)}
      color={task.color}
      href={hrefOf('settings', 'tasks', task.id)}
    />
  {/each}
{/snippet}

<Screen title="Tasks and projects" back={['settings']}>
  <Section title="Projects">
    <List>
      {@render rows(projects)}
      <Row icon={Plus} title="Add a project" href={hrefOf('settings', 'new-project')} />
    </List>
  </Section>

  <Section title="Tasks">
    <List>
      {@render rows(activeTasks(settings).filter((task) => !isProject(task)))}
      <Row icon={Plus} title="Add a task" href={hrefOf('settings', 'new-task')} />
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
            onchange={(id) => changes.save((stored) => withKeyProject(stored, id))}
          />
        {/key}
      </Card>
    {/if}
    <List><Row icon={ListOrdered} title="Rank what matters" href={hrefOf('settings', 'ranking')} /></List>
  </Section>

  {#if archived.length > 0}
    <Section title="Archived"><List>{@render rows(archived)}</List></Section>
  {/if}
</Screen>
