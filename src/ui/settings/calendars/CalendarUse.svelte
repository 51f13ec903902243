<script lang="ts">
  import type { Settings } from '../../../domain/settings';
  import type { TaskId } from '../../../domain/task';
  import Select from '../../forms/Select.svelte';

  interface Props {
    settings: Settings;
    task: TaskId | undefined;
    onchange: (task: TaskId | undefined) => void;
  }

  const { settings, task, onchange }: Props = $props();
  const uses = $derived([
    { value: undefined, label: 'Busy time' },
    ...settings.tasks
      .filter(({ id, archived, todo }) => !(archived || todo) || id === task)
      .map((each) => ({ value: each.id, label: `Hours of ${each.name}` })),
  ]);
</script>

<Select
  label="Its events are"
  hint={task === undefined
    ? 'They come off the hours of their day.'
    : 'They are planned as this task, and count towards its minimum.'}
  options={uses}
  value={task}
  {onchange}
/>
