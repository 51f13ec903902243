<script lang="ts">
  import { untrack } from 'svelte';
  import type { Day } from '../../../domain/day';
  import type { Calendar } from '../../../domain/events';
  import type { Settings } from '../../../domain/settings';
  import { saveCalendar } from '../../../storage';
  import FormSheet from '../../forms/FormSheet.svelte';
  import CalendarUse from './CalendarUse.svelte';
  import { describeLoad } from './describe-calendar';

  interface Props {
    settings: Settings;
    today: Day;
    calendar: Calendar;
    onclose: () => void;
  }

  const { settings, today, calendar, onclose }: Props = $props();
  let task = $state(untrack(() => calendar.task));
  const edited = $derived({ ...calendar, task });
</script>

<FormSheet
  title={calendar.name}
  subtitle={describeLoad(edited, settings, today)}
  onsubmit={() => saveCalendar(edited)}
  {onclose}
>
  <CalendarUse {settings} {task} onchange={(id) => (task = id)} />
  {#if (task === undefined) !== (calendar.task === undefined)}
    <p class="small soft">If it has travel times or events marked free, import it again after this change.</p>
  {/if}
</FormSheet>
