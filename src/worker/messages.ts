import { InputError } from '../domain/input-error';
import type { OnProgress } from '../domain/plan';

/** A command's third argument. It takes what can be shown before the command ends. */
export type OnPartial<Value> = (soFar: Value) => void;

export interface Request {
  name: string;
  input: unknown;
}

export type Reply =
  | { kind: 'progress'; share: number }
  | { kind: 'partial'; soFar: unknown }
  | { kind: 'done'; output: unknown }
  /** The input was at fault, and the message is fit to show. */
  | { kind: 'refused'; message: string }
  | { kind: 'failed'; message: string };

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
