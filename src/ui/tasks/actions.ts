import { InputError } from '../../domain/input-error';
import { taskLimitProblem } from '../../domain/limits';
import type { Settings } from '../../domain/settings';
import type { Task, TaskId } from '../../domain/task';
import { withoutTask, withTaskFinished, withTaskRestored } from '../../domain/task-changes';
import { changeSettings } from '../../storage';
import { showToast } from '../kit/toast.svelte';
import { app, refreshApp } from '../state/app.svelte';
import { planToday } from '../state/planning.svelte';

/** Shows a stored change, and starts on its plan. A plan that has not been asked for yet is not made. */
export async function followTaskChange(hadPlan = app.todaysPlan !== undefined): Promise<void> {
  if (hadPlan) void planToday();
  await refreshApp();
}

/** For an edit with nothing typed in it, which can go wrong only by passing a limit. */
export async function changeTasks(change: (settings: Settings) => Settings): Promise<void> {
  await changeSettings((stored) => {
    const changed = change(stored);
    const problem = taskLimitProblem(changed.tasks);
    if (problem) throw new InputError(problem);
    return changed;
  });
  await followTaskChange();
}

/** Marks a to-do or project finished, with a toast to take it back. It logs no hours. */
export async function finishTask({ id, name, todo }: Task): Promise<void> {
  await changeTasks((settings) => withTaskFinished(settings, id, app.today));
  showToast(todo ? `${name} is done.` : `${name} is finished. Well done.`, () =>
    changeTasks((settings) => withTaskRestored(settings, id, app.today)),
  );
}

export async function deleteTask(id: TaskId): Promise<void> {
  // A plan that names the task goes with it.
  const hadPlan = app.todaysPlan !== undefined;
  const { changeFacts } = await import('../../storage/change-facts');
  await changeFacts((facts) => withoutTask(facts, id, app.today));
  await followTaskChange(hadPlan);
}
