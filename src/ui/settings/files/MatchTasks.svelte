<script lang="ts">
  import type { SvelteMap } from 'svelte/reactivity';
  import { formatHours } from '../../../domain/hours';
  import { newTaskId } from '../../../domain/new-task';
  import type { Task } from '../../../domain/task';
  import type { Match } from '../../../formats/imports';
  import type { UnknownTask } from '../../../formats/log';
  import Button from '../../kit/Button.svelte';
  import { formatCount } from '../../kit/format';
  import Select from '../../forms/Select.svelte';

  /** A file with a different name on every row must not freeze the screen. */
  const MOST_SHOWN = 50;
  const LEAVE_OUT: Match = { task: null };

  const {
    unknown,
    tasks,
    matches,
  }: { unknown: UnknownTask[]; tasks: Task[]; matches: SvelteMap<string, Match> } = $props();
  const shown = $derived(unknown.slice(0, MOST_SHOWN));
  const unmatched = $derived(unknown.filter(({ name }) => !matches.has(name)));

  type Answer = 'new' | 'none' | number | undefined;

  function answerFor(name: string): Answer {
    const match = matches.get(name);
    if (!match) return undefined;
    if (match.task === null) return 'none';
    return match.isNew ? 'new' : tasks.findIndex(({ id }) => id === match.task);
  }

  function setAnswer(name: string, answer: Answer): void {
    if (answer === undefined) matches.delete(name);
    else if (answer === 'none') matches.set(name, LEAVE_OUT);
    else
      matches.set(name, answer === 'new' ? { task: newTaskId(), isNew: true } : { task: tasks[answer].id });
  }

  function optionsFor(name: string): { value: Answer; label: string }[] {
    return [
      { value: undefined, label: 'Choose…' },
      ...tasks.map((task, value) => ({
        value,
        label: task.archived ? `${task.name} (archived)` : task.name,
      })),
      ...(name ? [{ value: 'new' as const, label: 'Add it as a new task' }] : []),
      { value: 'none', label: 'Leave these hours out' },
    ];
  }
</script>

<p class="label">Which of your tasks {unknown.length === 1 ? 'is this' : 'are these'}?</p>
{#each shown as { name, hours } (name)}
  <Select
    label="{name || 'Rows without a task'} ({formatHours(hours)})"
    options={optionsFor(name)}
    value={answerFor(name)}
    onchange={(answer) => setAnswer(name, answer)}
  />
{/each}
{#if unknown.length > 1 && unmatched.length > 0}
  <Button variant="quiet" small onclick={() => unmatched.forEach(({ name }) => matches.set(name, LEAVE_OUT))}>
    Leave out the {formatCount(unmatched.length, 'unmatched name')}
  </Button>
{/if}
