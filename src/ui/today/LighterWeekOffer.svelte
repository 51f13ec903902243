<script lang="ts">
  import { onMount } from 'svelte';
  import { WEEKDAYS } from '../../domain/day';
  import { formatHours, roughHours } from '../../domain/hours';
  import { lighterWeekFor, withLighterWeek, type LighterWeek } from '../../insight/history/lighter-week';
  import { changeSettings, saveMeta } from '../../storage';
  import Button from '../kit/Button.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { formatWeekday } from '../kit/format';
  import { attempt, showToast } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { withFacts } from '../state/live.svelte';
  import { planToday } from '../state/planning.svelte';
  import Question from './Question.svelte';

  let offer = $state.raw<LighterWeek>();
  onMount(() => withFacts((facts) => (offer = lighterWeekFor(facts, app.today))));

  function changesIn({ budgets, minimums }: LighterWeek): { what: string; from: number; to: number }[] {
    const { hours, hoursByDay } = app.settings.budgets;
    return [
      { what: 'A usual day', from: hours, to: budgets.hours },
      ...WEEKDAYS.map((day) => ({
        what: formatWeekday(day),
        from: hoursByDay[day] ?? 0,
        to: budgets.hoursByDay[day] ?? 0,
      })),
      ...minimums.map(({ task, weeklyMin }) => ({
        what: `${task.name}, a week`,
        from: task.weeklyMin,
        to: weeklyMin,
      })),
    ].filter(({ from, to }) => to < from);
  }

  const answered = (): Promise<void> => saveMeta({ lighterWeekAnswered: true });

  async function accept(lighter: LighterWeek): Promise<void> {
    const [before, hasPlan] = [app.settings, app.todaysPlan !== undefined];
    await changeSettings((settings) => withLighterWeek(settings, lighter, app.today));
    await answered();
    showToast('Your plans now ask for less', async () => {
      await changeSettings(() => before);
      if (hasPlan) await planToday();
    });
    if (hasPlan) await planToday();
  }
</script>

{#if offer}
  {@const lighter = offer}
  <Question
    title="Would lighter days suit you?"
    hint="Plans have asked for about {roughHours(offer.planned)} a day, and you get {roughHours(
      offer.done,
    )} done. Allot can plan for that instead, so that a day can be finished."
  >
    <div class="changes">
      <Disclosure summary="What would change">
        <ul class="small">
          {#each changesIn(offer) as { what, from, to }, index (index)}
            <li>
              <span>{what}</span>
              <span>{formatHours(to)} <span class="soft">(now {formatHours(from)})</span></span>
            </li>
          {/each}
        </ul>
      </Disclosure>
    </div>
    <Button small onclick={() => attempt(() => accept(lighter))}>Plan lighter days</Button>
    <Button small variant="quiet" onclick={() => attempt(answered)}>No, thanks</Button>
  </Question>
{/if}

<style>
  .changes.changes {
    flex-basis: 100%;
    padding-inline: 0;
  }

  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding: 0 0 var(--space-2);
    list-style: none;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: var(--space-3);
  }
</style>
