<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import type { DayList } from '../../domain/day-list';
  import { todosEndingOn } from '../../domain/logging';
  import type { Plan } from '../../domain/plan';
  import { activeTasks } from '../../domain/settings';
  import { isEvening, isMiddayCheckInDue } from '../../domain/time-of-day';
  import { plansAskTooMuch } from '../../insight/history/share-kept';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { focusTitle } from '../kit/Screen.svelte';
  import Section from '../kit/Section.svelte';
  import { attempt } from '../kit/toast.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { app } from '../state/app.svelte';
  import { isDue } from '../tasks/due';
  import CatchUp from './CatchUp.svelte';
  import type { ProjectProgress } from '../../domain/project-progress';
  import EnergyControls from './EnergyControls.svelte';
  import Gauges from './Gauges.svelte';
  import KeyProjectLine from './KeyProjectLine.svelte';
  import { logAsDone } from './logging.svelte';
  import MiddayCheckIn from './MiddayCheckIn.svelte';
  import OtherTasks from './OtherTasks.svelte';
  import { sheets } from './sheets.svelte';
  import Tomorrow from './Tomorrow.svelte';

  const { list, projects }: { list: DayList; projects: ProjectProgress[] } = $props();
  const plan = $derived(app.todaysPlan);
  const tomorrow = $derived(plan?.days[1]);
  const open = $derived(list.rows.filter((row) => row.kind === 'block'));
  const isLate = $derived(isEvening(app.today, app.settings.dayStarts, app.now));
  const looksAhead = $derived(list.isOver || (isLate && open.length === 0 && !app.timer));
  // To-dos wait under Tasks until they are due, since there may be very many.
  const others = $derived(
    activeTasks(app.settings).filter(
      (task) =>
        (!task.todo || isDue(task, app.today)) &&
        ![...open, ...list.done, app.timer].some((listed) => listed?.task.id === task.id),
    ),
  );
  const due = $derived(others.filter(({ todo }) => todo).length);
  const isAsking = $derived(
    Boolean(
      plan &&
      list.next &&
      !app.todaysRecord.midday &&
      isMiddayCheckInDue(plan, app.settings.dayStarts, app.now),
    ),
  );
  const offersLighterWeek = $derived(
    !app.meta.lighterWeekAnswered && plansAskTooMuch(app.settings, app.recentDays, app.today),
  );
  const key = $derived(
    projects.find(({ project, isFinished }) => project.id === app.settings.keyProject && !isFinished),
  );
  const hasGauges = $derived(!list.isOver || open.length + list.done.length > 0);

  async function logAll(followed: Plan): Promise<void> {
    const hours = Object.entries(followed.days[0].hours).filter(([id]) =>
      open.some(({ task }) => task.id === id),
    );
    await logAsDone(
      Object.fromEntries(hours),
      todosEndingOn(app.settings, followed, app.today),
      'Today logged as planned',
    );
    focusTitle();
  }
</script>

{#if open.length > 0 || !list.isOver}
  <div class="actions">
    {#if plan && open.length > 0 && !app.timer}
      <Button
        small
        variant={list.isOver ? 'primary' : 'secondary'}
        icon={CheckCheck}
        onclick={() => attempt(() => logAll(plan))}
      >
        All as planned
      </Button>
    {/if}
    {#if !list.isOver}
      <Button small icon={CalendarClock} aria-haspopup="dialog" onclick={() => sheets.busy()}>
        Busy from…
      </Button>
    {/if}
  </div>
{/if}

{#if tomorrow && looksAhead}
  <Section title="Tomorrow">
    <Tomorrow planned={tomorrow} />{#snippet aside()}{#if list.isOver}<Button
          small
          variant="quiet"
          icon={CalendarClock}
          aria-haspopup="dialog"
          onclick={() => sheets.busy()}
        >
          Busy from…
        </Button>{/if}{/snippet}
  </Section>
{/if}

<!-- A project whose hours have run out has a question of its own, above the list. -->
{#if plan && !projects.some(({ isFinished }) => isFinished)}
  <CatchUp>
    {#if isAsking && app.settings.afternoon}<MiddayCheckIn
        afternoon={app.settings.afternoon}
      />{:else if offersLighterWeek}<Lazy load={() => import('./LighterWeekOffer.svelte')} props={{}} />{/if}
  </CatchUp>
{/if}

<div class="folds">
  {#if tomorrow && !looksAhead && (isLate || open.length === 0)}
    <Disclosure summary="Tomorrow"><Tomorrow planned={tomorrow} /></Disclosure>
  {/if}
  {#if others.length > 0}
    <Disclosure
      summary={plan ? `Not planned today${due > 0 ? ` · ${due} due` : ''}` : 'Log hours without a plan'}
    >
      <OtherTasks tasks={others} />
    </Disclosure>
  {/if}
</div>

{#if plan && (key || hasGauges)}
  <Card>
    {#if key}<KeyProjectLine progress={key} {plan} />{/if}
    {#if hasGauges}<Gauges day={plan.days[0]} />{/if}
    {#if !list.isOver}<div class="stack tight"><EnergyControls {isAsking} /></div>{/if}
  </Card>
{/if}

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .actions > :global(*) {
    flex: 1 1 auto;
  }

  .folds:not(:has(:global(details))) {
    display: none;
  }
</style>
