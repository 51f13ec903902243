<script lang="ts">
  import { tick } from 'svelte';
  import { orderAfterMove, type Block, type DayList, type DayState } from '../../domain/day-list';
  import { changeDay } from '../../storage';
  import { formatTime } from '../kit/format';
  import { attempt, showToast } from '../kit/toast.svelte';
  import { app, refreshApp } from '../state/app.svelte';
  import BlockTools from './BlockTools.svelte';
  import DoneFold from './DoneFold.svelte';
  import { sheets } from './sheets.svelte';
  import TaskCard from './TaskCard.svelte';
  import TimerCard from './TimerCard.svelte';

  const { day, list }: { day: DayState; list: DayList } = $props();
  const hasTimes = $derived(!app.settings.hideTimes && list.rows.some(({ start }) => start !== undefined));
  let opened = $state<string>();
  let moved = $state('');
  let section: HTMLElement;

  async function move({ task }: Block, steps: -1 | 1): Promise<void> {
    const [order, way] = [orderAfterMove(day, task.id, steps), steps < 0 ? 'earlier' : 'later'];
    if (!order) return showToast(`${task.name} cannot go any ${way}`);
    await changeDay(app.today, (record) => ({ ...record, order }));
    await refreshApp();
    const start = list.rows.find((row) => row.kind === 'block' && row.task.id === task.id)?.start;
    moved = `${task.name} moved ${start ? `to ${formatTime(start)}` : way}`;
  }

  // A card that moves or folds away would drop the keyboard's focus to the top of the page.
  $effect.pre(() => {
    void list;
    const focused = document.activeElement;
    if (!(focused instanceof HTMLElement) || !section?.contains(focused)) return;
    void tick().then(() => {
      if (document.activeElement !== document.body) return;
      const heir = section?.querySelector<HTMLElement>(
        '.next input:not(:checked), [aria-label=Timer] button',
      );
      (focused.isConnected ? focused : (heir ?? section?.querySelector('summary')))?.focus({
        preventScroll: !focused.isConnected,
      });
    });
  });
</script>

{#snippet startOf(start: number | undefined, isNext = false)}
  {#if hasTimes}
    <p class="start small figure" class:is-next={isNext}>
      {#if start === undefined}<span aria-label="No time left for it" role="img">–</span>
      {:else}{isNext && start <= app.now ? 'Now' : formatTime(start)}{/if}
    </p>
  {/if}
{/snippet}

<section class="stack tight" aria-labelledby="day-list" bind:this={section}>
  <h2 class="visually-hidden" id="day-list">Your day</h2>
  {#if list.done.length > 0}<DoneFold blocks={list.done} />{/if}
  {#if app.timer || list.rows.length > 0}
    <ol class:timed={hasTimes}>
      {#if app.timer}
        <li>{@render startOf(app.now, true)}<TimerCard {...app.timer} /></li>
      {/if}
      {#each list.rows as row (row.key)}
        {@const isNext = row === list.next}
        <li class={row.kind}>
          {@render startOf(row.start, isNext)}
          {#if row.kind === 'block'}
            {@const isOpen = opened === row.key}
            {@const ontoggle = (): unknown => (opened = isOpen ? undefined : row.key)}
            <TaskCard block={row} {isNext} {isOpen} {ontoggle}>
              {#if isNext || isOpen}
                <BlockTools
                  block={row}
                  {isNext}
                  {isOpen}
                  {ontoggle}
                  onmove={row.event || list.isOver ? undefined : (steps) => attempt(() => move(row, steps))}
                />
              {/if}
            </TaskCard>
          {:else if row.commitment === undefined}
            <p class="event small soft">{row.name} · until {formatTime(row.end)}</p>
          {:else}
            <button
              class="event small soft"
              type="button"
              aria-haspopup="dialog"
              onclick={() => sheets.busy(row.commitment)}
            >
              {row.name} · until {formatTime(row.end)}
            </button>
          {/if}
        </li>
      {/each}
    </ol>
  {/if}
  <p class="visually-hidden" aria-live="polite">{moved}</p>
</section>

<style>
  section {
    container-type: inline-size;
  }

  ol,
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }

  .start {
    color: var(--ink-soft);
    white-space: nowrap;
  }

  .is-next {
    color: var(--ink);
    font-weight: 650;
  }

  .event {
    display: flex;
    align-items: center;
    min-height: var(--target);
    margin-block: calc(-1 * var(--space-1));
    padding-inline: var(--space-4);
    background: linear-gradient(var(--line-strong) 0 0) 2px / 2px 50% no-repeat;
  }

  /* Large text needs the whole width, so there each time stands over its card. */
  @container (min-width: 17rem) {
    .timed {
      grid-template-columns: max-content minmax(0, 1fr);
    }

    .timed li {
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      align-items: baseline;
    }

    .start {
      text-align: end;
    }
  }
</style>
