<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import X from '@lucide/svelte/icons/x';
  import type { ComponentProps } from 'svelte';
  import type { Calendar } from '../../../domain/calendar';
  import { addDays, type Day } from '../../../domain/day';
  import type { Settings } from '../../../domain/settings';
  import { calendarNameOf } from '../../../formats/imports';
  import { readCalendars, removeCalendar, saveCalendar } from '../../../storage';
  import Button from '../../kit/Button.svelte';
  import Disclosure from '../../kit/Disclosure.svelte';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import { attempt, showToast } from '../../kit/toast.svelte';
  import Working from '../../kit/Working.svelte';
  import { createJob } from '../../state/job.svelte';
  import { live } from '../../state/live.svelte';
  import { openBytes } from '../files/open-file';
  import CalendarExport from '../time/CalendarExport.svelte';
  import CalendarImport from './CalendarImport.svelte';
  import CalendarSheet from './CalendarSheet.svelte';
  import { describeReach, describeUse } from './describe-calendar';

  const { settings, today }: { settings: Settings; today: Day } = $props();
  const stored = live(readCalendars);
  const calendars = $derived(stored.current ?? []);
  const job = createJob('readCalendar');
  let opened = $state.raw<Calendar>();
  let imported = $state.raw<Pick<ComponentProps<typeof CalendarImport>, 'file' | 'firstReading'>>();

  async function importCalendar(replaced?: string): Promise<void> {
    imported = await openBytes(async (bytes, fileName) => {
      const name = replaced ?? calendarNameOf(fileName);
      const file = {
        bytes,
        fileName,
        name,
        today,
        task: calendars.find((other) => other.name === name)?.task,
      };
      const firstReading = await job.start(file);
      if (job.error) throw new Error(job.error);
      return firstReading && { file, firstReading };
    });
  }

  async function remove(calendar: Calendar): Promise<void> {
    await removeCalendar(calendar.name);
    showToast(`${calendar.name} is removed.`, () => saveCalendar(calendar));
  }
</script>

<Screen
  title="Calendars"
  subtitle="Allot keeps only your events’ times and titles, on this device."
  back={['settings']}
>
  <List>
    {#each calendars as calendar (calendar.name)}
      {@const { name } = calendar}
      <Row
        title={name}
        detail="{describeUse(calendar, settings)} · {describeReach(calendar, today)}"
        onclick={() => (opened = calendar)}
      >
        {#snippet trailing()}
          <Button
            variant="quiet"
            icon={RefreshCw}
            aria-label="Import {name} again"
            onclick={() => importCalendar(name)}
          />
          <Button
            variant="quiet"
            icon={X}
            aria-label="Remove {name}"
            onclick={() => attempt(() => remove(calendar))}
          />
        {/snippet}
      </Row>
    {/each}
    <Row
      icon={Plus}
      title="Import a calendar"
      detail="An .ics file, or Google’s .zip"
      onclick={() => importCalendar()}
    />
  </List>
  {#if job.running}<Working label="Reading the calendar" {job} />{/if}
  {#each calendars.filter(({ coversUntil }) => coversUntil < addDays(today, settings.horizon - 1)) as { name } (name)}
    <Notice tone="warn"><p>Your plans look further ahead than {name} reaches. Import it again.</p></Notice>
  {/each}
  <Disclosure summary="Where do I get an .ics file?">
    <p class="small soft">
      Look for Export in your calendar’s settings; it may be offered only on a computer. The file is a copy,
      so import it again when your events change.
    </p>
  </Disclosure>
  <CalendarExport />
</Screen>

{#if imported}
  <CalendarImport
    {settings}
    {today}
    {...imported}
    stored={calendars}
    onclose={() => (imported = undefined)}
  />
{:else if opened}
  <CalendarSheet {settings} {today} calendar={opened} onclose={() => (opened = undefined)} />
{/if}
