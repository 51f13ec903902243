<script lang="ts">
  import { planningHoursLength } from '../../../domain/calendar';
  import { addDays, daysBetween, isDay, WEEKDAYS, weekStartOf } from '../../../domain/day';
  import { formatHours } from '../../../domain/hours';
  import { levelOf, MATTERING } from '../../../domain/human-terms';
  import { keyProjectOf } from '../../../domain/settings';
  import { isProject } from '../../../domain/task';
  import { lastingTasks } from '../../../domain/task-kinds';
  import { withChange, type Change } from '../../../insight/fixes/adjustments';
  import { freeWeekdays } from '../../../domain/free-days';
  import Card from '../../kit/Card.svelte';
  import { formatCount, formatDate } from '../../kit/format';
  import Segmented from '../../kit/Segmented.svelte';
  import Slider from '../../kit/Slider.svelte';
  import TextField from '../../kit/TextField.svelte';
  import Select from '../../forms/Select.svelte';
  import { app } from '../../state/app.svelte';

  type Kind = 'add_hours' | 'deadline' | 'priority' | 'days_off';

  /** A slider over whole numbers. At `rest` it changes nothing. */
  interface Dial {
    label: string;
    min: number;
    max: number;
    rest: number;
    position: number;
    textAt(position: number): string;
    changeAt(position: number): Change;
  }

  const HOURS_STEP = 0.25;
  const HOURS_STEPS = 12;
  const DEADLINE_DAYS = 56;
  const MOST_DAYS_OFF = 28;

  let { changes = $bindable() }: { changes: Change[] } = $props();
  const tasks = $derived(lastingTasks(app.settings));
  const projects = $derived(tasks.filter(isProject));
  const kinds = $derived<{ label: string; value: Kind }[]>([
    { label: 'Hours', value: 'add_hours' },
    ...(projects.length > 0 ? [{ label: 'Deadline', value: 'deadline' as const }] : []),
    ...(tasks.length > 0 ? [{ label: 'Priority', value: 'priority' as const }] : []),
    { label: 'Time off', value: 'days_off' },
  ]);
  // Days that are kept free stay as they are.
  const dayGroups = $derived(
    [WEEKDAYS, WEEKDAYS.slice(0, 5), WEEKDAYS.slice(5)]
      .map((group, index) => ({
        label: ['All week', 'Weekdays', 'Weekends'][index],
        weekdays: group.filter((weekday) => !freeWeekdays(app.settings).includes(weekday)),
      }))
      .filter(({ weekdays }, index) => index === 0 || weekdays.length > 0),
  );

  let kind = $state<Kind>('add_hours');
  let group = $state(0);
  let chosen = $state(keyProjectOf(app.settings)?.id);
  let firstDayOff = $state(addDays(weekStartOf(app.today, app.settings.weekStarts), 7));
  const choices = $derived(kind === 'deadline' ? projects : tasks);
  const task = $derived(choices.find(({ id }) => id === chosen) ?? choices[0]);
  const tried = $derived(
    changes.find((change) => change.kind === kind && (!('task' in change) || change.task === task.id)),
  );
  const isCapped = $derived.by(() => {
    if (tried?.kind !== 'add_hours' || tried.hours < 0) return false;
    const { hours, hoursByDay } = app.settings.budgets;
    return tried.weekdays.some(
      (day) => (hoursByDay[day] ?? hours) + tried.hours > planningHoursLength(app.settings, day),
    );
  });
  const isDayOffValid = $derived(isDay(firstDayOff) && firstDayOff >= app.today);

  function hoursDial(): Dial {
    return {
      label: 'Hours a day',
      min: -HOURS_STEPS,
      max: HOURS_STEPS,
      rest: 0,
      position: tried?.kind === 'add_hours' ? tried.hours / HOURS_STEP : 0,
      textAt: (steps) =>
        steps === 0
          ? 'As now'
          : `${formatHours(Math.abs(steps) * HOURS_STEP)} ${steps > 0 ? 'more' : 'less'}`,
      changeAt: (steps) => ({
        kind: 'add_hours',
        weekdays: dayGroups[group].weekdays,
        hours: steps * HOURS_STEP,
      }),
    };
  }

  function deadlineDial(): Dial {
    // With no deadline ahead, the slider rests on the day before the first date that it can give.
    const from = task.deadline && task.deadline >= app.today ? task.deadline : addDays(app.today, -1);
    return {
      label: 'Due on',
      min: Math.max(-DEADLINE_DAYS, Math.min(0, daysBetween(from, app.today))),
      max: from === task.deadline ? DEADLINE_DAYS : 3 * DEADLINE_DAYS,
      rest: 0,
      position: tried?.kind === 'deadline' ? daysBetween(from, tried.deadline) : 0,
      textAt: (days) =>
        days !== 0
          ? formatDate(addDays(from, days))
          : task.deadline
            ? formatDate(task.deadline)
            : 'No deadline',
      changeAt: (days) => ({ kind: 'deadline', task: task.id, deadline: addDays(from, days) }),
    };
  }

  function priorityDial(): Dial {
    const placeOf = (priority: number): number => MATTERING.indexOf(levelOf(MATTERING, priority));
    return {
      label: 'How much it matters',
      min: 0,
      max: MATTERING.length - 1,
      rest: placeOf(task.priority),
      position: placeOf(tried?.kind === 'priority' ? tried.priority : task.priority),
      textAt: (place) => MATTERING[place].label,
      changeAt: (place) => ({ kind: 'priority', task: task.id, priority: MATTERING[place].value }),
    };
  }

  function timeOffDial(): Dial {
    return {
      label: 'Days off',
      min: 0,
      max: MOST_DAYS_OFF,
      rest: 0,
      position: tried?.kind === 'days_off' ? daysBetween(tried.from, tried.to) + 1 : 0,
      textAt: (days) => (days === 0 ? 'None' : formatCount(days, 'day')),
      changeAt: (days) => ({ kind: 'days_off', from: firstDayOff, to: addDays(firstDayOff, days - 1) }),
    };
  }

  const DIALS = {
    add_hours: hoursDial,
    deadline: deadlineDial,
    priority: priorityDial,
    days_off: timeOffDial,
  };
  const dial = $derived(DIALS[kind]());

  function slide(position: number): void {
    changes =
      position === dial.rest
        ? changes.filter((change) => change !== tried)
        : withChange(changes, dial.changeAt(position));
  }

  function startTimeOff(day: string): void {
    firstDayOff = day;
    if (isDayOffValid) slide(dial.position);
  }
</script>

<Segmented label="What to change" hideLabel options={kinds} bind:value={kind} />
<Card tight>
  {#if kind === 'add_hours'}
    <Select
      label="On which days"
      options={dayGroups.map(({ label }, value) => ({ label, value }))}
      value={group}
      onchange={(index) => {
        group = index;
        slide(dial.position);
      }}
    />
  {:else if kind === 'days_off'}
    <TextField
      label="First day"
      type="date"
      min={app.today}
      error={isDayOffValid ? undefined : 'Choose today or a later day.'}
      bind:value={() => firstDayOff, startTimeOff}
    />
  {:else}
    <Select
      label={kind === 'deadline' ? 'Project' : 'Task'}
      options={choices.map((each) => ({ value: each.id, label: each.name }))}
      value={task.id}
      onchange={(value) => (chosen = value)}
    />
  {/if}
  <!-- A browser clamps the value to the old range, so each dial gets a slider of its own. -->
  {#key `${kind} ${task?.id}`}
    <Slider
      label={dial.label}
      text={dial.textAt(dial.position)}
      min={dial.min}
      max={dial.max}
      value={dial.position}
      disabled={kind === 'days_off' && !isDayOffValid}
      onslide={slide}
    />
  {/key}
  {#if isCapped}
    <p class="small soft">On some days, your planning hours are too short for all of that.</p>
  {/if}
</Card>
