<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Block } from '../../domain/day-list';
  import { formatHours, hoursOf } from '../../domain/hours';
  import { todosEndingOn } from '../../domain/logging';
  import { taskColor } from '../kit/palette';
  import { attempt } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { describeDue, isDue } from '../tasks/due';
  import { hourBoxes, type HourBox } from './hour-boxes';
  import HourCheck from './HourCheck.svelte';
  import { holdingTheList, logAsDone, logHours, pendingHours, takeBack } from './logging.svelte';

  interface Props {
    block: Block;
    isNext?: boolean;
    isOpen: boolean;
    ontoggle: () => void;
    /** The buttons under the name. */
    children?: Snippet;
  }

  const { block, isNext = false, isOpen, ontoggle, children }: Props = $props();
  const { task, from, to, event } = $derived(block);
  const done = $derived(hoursOf(app.todaysRecord.done, task.id));
  const pending = $derived(pendingHours(task));

  const amount = $derived.by(() => {
    const [doneText, blockText] = [formatHours(done), formatHours(to - from)];
    if (done === 0 || from > 0) return blockText;
    return done > to || doneText === blockText ? `${doneText} done` : `${doneText} of ${blockText}`;
  });
  const endsTodo = $derived(
    block.isLast &&
      app.plan !== undefined &&
      todosEndingOn(app.settings, app.plan, app.today).includes(task.id),
  );

  function check(box: HourBox, checked: boolean): void {
    if (!checked) void holdingTheList(() => logHours(app.today, task, box.from, Math.min));
    else if (done >= from) void holdingTheList(() => logHours(app.today, task, box.to, Math.max));
    // A later block's circle says nothing about the task's earlier blocks.
    else void attempt(() => logHours(app.today, task, done + box.to - from, Math.max));
  }

  function tick(checked: boolean): void {
    const [hours, message] = [Object.fromEntries([[task.id, to]]), `${task.name} is done`];
    if (checked && endsTodo) void holdingTheList(() => logAsDone(hours, [task.id], message));
    else if (!checked && task.finished) void attempt(() => takeBack(app.today, {}, hours, [task.id]));
    else check({ from, to }, checked);
  }
</script>

<div
  class="card"
  class:next={isNext}
  role="group"
  aria-label={task.name}
  aria-busy={pending !== undefined}
  data-saved-hours={done}
  style:--task={taskColor(task.color)}
>
  <h3>
    <button type="button" aria-expanded={isOpen} onclick={ontoggle}>
      <span class:title={isNext}>{task.name}</span>
      <span class="detail small soft figure">
        {amount}{#if event && event !== task.name}&nbsp;· {event}{/if}{#if isDue(task, app.today) && !task.finished}&nbsp;·
          <strong>{describeDue(task, app.today)}</strong>{/if}
      </span>
    </button>
  </h3>
  <div class="boxes">
    {#if task.todo}
      <HourCheck
        box={{ from, to }}
        saved={done}
        wanted={pending ?? done}
        label={endsTodo || task.finished ? 'Done' : 'Done for now'}
        ontoggle={tick}
      />
    {:else}
      {#each hourBoxes(block.isLast ? Math.max(to, done) : to, from) as box (box.from)}
        <HourCheck {box} saved={done} wanted={pending ?? done} ontoggle={(checked) => check(box, checked)} />
      {/each}
    {/if}
  </div>
  {@render children?.()}
</div>

<style>
  .card,
  .boxes {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }

  .card {
    padding: var(--space-2);
    border-radius: var(--radius-md);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  .next {
    --button-fill: var(--surface);
    background: color-mix(in srgb, var(--task) 9%, var(--surface));
    box-shadow:
      0 0 0 1.5px color-mix(in srgb, var(--task) 55%, transparent),
      var(--shadow);
  }

  h3 {
    flex: 1 1 6.5rem;
  }

  .next h3 {
    flex-basis: 10rem;
  }

  button {
    display: grid;
    align-content: center;
    gap: 2px;
    width: 100%;
    min-height: var(--target);
    padding: 2px var(--space-2);
    border-radius: var(--radius-sm);
  }

  .title {
    font-size: min(var(--text-xl), 9vw);
  }

  .detail {
    font-weight: 400;
  }

  strong {
    display: inline-block;
    color: var(--warn);
  }

  .boxes {
    padding-inline: 5px 2px;
  }
</style>
