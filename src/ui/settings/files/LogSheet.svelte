<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Day } from '../../../domain/day';
  import type { Facts } from '../../../domain/facts';
  import { InputError } from '../../../domain/input-error';
  import { withLog, type Match } from '../../../formats/imports';
  import type { LogAnswers, LogFileReading, LogOptions, PointedColumns } from '../../../formats/log';
  import { unknownTasks } from '../../../formats/log/merge';
  import { quote } from '../../../formats/text';
  import Disclosure from '../../kit/Disclosure.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Working from '../../kit/Working.svelte';
  import { createJob } from '../../state/job.svelte';
  import FormSheet from '../../forms/FormSheet.svelte';
  import { importChecked } from '../data/undoable';
  import Notes from '../Notes.svelte';
  import LogPreview from './LogPreview.svelte';
  import LogQuestions from './LogQuestions.svelte';
  import MatchTasks from './MatchTasks.svelte';
  import PointAtColumns from './PointAtColumns.svelte';

  interface Props {
    facts: Facts;
    today: Day;
    file: LogOptions & { bytes: Uint8Array };
    firstReading: LogFileReading;
    onclose: () => void;
  }

  const { facts, today, file, firstReading, onclose }: Props = $props();
  const job = createJob('readLog');
  const matches = new SvelteMap<string, Match>();
  const first = untrack(() => firstReading);
  /** Undefined while the answers give no reading. */
  let reading = $state.raw<LogFileReading | undefined>(first);
  let answers = $state.raw<LogAnswers>({});
  let dateQuestion = $state.raw('question' in first ? first.question : undefined);
  let keepsLongDays = $state<boolean>();
  let lastReading: Promise<void> | undefined;

  const log = $derived(reading && 'entries' in reading ? reading : undefined);
  const table = 'unclear' in first ? first.unclear : 'preview' in first ? first.preview : undefined;
  const tasks = $derived(facts.settings.tasks.filter(({ todo, finished }) => !(todo && finished)));
  const needsUnit = $derived(log?.unit?.isGuess);
  const unknown = $derived(log && !needsUnit ? unknownTasks(log.entries, facts.settings.tasks) : []);
  const unmatched = $derived(unknown.find(({ name }) => !matches.has(name)));
  const whole = $derived(
    log && !needsUnit && !unmatched ? withLog(facts, log.entries, matches, today) : undefined,
  );
  const overfull = $derived(whole?.overfull ?? []);
  const leftOut = $derived(new Set(keepsLongDays === false ? overfull.map(({ date }) => date) : []));
  const entries = $derived(log?.entries.filter(({ date }) => !leftOut.has(date)) ?? []);
  const outcome = $derived(leftOut.size > 0 ? withLog(facts, entries, matches, today) : whole);
  const hasNothingNew = $derived(outcome?.changes.length === 0);

  async function readAgain(given: LogAnswers): Promise<void> {
    const result = await job.start({ ...file, ...given });
    if (given !== answers) return;
    reading = result;
    if (result && 'question' in result) dateQuestion = result.question;
  }

  function answer(change: LogAnswers): void {
    answers = { ...answers, ...change };
    lastReading = readAgain(answers);
  }

  /** Other columns raise their own questions. */
  function point(columns: PointedColumns, areEnough: boolean): void {
    reading = dateQuestion = keepsLongDays = job.error = undefined;
    answers = { columns };
    if (areEnough) lastReading = readAgain(answers);
    else job.cancel();
  }

  async function importLog(): Promise<void> {
    await lastReading;
    if (!log)
      throw new InputError(
        job.error ?? (dateQuestion ? 'Choose how the dates are written.' : 'Choose the columns.'),
      );
    if (needsUnit) throw new InputError('Choose what the numbers mean.');
    if (unmatched)
      throw new InputError(`Choose a task for ${quote(unmatched.name)}, or leave its hours out.`);
    if (overfull.length > 0 && keepsLongDays === undefined)
      throw new InputError('Choose what to do about more than 24 hours in a day.');
    if (hasNothingNew) return;
    const chosen = entries;
    await importChecked('The hours are imported.', (stored) => withLog(stored, chosen, matches, today).facts);
  }
</script>

<FormSheet
  title="Import these hours?"
  action={hasNothingNew ? 'Done' : 'Import'}
  onsubmit={importLog}
  {onclose}
>
  {#if table && 'unclear' in first}
    <p>Allot cannot tell which column is which. These are the file’s first rows.</p>
    <PointAtColumns {table} columns={answers.columns} onchange={point} />
  {/if}
  <LogQuestions
    {today}
    {dateQuestion}
    unit={log?.unit}
    {overfull}
    {answers}
    onanswer={answer}
    bind:keepsLongDays
  >
    {#if unknown.length > 0}<MatchTasks {unknown} {tasks} {matches} />{/if}
  </LogQuestions>
  {#if job.running}
    <Working label="Reading the file" job={{ progress: job.progress, cancel: onclose }} />
  {:else if job.error}
    <Notice tone="danger"><p>{job.error}</p></Notice>
  {:else if outcome}
    <LogPreview settings={outcome.facts.settings} {today} changes={outcome.changes} />
  {/if}
  <Notes notes={log?.notes.filter((note) => !log.doubts.includes(note)) ?? []} />
  {#if table && !('unclear' in first)}
    <Disclosure summary="Use other columns">
      <PointAtColumns {table} columns={answers.columns} onchange={point} />
    </Disclosure>
  {/if}
</FormSheet>
