<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { isClockTime, isTimeRange, rangeLength, type TimeRange } from '../../../domain/clock';
  import {
    dateMeant,
    nextHour,
    overlapping,
    refuseBackwards,
    runsPastMidnight,
    startingAt,
    withCommitment,
  } from '../../../domain/commitments';
  import { weekdayOf, type Day, type Weekday } from '../../../domain/day';
  import { formatHours } from '../../../domain/hours';
  import { InputError } from '../../../domain/input-error';
  import { LIMITS } from '../../../domain/limits';
  import type { Commitment } from '../../../domain/settings';
  import { checkSettings } from '../../../formats/config';
  import { isDayInRange } from '../../../formats/rules';
  import { readDay } from '../../forms/codecs';
  import Button from '../../kit/Button.svelte';
  import { formatList } from '../../kit/format';
  import Segmented from '../../kit/Segmented.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { attempt, showToast } from '../../kit/toast.svelte';
  import { app } from '../../state/app.svelte';
  import { adjustSettings } from '../../state/adjust';
  import { refuse } from '../../forms/saving.svelte';
  import Submittable from '../../forms/Submittable.svelte';
  import Select from '../../forms/Select.svelte';
  import WeekdayPicker from '../../forms/WeekdayPicker.svelte';
  import { describeCommitment } from './describe-time';
  import RangeFields from './RangeFields.svelte';
  import { refuseIncomplete } from './time-fields';

  interface Props {
    /** The place in `settings.commitments` of the one to edit. */
    index?: number;
    /** The day on which a new one starts out, if not today. */
    day?: Day;
    /** Whether a new one starts out as weekly. */
    weekly?: boolean;
    /** What a typed line says. It fills each field until that is set by hand. */
    asked?: Partial<Commitment>;
    formId?: string;
    action?: string;
    onclose: () => void;
  }

  const UNNAMED = 'Busy';
  const REPEATS = [
    { value: false, label: 'Once' },
    { value: true, label: 'Every week' },
  ];

  const { index, day = app.today, weekly = false, asked, formId, action, onclose }: Props = $props();
  const { settings, today } = $derived(app);
  const old = untrack(() => (index === undefined ? undefined : settings.commitments?.[index]));

  const soon = nextHour(new Date());
  const given: Partial<Commitment> = $derived(old ?? asked ?? {});
  const proposed: TimeRange = $derived({ from: given.from ?? soon.from, to: given.to ?? soon.to });
  let chosenRange = $state.raw<TimeRange>();
  /** The end follows the start, until it is set itself. */
  let isEndChosen = false;
  let chosenName = $state<string>();
  let chosenRepeats = $state<boolean>();
  let chosenDate = $state<Day>();
  let chosenDays = $state.raw<Weekday[]>();
  let task = $state(old?.task);

  const range = $derived(chosenRange ?? proposed);
  const name = $derived(chosenName ?? (given.name === UNNAMED ? '' : (given.name ?? '')));
  const repeats = $derived(
    chosenRepeats ?? (given.date === undefined && (weekly || given.days !== undefined)),
  );
  const date = $derived(
    chosenDate ?? given.date ?? dateMeant(range.from || proposed.from, day, settings.dayStarts),
  );
  const days = $derived(chosenDays ?? given.days ?? [weekdayOf(isDayInRange(date) ? date : day)]);
  const draft: Commitment = $derived({
    name: name.trim() || UNNAMED,
    ...range,
    ...(repeats ? { days } : { date }),
    task,
  });
  const clashes = $derived(
    isTimeRange(range) && (repeats || isDayInRange(date))
      ? overlapping(withCommitment(settings, old, undefined), draft, today)
      : [],
  );
  const owners = $derived([
    { value: undefined, label: 'Busy time' },
    ...settings.tasks
      .filter(({ id, archived, todo }) => !(archived || todo) || id === old?.task)
      .map(({ id, name }) => ({ value: id, label: `Hours of ${name}` })),
  ]);

  function setRange(typed: TimeRange): void {
    isEndChosen ||= typed.to !== range.to;
    chosenRange = !isEndChosen && isClockTime(typed.from) ? startingAt(proposed, typed.from) : typed;
  }

  async function replaceWith(next: Commitment | undefined, message: string): Promise<void> {
    const undo = await adjustSettings((stored) => {
      const changed = withCommitment(stored, old, next);
      refuse(checkSettings(changed));
      return changed;
    });
    showToast(message, undo);
  }

  async function save(): Promise<void> {
    refuseIncomplete(range);
    if (!old || rangeLength(old) !== rangeLength(range)) refuseBackwards(range);
    if (!repeats) readDay('Date', date);
    else if (days.length === 0) throw new InputError('Days: Choose at least one.');
    await replaceWith(draft, `${draft.name}: ${describeCommitment(draft, settings, today)}`);
    onclose();
  }

  async function remove(): Promise<void> {
    if (await attempt(() => replaceWith(undefined, 'Removed.'))) onclose();
  }
</script>

<Submittable id={formId} {action} onsubmit={save}>
  <div class="stack tight">
    <RangeFields {range} onchange={setRange} />
    <p class="small soft" role="status">
      {#if isTimeRange(range)}
        Lasts {formatHours(rangeLength(range))}{runsPastMidnight(range) ? ', into the next day' : ''}.
      {/if}
      {#if clashes.length > 0}
        It overlaps {formatList([...new Set(clashes.map((other) => other.name))])}; the shared time counts
        once.
      {/if}
    </p>
  </div>
  <Segmented
    label="How often"
    hideLabel
    options={REPEATS}
    value={repeats}
    onchange={(chosen) => (chosenRepeats = chosen)}
  />
  {#if repeats}
    <WeekdayPicker
      label="Days"
      weekStarts={settings.weekStarts}
      {days}
      onchange={(picked) => (chosenDays = picked)}
    />
  {:else}
    <TextField label="Date" type="date" bind:value={() => date, (typed) => (chosenDate = typed)} />
  {/if}
  <div class="columns">
    <TextField
      label="Name"
      placeholder={UNNAMED}
      maxlength={LIMITS.nameLength}
      bind:value={() => name, (typed) => (chosenName = typed)}
    />
    <Select label="Counts as" options={owners} value={task} onchange={(id) => (task = id)} />
  </div>
  {#if old}<div><Button variant="quiet" icon={Trash} onclick={remove}>Remove</Button></div>{/if}
</Submittable>
