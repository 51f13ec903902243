<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    daysAwayToAskAbout,
    heavyDayToAskAbout,
    unloggedDays,
    type UnloggedDay,
  } from '../../domain/catch-up';
  import { addDays, type Day } from '../../domain/day';
  import { formatHours, totalHours } from '../../domain/hours';
  import { changeDay, saveMeta } from '../../storage';
  import Button from '../kit/Button.svelte';
  import { formatCount, formatDay } from '../kit/format';
  import { attempt, showToast } from '../kit/toast.svelte';
  import { logAsPlanned } from '../progress/as-planned';
  import { app } from '../state/app.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { adjustToday } from '../state/adjust';
  import Question from './Question.svelte';

  /** `children` is a lesser question, for when there is nothing to catch up on. */
  const { children }: { children?: Snippet } = $props();

  const UNWELL_HINT = 'If you were unwell, Allot eases you back in.';

  const yesterday = $derived(addDays(app.today, -1));
  const unlogged = $derived(
    unloggedDays(app.settings, app.recentDays, app.plan, app.today, app.meta.logSkippedThrough),
  );
  const fillable = $derived(unlogged.filter(({ planned }) => totalHours(planned) > 0));
  const daysAway = $derived(daysAwayToAskAbout(app.settings, app.recentDays, app.plan, app.today));
  const heavyDay = $derived(
    heavyDayToAskAbout(app.settings, app.recentDays, app.today, app.meta.recoverySkippedThrough),
  );

  function nameOfDays(days: UnloggedDay[]): string {
    return days.length === 1 ? nameOfDay(days[0].date) : formatCount(days.length, 'day');
  }

  function nameOfDay(date: Day): string {
    return date === yesterday ? 'Yesterday' : formatDay(date, 'weekday');
  }

  async function skip(): Promise<void> {
    if (daysAway > 0) await changeDay(app.today, (record) => ({ ...record, unwellDays: 0 }));
    await saveMeta({ logSkippedThrough: yesterday });
  }

  async function reportUnwell(): Promise<void> {
    const save = async (logSkippedThrough?: Day, unwellDays?: number): Promise<void> => {
      await Promise.all([
        saveMeta({ logSkippedThrough }),
        adjustToday((record) => ({ ...record, unwellDays })),
      ]);
    };
    const skippedBefore = app.meta.logSkippedThrough;
    await save(yesterday, daysAway);
    showToast('Welcome back. The next days will be gentler.', () => save(skippedBefore));
  }

  async function reportRecovery(date: Day, hours: number): Promise<void> {
    const save = (recoveryHours?: number): Promise<unknown> =>
      changeDay(date, (record) => ({ ...record, recoveryHours }));
    await save(hours);
    showToast(`Noted: ${formatHours(hours)} to recover`, () => save());
  }
</script>

<!-- One question at a time, and none of them is a gate. -->
{#if unlogged.length > 0}
  <Question
    title="{nameOfDays(unlogged)} {unlogged.length === 1 ? 'has' : 'have'} nothing logged"
    hint={daysAway > 0 ? UNWELL_HINT : 'It helps the next plan, but skipping is fine.'}
  >
    {#if daysAway > 0}<Button small onclick={() => attempt(reportUnwell)}>I was unwell</Button>{/if}
    {#if fillable.length > 0}
      <Button small onclick={() => attempt(() => logAsPlanned(fillable, nameOfDays(fillable)))}>
        {fillable.length < unlogged.length ? `${nameOfDays(fillable)} as planned` : 'As planned'}
      </Button>
    {/if}
    <Button
      small
      href={unlogged.length === 1 ? hrefOf('progress', 'day', unlogged[0].date) : hrefOf('progress', 'days')}
    >
      Fill in
    </Button>
    <Button small variant="quiet" onclick={() => attempt(skip)}>Skip</Button>
  </Question>
{:else if daysAway > 0}
  <Question title="Welcome back" hint={UNWELL_HINT}>
    <Button small onclick={() => attempt(reportUnwell)}>I was unwell</Button>
    <Button small onclick={() => attempt(skip)}>I was fine</Button>
  </Question>
{:else if heavyDay}
  <Question
    title="How long did you need to recover?"
    hint="{nameOfDay(heavyDay)} was a heavy day. Allot learns from this."
  >
    {#each new Set(app.settings.scenarios.recoveryHours) as hours (hours)}
      <Button small onclick={() => attempt(() => reportRecovery(heavyDay, hours))}>
        {formatHours(hours)}
      </Button>
    {/each}
    <Button
      small
      variant="quiet"
      onclick={() => attempt(() => saveMeta({ recoverySkippedThrough: heavyDay }))}
    >
      Skip
    </Button>
  </Question>
{:else}
  {@render children?.()}
{/if}
