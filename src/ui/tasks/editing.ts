import type { Task } from '../../domain/task';
import type { Form } from '../settings/forms/form.svelte';
import type { TaskFields } from './task-fields';

/** What each part of the task editor works on. */
export interface Editing {
  form: Form;
  fields: TaskFields;
  /** The task with the edits so far. */
  task: Task;
}
