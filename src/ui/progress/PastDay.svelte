<script lang="ts">
  import type { DayRecord } from '../../domain/facts';
  import { totalHours } from '../../domain/hours';
  import Button from '../kit/Button.svelte';
  import { formatDay, formatNearDay } from '../kit/format';
  import Row from '../kit/Row.svelte';
  import { attempt } from '../kit/toast.svelte';
  import { app } from '../state/app.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { logAsPlanned } from './as-planned';
  import { describeDone, likeDay } from '../../insight/history/logged-days';

  const { day, history }: { day: DayRecord; history: DayRecord[] } = $props();
  const { date, done, planned } = $derived(day);
  const title = $derived(formatNearDay(date, app.today));
  const isEmpty = $derived(totalHours(done) === 0);
  const isDayOff = $derived(app.settings.daysOff.includes(date));

  /** The one tap that fills an empty day in. */
  const shortcut = $derived.by(() => {
    if (!isEmpty || isDayOff) return undefined;
    if (planned) return totalHours(planned) > 0 ? { label: 'As planned', hours: planned } : undefined;
    const like = likeDay(history, date);
    if (!like) return undefined;
    const source = formatDay(like.date, 'short');
    return { label: `Copy ${source}`, hours: like.done, how: `as on ${source}` };
  });

  function fill(button: HTMLElement): void {
    if (!shortcut) return;
    const { hours, how } = shortcut;
    // The button is about to go, so the focus moves to its day.
    button.closest('li')?.querySelector('a')?.focus();
    void attempt(() => logAsPlanned([{ date, done, planned: hours }], title, how));
  }
</script>

{#snippet button()}
  <Button
    variant="quiet"
    small
    aria-label="{shortcut?.label}: {title}"
    onclick={(event) => fill(event.currentTarget)}
  >
    {shortcut?.label}
  </Button>
{/snippet}

<Row
  {title}
  detail={isEmpty && isDayOff ? 'A day off' : describeDone(totalHours(done), totalHours(planned))}
  href={hrefOf('progress', 'day', date)}
  trailing={shortcut && button}
/>
