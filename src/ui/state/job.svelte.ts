import { onDestroy } from 'svelte';
import { run, type CommandName, type InputOf, type OutputOf, type PartialOf } from '../../worker/bridge';
import { messageOf } from '../kit/toast.svelte';

/** One command of the worker, with what a screen needs to show it running. */
export class Job<Name extends CommandName> {
  running = $state(false);
  /** From 0 to 1. */
  progress = $state(0);
  error = $state<string>();
  result = $state.raw<OutputOf<Name>>();
  /** What the command has found so far. */
  partial = $state.raw<PartialOf<Name>>();
  readonly #name: Name;
  #controller?: AbortController;

  constructor(name: Name) {
    this.#name = name;
  }

  /** Replaces a run that is under way. Gives undefined if it fails or is cancelled. */
  readonly start = async (input: InputOf<Name>): Promise<OutputOf<Name> | undefined> => {
    this.#controller?.abort();
    const { signal } = (this.#controller = new AbortController());
    [this.running, this.progress] = [true, 0];
    this.error = this.result = this.partial = undefined;
    try {
      const options = {
        signal,
        onProgress: (share: number) => (this.progress = share),
        onPartial: (soFar: PartialOf<Name>) => (this.partial = soFar),
      };
      const result = await run(this.#name, $state.snapshot(input) as InputOf<Name>, options);
      return signal.aborted ? undefined : (this.result = result);
    } catch (error) {
      if (!signal.aborted) this.error = messageOf(error);
    } finally {
      if (!signal.aborted) this.running = false;
    }
  };

  readonly cancel = (): void => {
    this.#controller?.abort();
    this.running = false;
  };
}

/** A job that is cancelled when the calling component is unmounted. */
export function createJob<Name extends CommandName>(name: Name): Job<Name> {
  const job = new Job(name);
  onDestroy(job.cancel);
  return job;
}
