<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Day } from '../../../domain/day';
  import { formatHours } from '../../../domain/hours';
  import type { LogImport } from '../../../formats/imports';
  import type { DateQuestion, LogAnswers, Unit, UnitReading } from '../../../formats/log';
  import { formatCount, formatDay } from '../../kit/format';
  import Choices from '../../forms/Choices.svelte';

  interface Props {
    today: Day;
    dateQuestion?: DateQuestion;
    unit?: UnitReading;
    overfull: LogImport['overfull'];
    answers: LogAnswers;
    keepsLongDays?: boolean;
    onanswer: (answer: LogAnswers) => void;
    /** The matching of names, on which the length of a day depends. */
    children: Snippet;
  }

  const UNITS: Record<Unit, string> = {
    hours: 'The numbers are hours',
    minutes: 'The numbers are minutes',
    seconds: 'The numbers are seconds',
    milliseconds: 'The numbers are milliseconds',
    days: 'The numbers are parts of a day, as in a spreadsheet',
  };
  const A_MINUTE = 1 / 60;

  let {
    today,
    dateQuestion,
    unit,
    overfull,
    answers,
    keepsLongDays = $bindable(),
    onanswer,
    children,
  }: Props = $props();
  const units = $derived(
    (unit?.choices ?? [])
      .filter(
        (choice) =>
          ['hours', unit?.unit].includes(choice.unit) || (choice.hours >= A_MINUTE && choice.hours < 24),
      )
      .map((choice) => ({
        value: choice.unit,
        label: formatHours(choice.hours),
        detail: UNITS[choice.unit],
      })),
  );
  const others = $derived(
    overfull.length > 1
      ? `, and ${formatCount(overfull.length - 1, 'other day is', 'other days are')} over 24 h`
      : '',
  );
</script>

{#if dateQuestion}
  <Choices
    label="Line {dateQuestion.line} says {dateQuestion.text}. Which date is that?"
    options={[
      {
        value: 'dmy' as const,
        label: formatDay(dateQuestion.dmy, 'long', today),
        detail: 'The day comes first',
      },
      {
        value: 'mdy' as const,
        label: formatDay(dateQuestion.mdy, 'long', today),
        detail: 'The month comes first',
      },
    ]}
    value={answers.dateOrder}
    onchange={(dateOrder) => onanswer({ dateOrder })}
  />
{/if}
{#if unit && (unit.isGuess || answers.unit || (overfull.length > 0 && units.length > 1))}
  <Choices
    label="Line {unit.line} says {unit.text}. How long is that?"
    options={units}
    value={answers.unit ?? (unit.isGuess ? undefined : unit.unit)}
    onchange={(chosen) => onanswer({ unit: chosen })}
  />
{/if}
{@render children()}
{#if overfull.length > 0}
  {@const [{ date, hours }] = overfull}
  {@const those = overfull.length > 1 ? 'those days' : 'that day'}
  <Choices
    label="{formatDay(date, 'long', today)} would have {formatHours(hours)}{others}. Is that right?"
    options={[
      { value: true, label: 'Yes, import it all', detail: 'Say, a week’s hours written on one date' },
      { value: false, label: `No, leave out ${those}`, detail: 'The rest of the file is imported' },
    ]}
    value={keepsLongDays}
    onchange={(keeps) => (keepsLongDays = keeps)}
  />
{/if}
