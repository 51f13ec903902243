import { InputError } from '../domain/input-error';
import { COMMANDS } from './commands';
import type { OnPartial, OnProgress, Reply, Request } from './messages';

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener('message', async ({ data: { name, input } }: MessageEvent<Request>) => {
  const command = COMMANDS[name] as (
    input: unknown,
    onProgress: OnProgress,
    onPartial: OnPartial<unknown>,
  ) => Promise<unknown>;
  try {
    const output = await command(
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
