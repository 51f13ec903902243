<script lang="ts">
  import { onMount } from 'svelte';
  import type { TaskKind } from '../../domain/task-kinds';
  import Sheet from '../kit/Sheet.svelte';
  import Lazy from '../shell/Lazy.svelte';

  interface Props {
    /** Left out, what is typed decides. */
    kind?: TaskKind;
    /** The new project takes the place of the key project. */
    isKey?: boolean;
    onclose: () => void;
  }

  const EXAMPLES = {
    todo: 'passport 1h by friday',
    habit: 'gym 3x a week 45m',
    project: 'thesis 80h by 1 june',
  };

  const { kind, isKey, onclose }: Props = $props();
  const formId = $props.id();
  let line = $state('');
  let input: HTMLInputElement;
  const load = (): Promise<typeof import('./AddForm.svelte')> => import('./AddForm.svelte');

  onMount(() => input.focus());
</script>

<!-- The line can be typed in at once, while the form and its reader of dates are still loading. -->
<Sheet title="Add something" {onclose}>
  <input
    class="input"
    form={formId}
    aria-label="Say it in one line"
    placeholder="e.g. {EXAMPLES[kind ?? 'todo']}"
    autocomplete="off"
    enterkeyhint="done"
    bind:this={input}
    bind:value={line}
  />
  <div><Lazy {load} props={{ line, kind, isKey, formId, onclose }} /></div>
</Sheet>

<style>
  input {
    font-size: var(--text-lg);
  }

  /* As tall as a sheet gets, so that the line stays put as fields come and go, and stays above the keyboard. */
  div {
    min-height: min(34rem, calc(92dvh - 11rem));
  }

  div :global(.sticky) {
    bottom: 0;
  }
</style>
