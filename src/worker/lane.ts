import { InputError } from '../domain/input-error';
import type { OnProgress } from '../domain/plan';
import type { OnPartial, Reply, Request } from './messages';

const MESSAGES = {
  crashed: 'The planner stopped unexpectedly. Nothing was lost, so please try again.',
  missing: 'The planner could not be loaded. Check the connection, then reload.',
  hung: 'The planner took too long and was stopped. Nothing was lost, so please try again.',
  failed: 'The planner could not finish this. Nothing was lost.',
} as const;

export class WorkerFailure extends Error {
  override name = 'WorkerFailure';

  constructor(
    readonly kind: keyof typeof MESSAGES,
    detail?: string,
  ) {
    super(detail ? `${MESSAGES[kind]} (${detail})` : MESSAGES[kind]);
  }
}

export interface RunOptions<SoFar = unknown> {
  signal?: AbortSignal;
  onProgress?: OnProgress;
  onPartial?: OnPartial<SoFar>;
  /** After a cancel, the worker has this long to finish unheard. That keeps it warm for the next request. */
  graceMs?: number;
}

/** A worker that takes one request at a time. To cancel is to terminate it; the next request starts another. */
export class Lane {
  #worker?: Worker;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly startWorker: (signal?: AbortSignal) => Promise<Worker>) {}

  /** Fails if the worker says nothing for `patienceMs`. A crashed worker gets one second try. */
  run(request: Request, patienceMs: number, options: RunOptions): Promise<unknown> {
    const send = (): Promise<unknown> => this.#send(request, patienceMs, options);
    const result = this.#queue.then(send).catch((error) => {
      if (error instanceof WorkerFailure && error.kind === 'crashed') return send();
      throw error;
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #discard(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #send(
    request: Request,
    patienceMs: number,
    { signal, onProgress, onPartial, graceMs = 0 }: RunOptions,
  ): Promise<unknown> {
    signal?.throwIfAborted();
    const worker = (this.#worker ??= await this.startWorker(signal).catch(() => {
      throw signal?.aborted ? signal.reason : new WorkerFailure('missing');
    }));
    signal?.throwIfAborted();
    const listening = new AbortController();
    let watchdog: ReturnType<typeof setTimeout>;

    return new Promise((resolve, reject) => {
      const giveUp = (reason: unknown): void => {
        this.#discard();
        reject(reason);
      };
      const waitAgain = (): void => {
        clearTimeout(watchdog);
        watchdog = setTimeout(() => giveUp(new WorkerFailure('hung')), patienceMs);
      };
      const receive = ({ data: reply }: MessageEvent<Reply>): void => {
        if (signal?.aborted) {
          if (reply.kind === 'failed') giveUp(signal.reason);
          else if (reply.kind === 'done' || reply.kind === 'refused') reject(signal.reason);
          return;
        }
        waitAgain();
        if (reply.kind === 'progress') onProgress?.(reply.share);
        else if (reply.kind === 'partial') onPartial?.(reply.soFar);
        else if (reply.kind === 'done') resolve(reply.output);
        else if (reply.kind === 'refused') reject(new InputError(reply.message));
        else giveUp(new WorkerFailure('failed', reply.message));
      };
      const cancel = (): void => {
        if (graceMs === 0) return giveUp(signal?.reason);
        clearTimeout(watchdog);
        watchdog = setTimeout(() => giveUp(signal?.reason), graceMs);
      };
      const until = { signal: listening.signal };
      worker.addEventListener('message', receive, until);
      worker.addEventListener('error', () => giveUp(new WorkerFailure('crashed')), until);
      worker.addEventListener('messageerror', () => giveUp(new WorkerFailure('crashed')), until);
      signal?.addEventListener('abort', cancel, until);
      waitAgain();
      worker.postMessage(request);
    }).finally(() => {
      clearTimeout(watchdog);
      listening.abort();
    });
  }
}
