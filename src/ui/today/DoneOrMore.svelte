<script lang="ts">
  import { formatHours } from '../../domain/hours';
  import type { Project } from '../../domain/task';
  import Button from '../kit/Button.svelte';
  import { attempt } from '../kit/toast.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { app } from '../state/app.svelte';
  import { navigate } from '../state/route.svelte';
  import { finishTask } from '../tasks/actions';

  /** The open to-dos and projects whose hours have run out. They are asked about one at a time. */
  const { finished }: { finished: { project: Project; done: number }[] } = $props();
  const { project, done } = $derived(finished[0]);
  let hasMore = $state(false);

  async function finish(): Promise<void> {
    const isKey = app.settings.keyProject === project.id;
    await finishTask(project);
    // Tasks asks what the next key project is.
    if (isKey) navigate(['tasks']);
  }
</script>

<!-- The last hour may have been checked off far down the page. -->
<section aria-label={project.name} {@attach (section) => section.scrollIntoView({ block: 'nearest' })}>
  <div>
    <h2>Done, or more to do?</h2>
    <p class="small">{project.name} has had its {formatHours(project.totalHours)}.</p>
  </div>
  <div class="cluster">
    <Button variant="primary" small onclick={() => attempt(finish)}>Done</Button>
    <Button small onclick={() => (hasMore = true)}>More to do</Button>
  </div>
</section>

{#if hasMore}
  <Lazy
    load={() => import('../tasks/MoreHoursSheet.svelte')}
    props={{ project, done, onclose: () => (hasMore = false) }}
  />
{/if}

<style>
  section {
    --button-fill: var(--surface);
    display: grid;
    gap: var(--space-3);
    padding: var(--space-4);
    border-radius: var(--radius-md);
    background: var(--accent-soft);
  }
</style>
