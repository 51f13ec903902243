<script lang="ts">
  import type { NewTask } from '../../domain/new-task';
  import { findTask } from '../../domain/settings';
  import type { Task, TaskId } from '../../domain/task';
  import { kindOf, type TaskKind } from '../../domain/task-kinds';
  import Card from '../kit/Card.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import Section from '../kit/Section.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import type { Form } from '../forms/form.svelte';
  import Warnings from '../settings/Warnings.svelte';
  import { isOfOneKind, KINDS, PARTS, type TaskField } from './form-fields';
  import TaskControl from './TaskControl.svelte';

  interface Props {
    form: Form;
    fields: TaskField[];
    id: TaskId;
    onkind?: (kind: TaskKind) => void;
    /** For a task that is being added: what its line filled in, which shows without being asked for. */
    asked?: NewTask;
  }

  const { form, fields, id, onkind, asked }: Props = $props();
  const task = $derived(findTask(form.draft, id) as Task);
  const shown = $derived(fields.filter((field) => form.isShown(field)));
  const partOf = (field: TaskField): string =>
    field.part === 'when' && asked?.[field.key as keyof NewTask] ? 'filled' : field.part;
  const inPart = (part: string): TaskField[] => shown.filter((field) => partOf(field) === part);
  let isMoreOpen = $state(false);
  let isExactOpen = $state(false);

  // A problem that no field in view can show opens the way to one that can.
  $effect(() => {
    const wrong = shown.filter((field) => form.errorOf(field) && !field.scale);
    if (wrong.length === 0 || wrong.some(({ part }) => part === 'asked')) return;
    isMoreOpen = true;
    if (wrong[0].part === 'exact') isExactOpen = true;
  });

  function changeKind(kind: TaskKind): void {
    form.forget(fields.filter(isOfOneKind));
    onkind?.(kind);
  }
</script>

{#snippet controls(parts: string[])}
  <div class="fields">
    {#each parts.flatMap(inPart) as field (field)}
      <div class:half={field.isHalf}><TaskControl {form} {field} {task} /></div>
    {/each}
  </div>
{/snippet}

{#if asked}
  {@render controls(['asked', 'filled'])}
{:else}
  <Card>{@render controls(['asked'])}</Card>
{/if}
{#if !task.todo && task.name}<Warnings settings={form.draft} task={id} />{/if}

<Disclosure summary="More options" bind:open={isMoreOpen}>
  {#each ['when', 'amounts', 'takes', 'gives'] as const as part (part)}
    {#if inPart(part).length > 0}
      <Section title={PARTS[part]}><Card>{@render controls([part])}</Card></Section>
    {/if}
  {/each}
  <Card>
    {#if onkind}<Segmented label="Kind" options={KINDS} value={kindOf(task)} onchange={changeKind} />{/if}
    {@render controls(['look'])}
    <Disclosure summary={PARTS.exact} bind:open={isExactOpen}>{@render controls(['exact'])}</Disclosure>
  </Card>
</Disclosure>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3);
  }

  .fields > div {
    flex: 1 1 100%;
    min-width: 0;
  }

  .fields > .half {
    flex-basis: max(8.5rem, 40%);
  }
</style>
