<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { todayAt } from '../../domain/clock';
  import { MEALS } from '../../domain/commitments';
  import { WEEKDAYS, type Weekday } from '../../domain/day';
  import { formatHours } from '../../domain/hours';
  import { withUsualHours } from '../../domain/set-up';
  import { findTask } from '../../domain/settings';
  import type { Task } from '../../domain/task';
  import { USUAL_FREE_DAY, type Template } from '../../domain/templates';
  import { readHours } from '../../formats/duration';
  import { startWith } from '../../storage';
  import { requestPersistence } from '../../storage/persistence';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { LOCALE, formatTime, formatWeekday } from '../kit/format';
  import HoursField from '../kit/HoursField.svelte';
  import Screen from '../kit/Screen.svelte';
  import Section from '../kit/Section.svelte';
  import Switch from '../kit/Switch.svelte';
  import TextField from '../kit/TextField.svelte';
  import { attempt } from '../kit/toast.svelte';
  import Select from '../forms/Select.svelte';
  import { app } from '../state/app.svelte';
  import { whenSettled } from '../state/idle';
  import { warmPlanner } from '../state/planning.svelte';
  import { navigate } from '../state/route.svelte';
  import { describeTask } from '../tasks/describe-task';
  import { firstWeekdayIn, formFor, readForm, type SetUpErrors } from './set-up-form';

  const { template }: { template: Template } = $props();
  const { dayStarts } = untrack(() => template.settingsFor(app.today));
  const suggested = untrack(() => template.settingsFor(todayAt(new Date(), dayStarts)));

  const form = $state(formFor(suggested));
  let errors = $state<SetUpErrors>({});
  let freeDay = $state<Weekday | null>(USUAL_FREE_DAY);
  const hours = $derived(readHours(form.hours).hours ?? suggested.budgets.hours);
  const weekendHours = $derived(withUsualHours(suggested.budgets, hours).hoursByDay.sat ?? hours);

  onMount(() => whenSettled(() => warmPlanner(suggested)));

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const today = todayAt(new Date(), dayStarts);
    const { settings, errors: found = {} } = readForm(form, template.settingsFor(today, freeDay), today);
    errors = found;
    if (!settings) {
      await tick();
      document.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
    } else if (
      await attempt(() => startWith({ ...settings, weekStarts: firstWeekdayIn(LOCALE) }, new Date()))
    ) {
      navigate(['today'], { replace: true });
      void requestPersistence();
    }
  }
</script>

<Screen title="Your big thing" subtitle="Rough guesses are fine for now." back={[]}>
  <form class="stack" novalidate onsubmit={start}>
    <Card>
      <TextField label="Project name" bind:value={form.name} error={errors.name} />
      <div class="columns">
        <HoursField label="Hours in all" bind:value={form.total} error={errors.total} />
        <HoursField label="Hours done" bind:value={form.done} error={errors.done} />
      </div>
      <TextField
        label="Deadline"
        type="date"
        hint="Leave it empty if there is none."
        bind:value={form.deadline}
        error={errors.deadline}
      />
    </Card>

    <Section title="Around it" hint="Untick what is not yours, or rename it. You can add more later.">
      <Card tight>
        {#each form.tasks as task (task.id)}
          {@const usual = findTask(suggested, task.id) as Task}
          {@const error = errors[`tasks.${task.id}`]}
          <div class="task" class:dropped={!task.isKept}>
            <label><input type="checkbox" aria-label="Keep {usual.name}" bind:checked={task.isKept} /></label>
            <input
              class="input"
              aria-label="Name for {usual.name}"
              aria-invalid={Boolean(error)}
              autocomplete="off"
              disabled={!task.isKept}
              bind:value={task.name}
            />
            <p class="small soft" class:error role={error && 'alert'}>
              {error ?? describeTask(usual, suggested, app.today)}
            </p>
          </div>
        {/each}
      </Card>
    </Section>

    <Section title="Your days" hint="Allot plans only between these times.">
      <Card>
        {#each [['weekdays', 'Weekdays'], ['weekend', 'Weekends']] as const as [key, days] (key)}
          <div class="columns">
            <TextField
              label="{days} start"
              type="time"
              bind:value={form[key].from}
              error={errors[`${key}.from`]}
            />
            <TextField label="{days} end" type="time" bind:value={form[key].to} error={errors[`${key}.to`]} />
          </div>
        {/each}
        <Switch
          label="Keep meal times free"
          hint="Lunch at {formatTime(MEALS[0].from)} and dinner at {formatTime(
            MEALS[1].from,
          )}. You can move them later."
          bind:checked={form.keepsMeals}
        />
        <HoursField
          label="Hours a day"
          hint="The most to plan on a weekday, rest included. At weekends it is {formatHours(weekendHours)}."
          step={0.5}
          bind:value={form.hours}
          error={errors.hours}
        />
        <Select
          label="Day kept free"
          hint="No work or chores are planned on it."
          options={[
            ...WEEKDAYS.map((day) => ({ value: day, label: formatWeekday(day) })),
            { value: null, label: 'None' },
          ]}
          value={freeDay}
          onchange={(day) => (freeDay = day)}
        />
      </Card>
    </Section>
    <div class="sticky"><Button type="submit" variant="primary" wide>Start</Button></div>
  </form>
</Screen>

<style>
  form {
    --bar-height: env(safe-area-inset-bottom);
  }

  .task {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    margin-left: calc(-1 * var(--space-3));
  }

  label {
    display: grid;
    place-items: center;
    width: 48px;
  }

  [type='checkbox'] {
    width: 22px;
    height: 22px;
  }

  p {
    grid-column: 2;
    padding-left: var(--space-3);
  }

  .error {
    color: var(--danger);
  }

  .dropped .input {
    border-color: var(--line);
    color: var(--ink-soft);
    text-decoration: line-through;
  }
</style>
