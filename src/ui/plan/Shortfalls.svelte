<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { roughHours } from '../../domain/hours';
  import { weekdayOf } from '../../domain/day';
  import type { Plan } from '../../domain/plan';
  import { applyChanges, type Change } from '../../insight/fixes/adjustments';
  import { nextWeekStart, sortProblems } from '../../insight/fixes/shortfalls';
  import { listOf, nameOf, weekdayName } from '../../insight/reasons/wording';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import { attempt, showToast } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { planToday } from '../state/planning.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { adjustSettings } from '../state/adjust';
  import ShortfallCard from './ShortfallCard.svelte';

  interface Props {
    plan: Plan;
    /** Today shows one part, and leaves the rest to the Plan tab. */
    only?: 'pressing' | 'lostWeek';
    onfixed?: () => void;
  }

  /** Searches run one after another, so later ones wait to be asked for. */
  const FIRST_FEW = 3;

  const { plan, only, onfixed }: Props = $props();
  const { pressing, lostWeek, others } = $derived(sortProblems(app.settings, plan, app.todaysRecord));
  const lost = $derived(only === 'pressing' ? [] : lostWeek);
  const cards = $derived(
    only === 'lostWeek' ? [] : only ? pressing.slice(0, FIRST_FEW) : [...pressing, ...others],
  );
  const count = $derived(pressing.length + lostWeek.length + others.length);
  const resumes = $derived(nextWeekStart(app.settings, app.today));

  async function letWeekGo(): Promise<void> {
    const changes = lost.map(({ task }): Change => ({ kind: 'skip_week', task, resumes }));
    const done = onfixed;
    showToast('Let go until next week', await adjustSettings((settings) => applyChanges(settings, changes)));
    done?.();
  }
</script>

{#if count === 0}
  <EmptyState icon={CircleCheck} title="Everything fits" text="The plan meets every minimum and deadline." />
{:else if app.outdatedBy.length > 0}
  <!-- A fix is verified against the facts behind its plan, so an outdated plan offers none. -->
  <Notice title="Not everything fitted">
    Things have changed since, so it may fit now.
    {#snippet actions()}<Button small onclick={planToday}>Check again</Button>{/snippet}
  </Notice>
{:else}
  {#if cards.length > 0}
    <div class={['stack', { steady: only }]} style:--cards={cards.length}>
      {#each cards as shortfall, index (shortfall)}
        <ShortfallCard {plan} {shortfall} isEager={index < FIRST_FEW} {onfixed} />
      {/each}
    </div>
  {/if}
  {#if lost.length > 0}
    <Card tight>
      <p>
        <strong>
          This week has no room left for
          {listOf(lost.map(({ task, hours }) => `${roughHours(hours)} of ${nameOf(app.settings, task)}`))}.
        </strong>
      </p>
      <p class="small soft">
        Nothing is carried over: {weekdayName(weekdayOf(resumes))} starts afresh. Until then the plan does what
        it can, unless you would rather ease off.
      </p>
      <Button small onclick={() => attempt(letWeekGo)}>
        Let {lost.length > 1 ? 'these minimums' : 'this minimum'} go
      </Button>
    </Card>
  {/if}
  {#if count > cards.length + lost.length}
    <Button variant="quiet" small href={hrefOf('plan', 'shortfalls')}>See the rest under Plan</Button>
  {/if}
{/if}

<style>
  /* A sheet grows upwards, so without this room each new fix would move the last from under the thumb. */
  .steady {
    min-height: calc(var(--cards) * 18rem);
  }
</style>
