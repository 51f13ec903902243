<script lang="ts">
  import { untrack } from 'svelte';
  import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
  import { newTaskId, withTaskAdded } from '../../domain/new-task';
  import type { Plan } from '../../domain/plan';
  import { findTask, type Settings } from '../../domain/settings';
  import { possiblePredecessors, withKeyProject } from '../../domain/task-changes';
  import type { TaskKind } from '../../domain/task-kinds';
  import { readQuickAdd } from '../../formats/quick-add';
  import { LOCALE } from '../kit/format';
  import { showToast, toasts } from '../kit/toast.svelte';
  import { Form } from '../forms/form.svelte';
  import Submittable from '../forms/Submittable.svelte';
  import { app } from '../state/app.svelte';
  import { deleteTask, followTaskChange } from './actions';
  import { nearDay } from './due';
  import { taskFields } from './form-fields';
  import TaskFields from './TaskFields.svelte';

  interface Props {
    line: string;
    kind?: TaskKind;
    isKey?: boolean;
    formId: string;
    onclose: () => void;
  }

  const props: Props = $props();
  const id = newTaskId();
  const { today } = app;
  const dateParts = new Intl.DateTimeFormat(LOCALE).formatToParts(0).map(({ type }) => type);
  const isMonthFirst = dateParts.indexOf('month') < dateParts.indexOf('day');

  let kind = $state(untrack(() => props.kind));
  const projects = $derived(possiblePredecessors(app.settings, id));
  const asked = $derived(
    readQuickAdd(props.line, { today, weekStarts: app.settings.weekStarts, isMonthFirst, projects, kind }),
  );
  const fields = taskFields(id, today, true);
  const form = new Form(() => app.settings, fields, withAsked);

  function withAsked(settings: Settings): Settings {
    const added = withTaskAdded(settings, id, asked, today);
    return props.isKey && asked.kind === 'project' ? withKeyProject(added, id) : added;
  }

  // Once the user has corrected an amount, more typing must not take its field away.
  $effect(() => {
    if (fields.some((field) => field.only && form.isAnswered(field))) kind ??= asked.kind;
  });

  async function add(): Promise<void> {
    const task = findTask(form.draft, id);
    await form.save();
    props.onclose();
    const undo = (): Promise<void> => deleteTask(id);
    showToast(`${task?.name} is added.`, undo);
    await followTaskChange((plan?: Plan) => {
      const first = plan?.days.find(({ hours }) => hoursOf(hours, id) > HOURS_EPSILON);
      const outcome = first
        ? `${task?.todo ? 'is planned for' : 'starts'} ${nearDay(first.date, today)}`
        : 'is added, but is not in the plan yet';
      if (plan && toasts.current?.undo === undo) showToast(`${task?.name} ${outcome}.`, undo);
    });
  }
</script>

<Submittable id={props.formId} sticky action="Add" onsubmit={add}>
  <TaskFields {form} {fields} {id} {asked} onkind={(chosen) => (kind = chosen)} />
</Submittable>
