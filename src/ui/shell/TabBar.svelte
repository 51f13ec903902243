<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import Sprout from '@lucide/svelte/icons/sprout';
  import Sun from '@lucide/svelte/icons/sun';
  import { hrefOf } from '../state/route.svelte';

  const TABS = [
    { id: 'today', name: 'Today', Icon: Sun },
    { id: 'tasks', name: 'Tasks', Icon: ListChecks },
    { id: 'plan', name: 'Plan', Icon: CalendarRange },
    { id: 'progress', name: 'Progress', Icon: Sprout },
    { id: 'settings', name: 'Settings', Icon: Settings2 },
  ];

  const { current }: { current: string } = $props();
</script>

<nav aria-label="Main">
  {#each TABS as { id, name, Icon } (id)}
    <a href={hrefOf(id)} aria-current={id === current ? 'page' : undefined}>
      <span><Icon size={22} strokeWidth={1.8} /></span>
      {name}
    </a>
  {/each}
</nav>

<style>
  :global(body:has(> nav)) {
    --bar-height: calc(64px + env(safe-area-inset-bottom));
    padding-bottom: var(--bar-height);
  }

  nav {
    position: fixed;
    inset: auto 0 0;
    z-index: 2;
    display: flex;
    justify-content: center;
    height: var(--bar-height);
    padding: 0 env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  a {
    display: grid;
    flex: 0 1 10rem;
    min-width: 0;
    place-content: center;
    justify-items: center;
    border-radius: var(--radius-md);
    outline-offset: -3px;
    color: var(--ink-soft);
    /* Five names must share the narrowest screen, whatever the text size. */
    font-size: min(var(--text-xs), 3.6vw, 18px);
    font-weight: 550;
    text-decoration: none;
    white-space: nowrap;
  }

  span {
    display: flex;
    padding: 4px 16px;
    border-radius: var(--radius-full);
    transition: background var(--ease);
  }

  [aria-current] {
    color: var(--accent);
  }

  [aria-current] span {
    background: var(--accent-soft);
  }
</style>
