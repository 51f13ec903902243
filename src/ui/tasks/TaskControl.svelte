<script lang="ts">
  import { formatHours, HOURS_EPSILON } from '../../domain/hours';
  import { levelOf } from '../../domain/human-terms';
  import type { NewTask } from '../../domain/new-task';
  import { findTask } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import { possiblePredecessors } from '../../domain/task-changes';
  import { readHours } from '../../formats/duration';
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

  /** `task` has the edits so far. `asked` is what the line of a new one says. */
  const { form, field, task, asked }: { form: Form; field: TaskField; task: Task; asked?: NewTask } =
    $props();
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

  function rounding(): string | undefined {
    if (field.part !== 'asked' || field.key !== 'max') return undefined;
    const { hours = 0 } = form.isAnswered(field)
      ? readHours(form.textOf(field))
      : { hours: 0, ...asked?.rhythm };
    const kept = valueOf(form.draft, field) as number;
    return hours > 0 && kept > hours + HOURS_EPSILON
      ? `Plans come in steps of ${formatHours(form.draft.step)}.`
      : undefined;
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
  <FormField {form} {field} hint={rounding()} />
{/if}
