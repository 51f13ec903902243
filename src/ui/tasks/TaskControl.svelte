<script lang="ts">
  import { levelOf } from '../../domain/human-terms';
  import { findTask } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import { possiblePredecessors } from '../../domain/task-changes';
  import Slider from '../kit/Slider.svelte';
  import { valueOf } from '../forms/field-spec';
  import type { Form } from '../forms/form.svelte';
  import FormField from '../forms/FormField.svelte';
  import Select from '../forms/Select.svelte';
  import WeekdayPicker from '../forms/WeekdayPicker.svelte';
  import ColorField from './ColorField.svelte';
  import { describeOften } from './describe-task';
  import type { TaskField } from './form-fields';
  import TimesField from './TimesField.svelte';

  /** `task` has the edits so far. */
  const { form, field, task }: { form: Form; field: TaskField; task: Task } = $props();
  const { label, control, scale } = $derived(field);
  const error = $derived(form.errorOf(field));
  const onchange = (value: unknown): void => form.set(field, value);

  function predecessors(): { value: string | undefined; label: string }[] {
    const open: Task[] = possiblePredecessors(form.draft, task.id);
    const chosen = findTask(form.draft, task.after);
    return [
      { value: undefined, label: 'Nothing' },
      ...(chosen && !open.includes(chosen) ? [chosen, ...open] : open).map(({ id, name }) => ({
        value: id,
        label: name,
      })),
    ];
  }
</script>

{#if control === 'often'}
  <Select
    {label}
    options={[
      ...task.days.map((_, index) => ({ value: index + 1, label: describeOften(index + 1) })),
      { value: undefined, label: 'By the week' },
    ]}
    value={valueOf(form.draft, field)}
    {onchange}
  />
{:else if control === 'after'}
  <Select {label} options={predecessors()} value={task.after} {error} {onchange} />
{:else if control === 'days'}
  <WeekdayPicker {label} days={task.days} weekStarts={form.draft.weekStarts} {error} {onchange} />
{:else if control === 'times'}
  <TimesField {label} value={task.times} block={task.min} {onchange} />
{:else if control === 'color'}
  <ColorField {label} value={task.color} {onchange} />
{:else if scale}
  {@const level = levelOf(scale, valueOf(form.draft, field) as number)}
  <Slider
    {label}
    text={level.label}
    max={scale.length - 1}
    value={scale.indexOf(level)}
    onslide={(place) => onchange(scale[place].value)}
  />
{:else}
  <FormField {form} {field} />
{/if}
