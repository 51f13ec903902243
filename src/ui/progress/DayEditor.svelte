<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import type { Day } from '../../domain/day';
  import { recordOn, type DayRecord, type Facts } from '../../domain/facts';
  import { formatHours, hoursOf, totalHours, type HoursByTask } from '../../domain/hours';
  import { InputError } from '../../domain/input-error';
  import type { Task, TaskId } from '../../domain/task';
  import { changeDay } from '../../storage';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Disclosure from '../kit/Disclosure.svelte';
  import { formatDay, formatNearDay } from '../kit/format';
  import Section from '../kit/Section.svelte';
  import { attempt, showToast } from '../kit/toast.svelte';
  import Submittable from '../forms/Submittable.svelte';
  import { app } from '../state/app.svelte';
  import { goBack } from '../state/route.svelte';
  import { logAsPlanned } from './as-planned';
  import CheckIns from './CheckIns.svelte';
  import { readDayHours, withEdits, type DayEdits } from './day-edits';
  import DoneField from './DoneField.svelte';
  import { likeDay } from '../../insight/history/logged-days';
  import { plannedOn } from '../../domain/catch-up';

  const { facts, date }: { facts: Facts; date: Day } = $props();
  const { tasks } = $derived(facts.settings);
  const name = $derived(formatNearDay(date, app.today));
  const record = $derived(recordOn(facts.days, date));
  const planned = $derived(plannedOn(record, app.plan));
  const like = $derived(totalHours(record.done) === 0 ? likeDay(facts.days, date) : undefined);
  const isListed = ({ id, archived, todo }: Task): boolean =>
    !(archived || todo) || hoursOf(record.done, id) > 0 || hoursOf(planned, id) > 0;
  // Of years of to-dos, only those that were open on this day can have had its hours.
  const others = $derived(
    tasks.filter(
      (task) =>
        !isListed(task) && !(task.todo && (date < (task.started ?? date) || date > (task.finished ?? date))),
    ),
  );

  const hours = new SvelteMap<TaskId, string>();
  let checkIns = $state<Omit<DayEdits, 'hours'>>({});
  let wasRefused = $state(false);

  function textOf(done: HoursByTask, { id }: Task): string {
    return hoursOf(done, id) > 0 ? formatHours(hoursOf(done, id)) : '';
  }

  async function logPlanned(hoursPlanned: HoursByTask): Promise<void> {
    await logAsPlanned([{ date, planned: hoursPlanned, done: record.done }], name);
    hours.clear();
  }

  async function save(): Promise<void> {
    const day = date;
    let before: DayRecord;
    wasRefused = true;
    const after = await changeDay(day, (stored) =>
      withEdits((before = stored), { ...checkIns, hours }, tasks),
    );
    showToast(`${name} is saved`, () =>
      changeDay(day, (stored) => {
        if (JSON.stringify(stored) === JSON.stringify(after)) return before;
        throw new InputError('That day has changed since then, so this cannot be undone here.');
      }),
    );
    goBack(['progress']);
  }
</script>

{#snippet fields(listed: Task[])}
  {#each listed as task (task.id)}
    {@const text = hours.get(task.id) ?? textOf(record.done, task)}
    <DoneField
      {task}
      {text}
      planned={hoursOf(planned, task.id)}
      error={wasRefused && hours.has(task.id) ? readDayHours(text).error : undefined}
      ontype={(typed) => hours.set(task.id, typed)}
    />
  {/each}
{/snippet}

<Submittable sticky onsubmit={save}>
  <Section title="Hours done" hint="Such as 1.5, 1:30 or 45m.">
    {#snippet aside()}
      {#if planned && totalHours(planned) > 0}
        <Button small onclick={() => attempt(() => logPlanned(planned))}>As planned</Button>
      {:else if like}
        <Button
          small
          onclick={() =>
            tasks
              .filter((task) => isListed(task) && !task.todo)
              .forEach((task) => hours.set(task.id, textOf(like.done, task)))}
        >
          Copy {formatDay(like.date, 'short')}
        </Button>
      {/if}
    {/snippet}
    <Card tight>
      {@render fields(tasks.filter(isListed))}
      {#if others.length > 0}
        <Disclosure summary="Other tasks">
          {@render fields(others)}
        </Disclosure>
      {/if}
    </Card>
  </Section>
  <CheckIns {record} {wasRefused} bind:edits={checkIns} />
</Submittable>
