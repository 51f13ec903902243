<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Sheet from '../../kit/Sheet.svelte';
  import CommitmentForm from './CommitmentForm.svelte';

  const props: ComponentProps<typeof CommitmentForm> = $props();
</script>

<Sheet
  title={props.index === undefined ? 'When are you busy?' : 'Change a commitment'}
  onclose={props.onclose}
>
  <CommitmentForm {...props} />
</Sheet>
