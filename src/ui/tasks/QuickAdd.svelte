<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { flushSync } from 'svelte';
  import Button from '../kit/Button.svelte';
  import AddSheet from './AddSheet.svelte';

  let isOpen = $state(false);
</script>

<!-- A phone raises its keyboard only for a field that gets the focus during the tap itself. -->
<Button
  variant="primary"
  icon={Plus}
  aria-label="Add something"
  onclick={() => flushSync(() => (isOpen = true))}
/>
{#if isOpen}<AddSheet onclose={() => (isOpen = false)} />{/if}
