import { writeSync } from 'node:fs';
import { plainSpaces } from '../domain/hours';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

/** Writes directly, since setting up `process.stdout` takes longer than printing a plan. */
function write(descriptor: number, text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader, such as `head`, has seen enough.
      if (code === 'EPIPE' || code === 'EOF') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Prints a result. */
export function print(text: string): void {
  // Only the stream converts text for a Windows console.
  if (process.platform === 'win32') console.log('%s', text);
  else write(STANDARD_OUTPUT, `${text}\n`);
}

/** Prints an error or a note, apart from the result. */
export function report(message: string): void {
  write(STANDARD_ERROR, `allot: ${plainSpaces(message)}\n`);
}
