<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import type { Settings } from '../../domain/settings';
  import type { TaskId } from '../../domain/task';
  import { warningsFor } from '../../insight/fixes/settings-warnings';
  import Notice from '../kit/Notice.svelte';

  /** With `task`, warnings about other single tasks are left out. */
  const { settings, task }: { settings: Settings; task?: TaskId } = $props();
  const warnings = $derived(
    warningsFor(settings).filter((warning) => task === undefined || (warning.task ?? task) === task),
  );
</script>

{#each warnings as { kind, message }, index (index)}
  <div role="status">
    <Notice tone={kind === 'weekly_minimums' ? 'warn' : 'info'} icon={Info}><p>{message}</p></Notice>
  </div>
{/each}
