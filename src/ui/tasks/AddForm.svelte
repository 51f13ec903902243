<script lang="ts">
  import { untrack } from 'svelte';
  import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
  import { newTaskId, withTaskAdded } from '../../domain/new-task';
  import { findTask, type Settings } from '../../domain/settings';
  import { possiblePredecessors, withKeyProject } from '../../domain/task-changes';
  import type { TaskKind } from '../../domain/task-kinds';
  import { readEvent, readQuickAdd } from '../../formats/quick-add';
  import { LOCALE } from '../kit/format';
  import { showToast, toasts } from '../kit/toast.svelte';
  import { Form } from '../forms/form.svelte';
  import Submittable from '../forms/Submittable.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import CommitmentForm from '../settings/time/CommitmentForm.svelte';
  import { app, refreshApp } from '../state/app.svelte';
  import { planToday } from '../state/planning.svelte';
  import { deleteTask } from './actions';
  import { nearDay } from './due';
  import { isOfOneKind, KINDS, taskFields } from './form-fields';
  import TaskFields from './TaskFields.svelte';

  interface Props {
    line: string;
    kind?: TaskKind;
    isKey?: boolean;
    formId: string;
    onclose: () => void;
  }

  type Choice = TaskKind | 'event';
  const CHOICES: { value: Choice; label: string }[] = [...KINDS, { value: 'event', label: 'Event' }];

  const props: Props = $props();
  const id = newTaskId();
  const { today } = app;
  const dateParts = new Intl.DateTimeFormat(LOCALE).formatToParts(0).map(({ type }) => type);
  const isMonthFirst = dateParts.indexOf('month') < dateParts.indexOf('day');

  let chosen = $state<Choice | undefined>(untrack(() => props.kind));
  const reckoning = $derived({ today, weekStarts: app.settings.weekStarts, isMonthFirst });
  const projects = $derived(possiblePredecessors(app.settings, id));
  const asked = $derived(
    readQuickAdd(props.line, { ...reckoning, projects, kind: chosen === 'event' ? undefined : chosen }),
  );
  const event = $derived(readEvent(props.line, reckoning));
  const choice = $derived(chosen ?? (event.isFixed ? 'event' : asked.kind));
  const fields = taskFields(id, today, true);
  const form = new Form(() => app.settings, fields, withAsked);

  function withAsked(settings: Settings): Settings {
    const added = withTaskAdded(settings, id, asked, today);
    return props.isKey && asked.kind === 'project' ? withKeyProject(added, id) : added;
  }

  // Once the user has corrected an amount, more typing must not take its field away.
  $effect(() => {
    if (fields.some((field) => field.only && form.isAnswered(field))) chosen ??= asked.kind;
  });

  function choose(value: Choice): void {
    form.forget(fields.filter(isOfOneKind));
    chosen = value;
  }

  async function add(): Promise<void> {
    const task = findTask(form.draft, id);
    await form.save();
    props.onclose();
    const undo = (): Promise<void> => deleteTask(id);
    showToast(`${task?.name} is added.`, undo);
    void planToday().then((plan) => {
      const first = plan?.days.find(({ hours }) => hoursOf(hours, id) > HOURS_EPSILON)?.date;
      const isLate = first && task?.deadline && first > task.deadline;
      const outcome = first
        ? `${task?.todo ? 'is planned for' : 'starts'} ${nearDay(first, today)}${isLate ? ', after it is due' : ''}`
        : 'is added, but is not in the plan yet';
      if (plan && toasts.current?.undo === undo) showToast(`${task?.name} ${outcome}.`, undo);
    });
    await refreshApp();
  }
</script>

<div class="stack">
  <Segmented label="Kind" hideLabel options={CHOICES} value={choice} onchange={choose} />
  {#if choice === 'event'}
    <CommitmentForm asked={event.fields} formId={props.formId} action="Add" onclose={props.onclose} />
  {:else}
    <Submittable id={props.formId} sticky action="Add" onsubmit={add}>
      <TaskFields {form} {fields} {id} {asked} />
    </Submittable>
  {/if}
</div>
