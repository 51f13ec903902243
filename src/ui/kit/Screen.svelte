<script module lang="ts">
  /** Moves the focus to the top of the screen, for when the control that had it is about to go. */
  export function focusTitle(): void {
    document.querySelector('h1')?.focus();
  }
</script>

<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import { onMount, type Snippet } from 'svelte';
  import { goBack, route } from '../state/route.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    /** Shows a back button. It leads to this path when the screen was opened directly. */
    back?: string[];
    actions?: Snippet;
    children: Snippet;
  }

  const { title, subtitle, back, actions, children }: Props = $props();
  let heading: HTMLElement;

  // Screen readers and the keyboard start at the top of a screen that was navigated to.
  onMount(() => {
    if (route.hasMoved) heading.focus({ preventScroll: true });
  });
</script>

<svelte:head><title>{title} · Allot</title></svelte:head>

<main class="stack">
  <header>
    {#if back}
      <button class="back" type="button" onclick={() => goBack(back)}><ChevronLeft size={22} />Back</button>
    {/if}
    <div class="cluster spread">
      <div class="words">
        <h1 class="title" tabindex="-1" bind:this={heading}>{title}</h1>
        {#if subtitle}<p class="soft">{subtitle}</p>{/if}
      </div>
      {#if actions}<div class="cluster">{@render actions()}</div>{/if}
    </div>
  </header>
  {@render children()}
</main>

<style>
  main {
    width: 100%;
    max-width: var(--column);
    margin: 0 auto;
    padding: calc(env(safe-area-inset-top) + var(--space-5)) max(env(safe-area-inset-right), var(--space-4))
      var(--space-7) max(env(safe-area-inset-left), var(--space-4));
  }

  header {
    padding-inline: var(--space-1);
  }

  .words {
    flex: 1 1 6rem;
  }

  h1 {
    font-size: min(var(--text-2xl), 14vw);
  }

  .back {
    display: flex;
    align-items: center;
    min-height: var(--target);
    margin: calc(-1 * var(--space-4)) 0 0 calc(-1 * var(--space-2));
    padding-right: var(--space-3);
    border-radius: var(--radius-sm);
    color: var(--accent);
    font-weight: 550;
  }
</style>
