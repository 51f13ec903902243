<script lang="ts" module>
  import type { Plan } from '../../domain/plan';

  /** Outlives the screen, so that a warning does not arrive late on each return to Today. */
  let known = $state.raw<{ plan: Plan; done: number; chance?: number }>();
</script>

<script lang="ts">
  import type { Day } from '../../domain/day';
  import { expectedFinish } from '../../insight/forecast/expected-finish';
  import { deadlineWarning, describeFinish } from '../../insight/forecast/finish-in-words';
  import { formatDay, formatPercent } from '../kit/format';
  import { taskColor } from '../kit/palette';
  import { app } from '../state/app.svelte';
  import { whenSettled } from '../state/idle';
  import { createJob } from '../state/job.svelte';
  import { withFacts } from '../state/live.svelte';
  import { hrefOf } from '../state/route.svelte';
  import type { ProjectProgress } from '../../domain/project-progress';

  const { progress, plan }: { progress: ProjectProgress; plan: Plan } = $props();
  const { project, done } = $derived(progress);
  // Rounded down, so that 100% is kept for the day it is true.
  const percent = $derived(Math.floor((100 * done) / project.totalHours + 1e-9));
  const id = $derived(project.id);
  const finish = $derived(expectedFinish(app.settings, plan, id));
  const inWords = (date: Day): string => formatDay(date, 'long', app.today);
  const chance = $derived(known?.plan === plan ? known.chance : undefined);
  const warning = $derived(deadlineWarning(project, plan, finish, chance, inWords));

  const forecasting = createJob('forecast');
  $effect(() => {
    const [shown, doneThen] = [plan, done];
    if (!project.deadline || (known?.plan === shown && known.done === doneThen)) return;
    return whenSettled(() =>
      withFacts(async (facts) => {
        const forecasts = await forecasting.start({ facts, plan: shown });
        if (forecasts)
          known = {
            plan: shown,
            done: doneThen,
            chance: forecasts.find(({ task }) => task === id)?.deadlineChance,
          };
      }),
    );
  });
</script>

<a href={warning?.isShortfall ? hrefOf('plan', 'shortfalls') : hrefOf('plan')}>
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
    <span class="small soft">{describeFinish(finish, app.today, inWords)}</span>
    {#if warning}<span class="small warning">{warning.words}</span>{/if}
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

  .warning {
    color: var(--warn);
  }

  .track {
    stroke: var(--sunken);
  }
</style>
