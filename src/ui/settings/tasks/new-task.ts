export { newTaskId, withNewTask } from '../../../domain/new-task';
