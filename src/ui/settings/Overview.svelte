<script lang="ts">
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up';
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import Clock from '@lucide/svelte/icons/clock';
  import Info from '@lucide/svelte/icons/info';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import TreePalm from '@lucide/svelte/icons/tree-palm';
  import Umbrella from '@lucide/svelte/icons/umbrella';
  import type { Day } from '../../domain/day';
  import { rangesOf } from '../../domain/day-ranges';
  import type { Settings } from '../../domain/settings';
  import { readCalendars } from '../../storage';
  import { describeRange, formatList } from '../kit/format';
  import List from '../kit/List.svelte';
  import Row from '../kit/Row.svelte';
  import Screen from '../kit/Screen.svelte';
  import { app } from '../state/app.svelte';
  import { live } from '../state/live.svelte';
  import { hrefOf } from '../state/route.svelte';
  import { describeLastBackup } from './data/wording';
  import { CAUTION_NAMES } from './planning/caution';
  import { describeDailyHours } from './time/describe-time';

  const { settings, today }: { settings: Settings; today: Day } = $props();
  const calendars = live(readCalendars);
  const holiday = $derived(rangesOf(settings.daysOff).find(({ to }) => to >= today));
  const to = (page: string): string => hrefOf('settings', page);
</script>

<Screen title="Settings">
  <List label="Your life">
    <Row
      icon={Clock}
      title="Hours and energy"
      detail="{describeDailyHours(settings.budgets)} a day"
      href={to('hours')}
    />
    <Row
      icon={CalendarClock}
      title="Commitments"
      detail="Classes, shifts and meetings"
      href={to('commitments')}
    />
    <Row
      icon={TreePalm}
      title="Days off"
      detail={holiday ? describeRange(holiday, today) : 'None coming up'}
      href={to('days-off')}
    />
    <Row
      icon={CalendarDays}
      title="Calendars"
      detail={formatList(calendars.current?.map(({ name }) => name) ?? []) ||
        'Import events, or export your plan'}
      href={to('calendars')}
    />
    <Row
      icon={Umbrella}
      title="How cautious?"
      detail={CAUTION_NAMES[settings.risk.mode]}
      href={to('caution')}
    />
  </List>
  <List label="Your data">
    <Row
      icon={ShieldCheck}
      title="Backup and restore"
      detail={describeLastBackup(app.meta)}
      href={to('backup')}
    />
    <Row
      icon={ArrowDownUp}
      title="Import and export"
      detail="Spreadsheets and configurations"
      href={to('files')}
    />
  </List>
  <List label="More">
    <Row icon={SlidersHorizontal} title="Advanced" href={to('advanced')} />
    <Row icon={Info} title="About Allot" href={hrefOf('about')} />
  </List>
</Screen>
