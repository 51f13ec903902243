<script lang="ts">
  import { HOURS_EPSILON, formatHours } from '../../domain/hours';
  import type { Plan } from '../../domain/plan';
  import { expectedFinish } from '../../insight/forecast/expected-finish';
  import { formatDay, formatPercent } from '../kit/format';
  import { taskColor } from '../kit/palette';
  import { app } from '../state/app.svelte';
  import { hrefOf } from '../state/route.svelte';
  import type { ProjectProgress } from './day-view';

  interface Props {
    progress: ProjectProgress;
    plan: Plan;
    /** What is left of its hours today, when all of them come after midday. */
    laterHours: number;
  }

  const { progress, plan, laterHours }: Props = $props();
  const { project, done } = $derived(progress);
  // Rounded down, so that 100% is kept for the day it is true.
  const percent = $derived(Math.floor((100 * done) / project.totalHours + 1e-9));
  const finish = $derived(expectedFinish(app.settings, plan, project.id));

  const outlook = $derived.by(() => {
    if (!finish.date) return 'No finish in sight at this pace';
    if (finish.date === app.today) return 'You could finish it today';
    const date = formatDay(finish.date, 'long', app.today);
    const isLate = project.deadline !== undefined && finish.date > project.deadline;
    return `Planned to finish ${finish.kind === 'estimated' ? 'around' : 'on'} ${date}${isLate ? ', after its deadline' : ''}`;
  });
</script>

<a href={hrefOf('plan')}>
  <svg viewBox="0 0 36 36" aria-hidden="true">
    <circle class="track" cx="18" cy="18" r="15" />
    {#if percent > 0}
      <circle
        cx="18"
        cy="18"
        r="15"
        pathLength="100"
        stroke-dasharray="{percent} 100"
        style:stroke={taskColor(project.color)}
      />
    {/if}
  </svg>
  <span>
    <span><strong>{project.name}</strong> · {formatPercent(percent / 100)} done</span>
    <span class="small soft">{outlook}</span>
    {#if laterHours > HOURS_EPSILON}<span class="small soft">
        {formatHours(laterHours)} of it this afternoon
      </span>{/if}
  </span>
</a>

<style>
  a {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: 44px;
    border-radius: var(--radius-sm);
    color: inherit;
    text-decoration: none;
  }

  a > span {
    display: grid;
  }

  svg {
    flex: none;
    width: 40px;
    rotate: -90deg;
    fill: none;
    stroke-linecap: round;
    stroke-width: 5;
  }

  .track {
    stroke: var(--sunken);
  }
</style>
