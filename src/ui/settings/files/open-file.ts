import { checkFileSize, decodeText } from '../../../formats/text';
import { messageOf, showFailure, toasts } from '../../kit/toast.svelte';

// Not filtered by type: phones grey out files whose type they do not know, and each reader names a wrong file.
function pickFile(): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  // Safari may discard an input that is not in the page while its picker is open.
  document.body.append(input);
  return new Promise<File | undefined>((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  }).finally(() => input.remove());
}

/** Asks for a file and hands its bytes to `read`. If that fails, it shows the file's name and the cause. */
export async function openBytes<Value>(
  read: (bytes: Uint8Array, name: string) => Value | Promise<Value>,
): Promise<Value | undefined> {
  const file = await pickFile();
  if (!file) return undefined;
  toasts.dismiss();
  try {
    checkFileSize(file.size);
    return await read(new Uint8Array(await file.arrayBuffer()), file.name);
  } catch (error) {
    showFailure(`${file.name}: ${messageOf(error)} Nothing was changed.`);
    return undefined;
  }
}

/** As `openBytes`, for a file that is small enough to decode on the main thread. */
export function openFile<Value>(
  read: (text: string, name: string) => Value | Promise<Value>,
): Promise<Value | undefined> {
  return openBytes((bytes, name) => read(decodeText(bytes), name));
}
