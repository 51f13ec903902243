<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Play from '@lucide/svelte/icons/play';
  import type { Block } from '../../domain/day-list';
  import { hoursOf } from '../../domain/hours';
  import { isProject } from '../../domain/task';
  import { startTimer } from '../../storage/timer';
  import Button from '../kit/Button.svelte';
  import { attempt, showToast } from '../kit/toast.svelte';
  import { app, refreshApp } from '../state/app.svelte';
  import { finishTask } from '../tasks/actions';
  import { sheets } from './sheets.svelte';

  interface Props {
    block: Block;
    /** The next block shows its first row of buttons even while it is closed. */
    isNext?: boolean;
    isOpen: boolean;
    ontoggle: () => void;
    /** Left out for a block that has no place to move from. */
    onmove?: (steps: -1 | 1) => void;
  }

  const { block, isNext = false, isOpen, ontoggle, onmove }: Props = $props();
  const { task, from, to } = $derived(block);
  const left = $derived(to - Math.max(from, hoursOf(app.todaysRecord.done, task.id)));

  async function start(): Promise<void> {
    const timer = { task: task.id, date: app.today, startedAt: Date.now(), plannedHours: left };
    if (!(await startTimer(timer))) showToast('A timer is already running');
    await refreshApp();
  }
</script>

<div class="tools">
  {#if left > 0 && !app.timer && !task.archived}
    <Button variant={isNext ? 'primary' : 'secondary'} small icon={Play} onclick={() => attempt(start)}>
      Start
    </Button>
  {/if}
  {#if app.todaysPlan}
    <Button variant="quiet" small onclick={() => sheets.explain(task)}>Why this?</Button>
  {/if}
  {#if isNext}
    <span>
      <Button variant="quiet" icon={Ellipsis} aria-label="More" aria-expanded={isOpen} onclick={ontoggle} />
    </span>
  {/if}
</div>
{#if isOpen}
  <div class="tools more">
    {#if onmove}
      <Button variant="quiet" small icon={ArrowUp} onclick={() => onmove(-1)}>Earlier</Button>
      <Button variant="quiet" small icon={ArrowDown} onclick={() => onmove(1)}>Later</Button>
    {:else if block.commitment !== undefined}
      <Button variant="quiet" small onclick={() => sheets.busy(block.commitment)}>Change the time</Button>
    {/if}
    <Button variant="quiet" small onclick={() => sheets.log(task)}>Log hours</Button>
    {#if isProject(task) && !task.archived}
      <Button variant="quiet" small onclick={() => attempt(() => finishTask(task))}>Mark finished</Button>
    {/if}
  </div>
{/if}

<style>
  .tools {
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    column-gap: var(--space-1);
    margin: var(--space-2) 0 var(--space-1) var(--space-2);
  }

  .more {
    margin: var(--space-1) 0 0;
    padding-top: var(--space-1);
    border-top: 1px solid var(--line);
  }

  span {
    margin-left: auto;
  }
</style>
