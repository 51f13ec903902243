<script lang="ts">
  import { eraseEverything } from '../../../storage/replace';
  import Button from '../../kit/Button.svelte';
  import { showToast } from '../../kit/toast.svelte';
  import { refreshApp } from '../../state/app.svelte';
  import { navigate } from '../../state/route.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';

  const { onclose }: { onclose: () => void } = $props();

  async function erase(): Promise<void> {
    await eraseEverything();
    await refreshApp();
    navigate([], { replace: true });
    showToast('Everything is erased.');
  }
</script>

<FormSheet title="Erase everything?" action="Erase everything" danger onsubmit={erase} {onclose}>
  <p>
    Your tasks, history, calendars, settings and snapshots will be gone from this device. Only a backup can
    bring them back.
  </p>
  <Button wide onclick={onclose}>Keep my data</Button>
</FormSheet>
