import { InputError } from '../domain/input-error';
import type { OnPartial, OnProgress, Reply, Request } from './messages';

type Command = (input: unknown, onProgress: OnProgress, onPartial: OnPartial<unknown>) => Promise<unknown>;

function reply(message: Reply): void {
  postMessage(message);
}

/** Makes this worker answer requests for `commands`. */
export function answer(commands: object): void {
  addEventListener('message', async ({ data: { name, input } }: MessageEvent<Request>) => {
    try {
      const output = await (commands as Record<string, Command>)[name](
        input,
        (share) => reply({ kind: 'progress', share }),
        (soFar) => reply({ kind: 'partial', soFar }),
      );
      reply({ kind: 'done', output });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      reply({ kind: error instanceof InputError ? 'refused' : 'failed', message });
    }
  });
}
