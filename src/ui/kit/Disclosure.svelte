<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';

  interface Props {
    summary: string;
    open?: boolean;
    /** For what is merely put away, and need not catch the eye. */
    quiet?: boolean;
    /** Renders the content while it is closed too, so that a search of the page finds it. */
    eager?: boolean;
    children: Snippet;
  }

  let { summary, open = $bindable(false), quiet = false, eager = false, children }: Props = $props();
</script>

<details bind:open>
  <summary class="small" class:quiet>{summary}<ChevronDown size={16} /></summary>
  {#if open || eager}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--target);
    padding-inline: var(--space-1);
    border-radius: var(--radius-sm);
    color: var(--accent);
    font-weight: 600;
    cursor: pointer;
  }

  .quiet {
    color: var(--ink-soft);
    font-weight: 500;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  [open] > summary :global(svg) {
    rotate: 180deg;
  }
</style>
