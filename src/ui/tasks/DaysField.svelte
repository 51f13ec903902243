<script lang="ts">
  import { WEEKDAYS, type Weekday } from '../../domain/day';
  import { formatWeekday } from '../kit/format';
  import { weekFrom } from '../settings/describe';

  interface Props {
    label: string;
    value: Weekday[];
    weekStarts: Weekday;
    error?: string;
    onchange: (days: Weekday[]) => void;
  }

  const { label, value, weekStarts, error, onchange }: Props = $props();
</script>

<fieldset>
  <legend class="label">{label}</legend>
  <div class="days">
    {#each weekFrom(weekStarts) as day (day)}
      <label>
        <input
          class="overlay-input"
          type="checkbox"
          aria-label={formatWeekday(day)}
          aria-invalid={Boolean(error)}
          checked={value.includes(day)}
          onchange={() => onchange(WEEKDAYS.filter((each) => value.includes(each) !== (each === day)))}
        />
        <span class="label">{formatWeekday(day, 'short')}</span>
      </label>
    {/each}
  </div>
  {#if error}<p class="small">{error}</p>{/if}
</fieldset>

<style>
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
