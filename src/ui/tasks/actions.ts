import { withTaskFinished, withTaskRestored } from '../../domain/task-changes';
import type { Task } from '../../domain/task';
import { changeSettings } from '../../storage';
import { showToast } from '../kit/toast.svelte';
import { app, refreshApp } from '../state/app.svelte';
import { planToday } from '../state/planning.svelte';

/** Shows a stored change, and starts on its plan. A plan that has not been asked for yet is not made. */
export async function followTaskChange(): Promise<void> {
  if (app.todaysPlan) void planToday();
  await refreshApp();
}

/** Marks a to-do or project finished, with a toast to take it back. It logs no hours. */
export async function finishTask({ id, name }: Task): Promise<void> {
  await changeSettings((settings) => withTaskFinished(settings, id, app.today));
  showToast(`${name} is done.`, async () => {
    await changeSettings((settings) => withTaskRestored(settings, id, app.today));
    await followTaskChange();
  });
  await followTaskChange();
}
