<script lang="ts">
  import { formatHours } from '../../domain/hours';
  import type { Plan } from '../../domain/plan';
  import { expectedFinish } from '../../insight/forecast/expected-finish';
  import { deadlineWarning, describeFinish } from '../../insight/forecast/finish-in-words';
  import { describeForecast, type Forecast } from '../../insight/forecast/forecast';
  import Chart from '../charts/Chart.svelte';
  import Card from '../kit/Card.svelte';
  import { formatDate } from '../kit/format';
  import TaskDot from '../kit/TaskDot.svelte';
  import { app } from '../state/app.svelte';
  import type { ProjectProgress } from '../../domain/project-progress';
  import { pathChart } from './path-chart';

  interface Props {
    progress: ProjectProgress;
    plan: Plan;
    forecast?: Forecast;
    isWaiting: boolean;
    /** That history is thin is said under one project only. */
    isFirstGuess: boolean;
  }

  const { progress, plan, forecast, isWaiting, isFirstGuess }: Props = $props();
  const { project, done, isFinished } = $derived(progress);

  const isOverdue = $derived(project.deadline !== undefined && project.deadline < app.today);
  const finish = $derived(expectedFinish(app.settings, plan, project.id));
  const warning = $derived(deadlineWarning(project, plan, finish, forecast?.deadlineChance, formatDate));
  const words = $derived(forecast && describeForecast(forecast, formatDate));
  const spec = $derived(forecast && pathChart(project, plan, app.recentDays, forecast.fan));
</script>

<Card tight>
  <div>
    <h3><TaskDot color={project.color} /> {project.name}</h3>
    <p class="small soft">
      {formatHours(done)} of {formatHours(project.totalHours)} done{project.deadline && !isFinished
        ? ` · ${isOverdue ? 'was due' : 'due'} ${formatDate(project.deadline)}`
        : ''}
    </p>
  </div>
  {#if isFinished}
    <p>Finished. Well done.</p>
  {:else}
    <div>
      <p>{describeFinish(finish, app.today, formatDate)}.</p>
      {#if warning && !isOverdue}<p class="warning">{warning.words}.</p>{/if}
    </div>
    {#if words}
      <p class="small soft">{words.range}</p>
      <p class="small soft">
        {isOverdue ? '' : words.chance}
        {forecast?.kind === 'from_history' || isFirstGuess ? words.basis : ''}
      </p>
      {#if forecast?.earliest}<Chart {spec} />{/if}
    {:else if isWaiting}
      <p class="small soft waiting">Working out the forecast…</p>
      <Chart />
    {/if}
  {/if}
</Card>

<style>
  .waiting {
    /* Room for the words and the legend, so that the page hardly moves when they arrive. */
    min-height: 8lh;
  }

  .warning {
    color: var(--warn);
  }

  h3 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
