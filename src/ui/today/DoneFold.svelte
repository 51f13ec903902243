<script lang="ts">
  import type { Block } from '../../domain/day-list';
  import { formatHours, sum } from '../../domain/hours';
  import Disclosure from '../kit/Disclosure.svelte';
  import BlockTools from './BlockTools.svelte';
  import TaskCard from './TaskCard.svelte';

  const { blocks }: { blocks: Block[] } = $props();
  const NAMES_SHOWN = 2;
  const what = $derived(
    blocks.length > NAMES_SHOWN
      ? `${blocks.length} things`
      : blocks.map(({ task }) => task.name).join(' and '),
  );
  let opened = $state<string>();
</script>

<Disclosure summary="Done: {what} · {formatHours(sum(blocks, ({ to }) => to))}" quiet eager>
  <div class="stack tight">
    {#each blocks as block (block.key)}
      {@const isOpen = opened === block.key}
      {@const ontoggle = (): unknown => (opened = isOpen ? undefined : block.key)}
      <TaskCard {block} {isOpen} {ontoggle}>
        {#if isOpen}<BlockTools {block} {isOpen} {ontoggle} />{/if}
      </TaskCard>
    {/each}
  </div>
</Disclosure>
