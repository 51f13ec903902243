import { decodeText } from '../formats/text';
import { answer } from './answer';
import { FILE_COMMANDS } from './file-commands';
import type { OnProgress } from './messages';

export const READERS = {
  ...FILE_COMMANDS,

  async readBackup({ bytes }: { bytes: Uint8Array }, onProgress: OnProgress) {
    const { readBackup } = await import('../formats/backup');
    return readBackup(decodeText(bytes), onProgress);
  },
};

answer(READERS);
