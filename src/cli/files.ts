import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { InputError } from '../domain/input-error';
import { LIMITS } from '../domain/limits';
import { checkFileSize, decodeText } from '../formats/text';

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
};

/** Runs `action`, and names the file in whatever goes wrong with it. */
function about<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    const { code = '', syscall, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && !syscall) throw error;
    throw new InputError(`${path}: ${SYSTEM_CAUSES[code] ?? message}`);
  }
}

/** A pipe has no size, so it is read only until it is past the limit. */
function readBytes(path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    checkFileSize(stats.size);
    const bytes = Buffer.allocUnsafe((stats.isFile() ? stats.size : LIMITS.fileBytes) + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function readFileBytes<Value>(path: string, read: (bytes: Uint8Array) => Value): Value {
  return about(path, () => read(readBytes(path)));
}

export function readFile<Value>(path: string, read: (text: string) => Value): Value {
  return readFileBytes(path, (bytes) => read(decodeText(bytes)));
}

export function writeFile(path: string, text: string): void {
  about(path, () => writeFileSync(path, text));
}
