<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Day } from '../../../domain/day';
  import type { Calendar } from '../../../domain/events';
  import { InputError } from '../../../domain/input-error';
  import type { Settings } from '../../../domain/settings';
  import type { CalendarOptions, CalendarReading } from '../../../formats/calendar';
  import { withCalendar, withDaysOff } from '../../../formats/imports';
  import { NAME, problemsWith } from '../../../formats/rules';
  import { changeFacts } from '../../../storage/change-facts';
  import Button from '../../kit/Button.svelte';
  import { describeRange, formatCount } from '../../kit/format';
  import Notice from '../../kit/Notice.svelte';
  import Switch from '../../kit/Switch.svelte';
  import TextField from '../../kit/TextField.svelte';
  import Working from '../../kit/Working.svelte';
  import { createJob } from '../../state/job.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';
  import Notes from '../Notes.svelte';
  import CalendarUse from './CalendarUse.svelte';
  import { describeLoad } from './describe-calendar';

  interface Props {
    settings: Settings;
    today: Day;
    file: CalendarOptions & { bytes: Uint8Array };
    firstReading: CalendarReading;
    /** The calendars that it may replace. */
    stored: Calendar[];
    onclose: () => void;
  }

  const TIMES_AWAY_AT_ONCE = 5;

  const { settings, today, file, firstReading, stored, onclose }: Props = $props();
  const job = createJob('readCalendar');
  const without = new SvelteSet<string>();
  /** The times away that are to be days off, by their first day and name. */
  const taken = new SvelteSet<string>();
  let reading = $state.raw(untrack(() => firstReading));
  let name = $state(untrack(() => file.name));
  let task = $state(untrack(() => file.task));
  let shownAway = $state(TIMES_AWAY_AT_ONCE);
  let lastReading: Promise<unknown> | undefined;

  const isReplacing = $derived(stored.some((other) => other.name === name.trim()));
  const parts = $derived(reading.parts ?? []);
  const away = $derived(
    reading.away
      .filter(({ days }) => days.some((day) => !settings.daysOff.includes(day)))
      .map((time) => ({ ...time, key: time.days[0] + time.name })),
  );

  /** What counts depends on what the calendar is for, so each choice reads the file again. */
  function readAgain(): void {
    lastReading = job
      .start({ ...file, task, without: [...without] })
      .then((result) => (reading = result ?? reading));
  }

  function choosePart(path: string, isWanted: boolean): void {
    if (isWanted) without.delete(path);
    else without.add(path);
    readAgain();
  }

  async function save(): Promise<void> {
    await lastReading;
    const [problem] = problemsWith(NAME, name.trim());
    if (problem) throw new InputError(`Name: ${problem.cause}`);
    if (job.error) throw new InputError(job.error);
    if (parts.length > 0 && without.size === parts.length)
      throw new InputError('Choose at least one calendar.');
    const [calendar, { travel }] = [{ ...reading.calendar, name: name.trim() }, reading];
    const daysOff = away.flatMap(({ key, days }) => (taken.has(key) ? days : []));
    await changeFacts((facts) => withDaysOff(withCalendar(facts, calendar, travel), daysOff));
  }
</script>

<FormSheet
  title="Import this calendar?"
  subtitle="Found {formatCount(reading.events, 'event')}. {describeLoad(reading.calendar, settings, today)}"
  action={isReplacing ? 'Replace' : 'Import'}
  onsubmit={save}
  {onclose}
>
  <TextField
    label="Name"
    hint={isReplacing ? 'It replaces your calendar of this name.' : undefined}
    bind:value={name}
  />
  {#if parts.length > 1}
    <fieldset>
      <legend class="label">Calendars in this file</legend>
      {#each parts as part (part.path)}
        <Switch
          label={part.name}
          checked={!without.has(part.path)}
          onchange={(isOn) => choosePart(part.path, isOn)}
        />
      {/each}
    </fieldset>
  {/if}
  <CalendarUse
    {settings}
    {task}
    onchange={(id) => {
      task = id;
      readAgain();
    }}
  />
  {#if away.length > 0}
    <fieldset>
      <legend class="label">You are away. Make these days off?</legend>
      {#each away.slice(0, shownAway) as { key, name: what, days } (key)}
        <Switch
          label={what || 'Out of office'}
          hint={describeRange({ from: days[0], to: days.at(-1) }, today)}
          checked={taken.has(key)}
          onchange={(isOn) => (isOn ? taken.add(key) : taken.delete(key))}
        />
      {/each}
      {#if away.length > shownAway}<Button
          variant="quiet"
          small
          onclick={() => (shownAway += TIMES_AWAY_AT_ONCE)}
        >
          Show later ones
        </Button>{/if}
    </fieldset>
  {/if}
  {#if job.running}<Working
      label="Reading the calendar"
      job={{ progress: job.progress, cancel: onclose }}
    />{/if}
  {#if job.error}<Notice tone="danger"><p>{job.error}</p></Notice>{/if}
  <Notes notes={reading.notes} />
</FormSheet>

<style>
  fieldset {
    display: grid;
    gap: var(--space-1);
  }

  legend {
    margin-bottom: var(--space-2);
  }
</style>
