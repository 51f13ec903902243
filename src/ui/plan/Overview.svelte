<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Scale from '@lucide/svelte/icons/scale';
  import Split from '@lucide/svelte/icons/split';
  import type { Plan } from '../../domain/plan';
  import { describeShortfall } from '../../insight/what-if/costs';
  import Chart from '../charts/Chart.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { formatCount, formatDate } from '../kit/format';
  import List from '../kit/List.svelte';
  import Notice from '../kit/Notice.svelte';
  import Row from '../kit/Row.svelte';
  import { app } from '../state/app.svelte';
  import { hrefOf, navigate } from '../state/route.svelte';
  import { problemsIn } from '../today/problems';
  import { horizonChart, stretchAround } from './horizon-chart';
  import Projects from './Projects.svelte';
  import ThisWeek from './ThisWeek.svelte';

  const { plan }: { plan: Plan } = $props();
  const days = $derived(stretchAround(plan.days, 0));
  const spec = $derived(horizonChart(app.settings, days, app.today));
  const problems = $derived(app.outdatedBy.length > 0 ? [] : problemsIn(plan));
</script>

{#if problems.length > 0}
  <Notice tone="warn" icon={CircleAlert}>
    {problems.length === 1
      ? describeShortfall(problems[0], app.settings, formatDate)
      : `${problems.length} things fall short`}.
    {#snippet actions()}<Button small href={hrefOf('plan', 'shortfalls')}>See fixes</Button>{/snippet}
  </Notice>
{/if}

<Card tight>
  <h2>The next {formatCount(days.length, 'day')}</h2>
  {#if spec.series.length > 0}<Chart
      {spec}
      onpick={(index) => navigate(['plan', 'day', days[index].date])}
    />{:else}<p class="soft">Nothing is planned. Tasks and free hours are in Settings.</p>{/if}
</Card>
<List>
  <Row icon={CalendarDays} title="Day by day" detail="See why, or overrule it" href={hrefOf('plan', 'day')} />
  <Row icon={Split} title="What if" detail="Try a change first" href={hrefOf('plan', 'what-if')} />
</List>
<Projects {plan} />
<ThisWeek {plan} />
<List>
  <Row
    icon={Scale}
    title="What sways the plan"
    detail="How much rests on Allot’s assumptions"
    href={hrefOf('plan', 'sensitivity')}
  />
</List>
