<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import Scale from '@lucide/svelte/icons/scale';
  import Split from '@lucide/svelte/icons/split';
  import type { Plan } from '../../domain/plan';
  import { describeShortfall, sortProblems } from '../../insight/fixes/shortfalls';
  import Chart from '../charts/Chart.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { formatCount, formatDate } from '../kit/format';
  import List from '../kit/List.svelte';
  import Notice from '../kit/Notice.svelte';
  import Row from '../kit/Row.svelte';
  import { app } from '../state/app.svelte';
  import { hrefOf, navigate } from '../state/route.svelte';
  import { horizonChart, stretchAround } from './horizon-chart';
  import PlannedTodos from './PlannedTodos.svelte';
  import Projects from './Projects.svelte';
  import ThisWeek from './ThisWeek.svelte';

  const { plan }: { plan: Plan } = $props();
  const days = $derived(stretchAround(plan.days, 0));
  const spec = $derived(horizonChart(app.settings, days, app.today));
  const { pressing, lostWeek, others } = $derived(sortProblems(app.settings, plan, app.todaysRecord));
  const problems = $derived([...pressing, ...others]);
  const firstProblem = $derived.by(() => {
    if (app.outdatedBy.length > 0) return undefined;
    if (problems.length > 0) return `${describeShortfall(problems[0], app.settings, formatDate)}.`;
    return lostWeek.length > 0 ? 'Some of this week’s minimums are out of reach.' : undefined;
  });
</script>

{#if firstProblem}
  <Notice tone={pressing.length > 0 ? 'warn' : 'info'}>
    {firstProblem}
    {#snippet actions()}
      <Button small href={hrefOf('plan', 'shortfalls')}>
        {problems.length + lostWeek.length > 1 ? 'See all, with fixes' : 'See fixes'}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if plan.status === 'time_limit'}
  <Notice title="Best found in time">
    This plan stays within your limits, but there may be a better one. You can allow the planner longer in
    Settings, under Advanced.
  </Notice>
{/if}

<Card tight>
  <h2>The next {formatCount(days.length, 'day')}</h2>
  {#if spec.series.length > 0}<Chart
      {spec}
      onpick={(index) => navigate(['plan', 'day', days[index].date])}
    />{:else}<p class="soft">Nothing is planned. Add a task, or free some hours in Settings.</p>{/if}
</Card>
<List>
  <Row icon={CalendarDays} title="Day by day" detail="See why, or overrule it" href={hrefOf('plan', 'day')} />
  <Row icon={Split} title="What if" detail="Try a change first" href={hrefOf('plan', 'what-if')} />
</List>
<Projects {plan} />
<ThisWeek {plan} />
<PlannedTodos {plan} />
<List>
  <Row
    icon={Scale}
    title="What sways the plan"
    detail="How much rests on Allot’s assumptions"
    href={hrefOf('plan', 'sensitivity')}
  />
</List>
