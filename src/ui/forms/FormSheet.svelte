<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Sheet from '../kit/Sheet.svelte';
  import Submittable from './Submittable.svelte';

  type Props = ComponentProps<typeof Sheet> & ComponentProps<typeof Submittable>;

  const { title, subtitle, onclose, onsubmit, ...rest }: Props = $props();

  async function submit(): Promise<void> {
    await onsubmit();
    onclose();
  }
</script>

<Sheet {title} {subtitle} {onclose}><Submittable {...rest} onsubmit={submit} /></Sheet>
