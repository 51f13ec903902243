<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { saveMeta } from '../../../storage';
  import Button from '../../kit/Button.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { attempt } from '../../kit/toast.svelte';
  import { app } from '../../state/app.svelte';
  import { hrefOf } from '../../state/route.svelte';
  import { describeLoss } from './wording';

  const MOST_NAMED = 4;
  const losses = $derived(app.meta.losses ?? []);
</script>

<section aria-label="Damaged data">
  <div role="alert">
    <Notice tone="warn" icon={TriangleAlert} title="Some stored data was damaged">
      {#each losses.slice(0, MOST_NAMED) as loss, index (index)}<p>{describeLoss(loss)}</p>{/each}
      {#if losses.length > MOST_NAMED}
        <details>
          <summary>And {losses.length - MOST_NAMED} more</summary>
          {#each losses.slice(MOST_NAMED) as loss, index (index)}<p>{describeLoss(loss)}</p>{/each}
        </details>
      {/if}
      <p>Everything else is as you left it.</p>
      {#snippet actions()}
        <Button small onclick={() => attempt(() => saveMeta({ losses: undefined }))}>Got it</Button>
        {#if app.settings}
          <Button small variant="quiet" href={hrefOf('settings', 'backup')}>Backup and restore</Button>
        {/if}
      {/snippet}
    </Notice>
  </div>
</section>

<style>
  section {
    width: 100%;
    max-width: var(--column);
    margin: 0 auto;
    padding: calc(env(safe-area-inset-top) + var(--space-4)) var(--space-4) 0;
    overflow-wrap: anywhere;
  }

  p {
    margin-top: var(--space-2);
  }

  summary {
    align-content: center;
    min-height: var(--target);
  }
</style>
