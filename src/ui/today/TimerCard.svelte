<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { formatHours } from '../../domain/hours';
  import type { Task } from '../../domain/task';
  import { hoursTimed, seemsForgotten, type Timer } from '../../domain/timer';
  import { resumeTimer, stopTimer } from '../../storage/timer';
  import Button from '../kit/Button.svelte';
  import { taskColor } from '../kit/palette';
  import ProgressBar from '../kit/ProgressBar.svelte';
  import { attempt, showToast } from '../kit/toast.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { refreshApp } from '../state/app.svelte';
  import { noteWork } from './logging.svelte';

  const { timer, task }: { timer: Timer; task: Task } = $props();
  let now = $state(Date.now());
  let hoursInQuestion = $state<number>();

  const seconds = $derived(Math.max(0, Math.floor((now - timer.startedAt) / 1000)));
  const reading = $derived(
    [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
      .map((part) => String(part).padStart(2, '0'))
      .join(':')
      .replace(/^00:|^0/, ''),
  );

  $effect(() => {
    const ticking = setInterval(() => (now = Date.now()), 1000);
    return () => clearInterval(ticking);
  });

  async function log(hours: number): Promise<void> {
    const [stopped, worked] = [timer, task];
    const logged = await stopTimer(stopped, hours);
    if (logged) await noteWork(worked, hours);
    await refreshApp();
    if (!logged) return;
    showToast(`${worked.name}: ${hours > 0 ? formatHours(hours) : 'nothing'} logged`, () =>
      resumeTimer(stopped, logged),
    );
  }

  function stop(): void {
    const hours = hoursTimed(timer, Date.now());
    if (seemsForgotten(timer, Date.now())) hoursInQuestion = hours;
    else void attempt(() => log(hours));
  }
</script>

<section class="stack tight" aria-label="Timer" style:--task={taskColor(task.color)}>
  <h3 class="title">{task.name}</h3>
  <div class="cluster spread">
    <p class="figure" role="timer">
      <strong>{reading}</strong> <span class="small soft">of {formatHours(timer.plannedHours)}</span>
    </p>
    <Button variant="primary" small icon={Square} onclick={stop}>Stop</Button>
  </div>
  <ProgressBar
    label="Time on this block"
    share={seconds / 3600 / timer.plannedHours}
    color="var(--task)"
    text="{formatHours(hoursTimed(timer, now))} of {formatHours(timer.plannedHours)}"
  />
</section>

{#if hoursInQuestion !== undefined}
  <Lazy
    load={() => import('./LongTimerSheet.svelte')}
    props={{ timer, task, timed: hoursInQuestion, onlog: log, onclose: () => (hoursInQuestion = undefined) }}
  />
{/if}

<style>
  section {
    padding: var(--space-3) var(--space-4) var(--space-4);
    border-radius: var(--radius-md);
    background: color-mix(in srgb, var(--task) 9%, var(--surface));
    box-shadow:
      0 0 0 1.5px var(--task),
      var(--shadow);
  }

  h3,
  strong {
    font-size: min(var(--text-xl), 9vw);
  }

  strong {
    font-weight: 500;
  }
</style>
