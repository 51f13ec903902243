import type { Task } from '../../domain/task';

type OpenSheet = { kind: 'log' | 'explain'; task: Task } | { kind: 'busy'; commitment?: number };

let open = $state.raw<OpenSheet>();

/** Today's sheets. They belong to the screen, so that one stays open when a new plan takes its card away. */
export const sheets = {
  get open(): OpenSheet | undefined {
    return open;
  },
  log: (task: Task): void => void (open = { kind: 'log', task }),
  explain: (task: Task): void => void (open = { kind: 'explain', task }),
  /** Edits the commitment at this place in the settings, or else a new one. */
  busy: (commitment?: number): void => void (open = { kind: 'busy', commitment }),
  close: (): void => void (open = undefined),
};
