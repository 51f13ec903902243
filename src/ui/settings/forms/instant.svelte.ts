import { attempt } from '../../kit/toast.svelte';
import { changeChecked, type Change } from './checked';

/** For controls that save as they are touched. Key them on `failures`, so that an unsaved choice springs back. */
export class InstantChanges {
  failures = $state(0);
  readonly #store: (change: Change) => unknown;

  constructor(store: (change: Change) => unknown = changeChecked) {
    this.#store = store;
  }

  async save(change: Change): Promise<void> {
    if (!(await attempt(() => this.#store(change)))) this.failures++;
  }
}
