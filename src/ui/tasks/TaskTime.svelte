<script lang="ts">
  import { WEEKDAYS, type Weekday } from '../../domain/day';
  import { withTask } from '../../domain/settings';
  import Card from '../kit/Card.svelte';
  import { formatWeekday } from '../kit/format';
  import Section from '../kit/Section.svelte';
  import { weekFrom } from '../settings/describe';
  import FormField from '../settings/forms/FormField.svelte';
  import type { Editing } from './editing';

  const { form, fields, task }: Editing = $props();
  const error = $derived(form.errorOf(fields.days));

  function toggle(toggled: Weekday): void {
    const { id } = task;
    const days = WEEKDAYS.filter((day) => task.days.includes(day) !== (day === toggled));
    form.choose('days', (settings) => withTask(settings, id, { days }));
  }
</script>

<Section title="How much time">
  <Card>
    <div class="pairs">
      {#each [fields.weeklyMin, fields.weeklyMax, fields.dailyMin, fields.max] as field (field)}
        <FormField {form} {field} />
      {/each}
    </div>
    <FormField {form} field={fields.min} />
    <fieldset>
      <legend class="label">{fields.days.label}</legend>
      <div class="days">
        {#each weekFrom(form.draft.weekStarts) as day (day)}
          <label>
            <input
              class="overlay-input"
              type="checkbox"
              aria-label={formatWeekday(day)}
              aria-invalid={Boolean(error)}
              checked={task.days.includes(day)}
              onchange={() => toggle(day)}
            />
            <span class="label">{formatWeekday(day, 'short')}</span>
          </label>
        {/each}
      </div>
      {#if error}<p class="small">{error}</p>{/if}
    </fieldset>
  </Card>
</Section>

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(7.5rem, 40%)), 1fr));
    gap: var(--space-4) var(--space-3);
  }

  .days {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(44px, 2.75rem, 13%), 1fr));
    gap: 2px;
    margin-top: var(--space-1);
  }

  label {
    position: relative;
  }

  span {
    display: grid;
    place-items: center;
    min-height: var(--target);
    border-radius: var(--radius-sm);
    color: var(--ink-soft);
    text-decoration: line-through;
  }

  :checked + span {
    background: var(--accent-soft);
    color: var(--accent);
    text-decoration: none;
  }

  :focus-visible + span {
    outline: 2px solid var(--accent);
  }

  p {
    color: var(--danger);
  }
</style>
