<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Button from '../kit/Button.svelte';
  import { hrefOf } from '../state/route.svelte';
</script>

<Button variant="primary" icon={Plus} aria-label="Add something" href={hrefOf('settings', 'new-task')} />
