import { todayAt } from '../../../domain/clock';

/** Long enough for a browser that asks before it downloads. */
const DOWNLOAD_URL_LIFE_MS = 120_000;

const TYPES = {
  json: 'application/json',
  csv: 'text/csv',
  ics: 'text/calendar',
  lp: 'application/octet-stream',
};

export type Extension = keyof typeof TYPES;

/** A download can strand an installed app on iOS. Elsewhere downloads work, and Chromium will not share JSON. */
function shouldShare(file: File): boolean {
  const isIos = 'standalone' in navigator && navigator.maxTouchPoints > 0;
  return isIos && Boolean(navigator.canShare?.({ files: [file] }));
}

/** Whether such a file goes to the share sheet. That opens only within a tap, and tells how it ended. */
export function isShared(extension: Extension): boolean {
  return shouldShare(new File([' '], `allot.${extension}`, { type: TYPES[extension] }));
}

async function share(file: File): Promise<boolean> {
  try {
    // With a title or text, iOS saves those as a second file.
    await navigator.share({ files: [file] });
    return true;
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return false;
    throw new Error('The share sheet did not open, so nothing was saved. Please tap again.', {
      cause: error,
    });
  }
}

function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_URL_LIFE_MS);
}

/**
 * Hands `allot-<subject>-<date>.<extension>` to the user, and gives false if they decline it.
 * Call it straight from the tap: the share sheet opens only then.
 */
export async function saveFile(subject: string, extension: Extension, text: string): Promise<boolean> {
  const name = `allot-${subject}-${todayAt(new Date(), '00:00')}.${extension}`;
  const file = new File([text], name, { type: TYPES[extension] });
  if (shouldShare(file)) return share(file);
  download(file);
  return true;
}
