<script lang="ts">
  import CalendarPlus from '@lucide/svelte/icons/calendar-plus';
  import { timeAt } from '../../../domain/clock';
  import { InputError } from '../../../domain/input-error';
  import { planCalendar } from '../../../formats/plan-calendar';
  import { readCalendars } from '../../../storage';
  import List from '../../kit/List.svelte';
  import Row from '../../kit/Row.svelte';
  import Section from '../../kit/Section.svelte';
  import { formatCount } from '../../kit/format';
  import { attempt, showToast } from '../../kit/toast.svelte';
  import { app } from '../../state/app.svelte';
  import { live } from '../../state/live.svelte';
  import { planning, planToday } from '../../state/planning.svelte';
  import { saveFile } from '../files/save-file';

  // A share sheet opens only straight from a tap, so all that the file needs is read beforehand.
  const calendars = live(readCalendars);
  const isCurrent = $derived(
    app.todaysPlan !== undefined && !app.outdatedBy.some((cause) => cause !== 'log'),
  );

  async function save(): Promise<void> {
    const { settings, recentDays: days, today, todaysPlan } = app;
    if (!todaysPlan || !calendars.current) return;
    const now = new Date();
    const facts = { settings, days, calendars: calendars.current, now: { date: today, time: timeAt(now) } };
    const { text, events } = planCalendar(facts, todaysPlan, now);
    if (events === 0) throw new InputError('Nothing is planned in the next seven days.');
    if (await saveFile('plan', 'ics', text)) {
      showToast(`Saved ${formatCount(events, 'event')}. Open the file to add them to your calendar.`);
    }
  }
</script>

<Section
  title="Your plan in your calendar"
  hint="Allot cannot remind you while it is closed, but your calendar can. Give the plan a calendar of its own there, so that an old plan is easy to clear."
>
  <List>
    <!-- One row for both steps, so that it keeps the focus. -->
    <Row
      icon={CalendarPlus}
      title={isCurrent ? 'Export the next seven days' : 'Make a plan to export'}
      detail={isCurrent
        ? 'An .ics file, with an alarm before each block'
        : (planning.error ?? (planning.running ? 'Planning…' : 'The export needs a plan that is up to date'))}
      onclick={() => attempt(isCurrent ? save : planToday)}
    />
  </List>
</Section>
