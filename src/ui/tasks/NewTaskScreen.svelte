<script lang="ts">
  import type { Day } from '../../domain/day';
  import type { Settings } from '../../domain/settings';
  import { withKeyProject } from '../../domain/task-changes';
  import Screen from '../kit/Screen.svelte';
  import { newTaskId, withKind, withNewTask } from '../../domain/new-task';
  import TaskForm from './TaskForm.svelte';

  interface Props {
    settings: Settings;
    today: Day;
    kind: 'task' | 'project';
    /** The project takes the place of the key project. */
    isKey?: boolean;
  }

  const { settings, today, kind, isKey }: Props = $props();
  const id = newTaskId();

  function create(stored: Settings): Settings {
    const added = withNewTask(stored, today, { id });
    if (kind === 'task') return added;
    return isKey ? withKeyProject(withKind(added, id, kind, today), id) : withKind(added, id, kind, today);
  }
</script>

<Screen title="New {kind}" back={['settings', 'tasks']}>
  <TaskForm {settings} {id} {create} />
</Screen>
