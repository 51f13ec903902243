<script lang="ts">
  import { WEEKDAYS, weekFrom, type Weekday } from '../../domain/day';
  import { formatWeekday } from '../kit/format';

  interface Props {
    label: string;
    weekStarts: Weekday;
    days: readonly Weekday[];
    error?: string;
    onchange: (days: Weekday[]) => void;
  }

  const { label, weekStarts, days, error, onchange }: Props = $props();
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
          checked={days.includes(day)}
          onchange={() => onchange(WEEKDAYS.filter((each) => days.includes(each) !== (each === day)))}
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
    background: var(--sunken);
    color: var(--ink-soft);
  }

  :checked + span {
    background: var(--accent);
    color: var(--on-accent);
  }

  :focus-visible + span {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  p {
    color: var(--danger);
  }
</style>
