import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../../domain/input-error';
import { LIMITS } from '../../domain/limits';

export interface PackedFile {
  path: string;
  bytes: Uint8Array;
}

const MOST_CALENDARS = 200;
/** Deflate grows a thousandfold at most, so a piece of this size cannot overshoot the limit by much. */
const PIECE_BYTES = 8192;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x09;
}

/** A Mac adds a hidden twin of each file that it packs. */
function isCalendar(path: string): boolean {
  return /\.(?:ics|ical)$/i.test(path) && !/(?:^|\/)\._/.test(path);
}

function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `Unpacked, it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB. Unzip it, and import one calendar at a time.`,
  );
}

/** The calendars that the archive's index lists, each with room for its stated size. */
function listed(archive: Uint8Array): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let total = 0;
  unzipSync(archive, {
    filter({ name, originalSize }) {
      if (!isCalendar(name)) return false;
      checkUnpackedSize((total += originalSize));
      files.set(name, new Uint8Array(originalSize));
      return false;
    },
  });
  if (files.size === 0) throw new InputError('This zip archive has no .ics file in it.');
  if (files.size > MOST_CALENDARS)
    throw new InputError(`It has more than the limit of ${MOST_CALENDARS} calendars.`);
  return files;
}

/** Piece by piece, so that a file that is larger than its stated size is stopped at once. */
function fill(archive: Uint8Array, files: Map<string, Uint8Array>): void {
  const unfinished = new Set(files.keys());
  const unzip = new Unzip((file) => {
    const bytes = files.get(file.name);
    if (!bytes || !unfinished.has(file.name)) return;
    let length = 0;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      bytes.set(piece, length);
      length += piece.length;
      if (isLast && length === bytes.length) unfinished.delete(file.name);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += PIECE_BYTES)
    unzip.push(archive.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= archive.length);
  if (unfinished.size > 0) throw new Error('A file is cut short.');
}

/** The `.ics` files in a zip archive, such as Google Calendar's export. Throws `InputError`. */
export function unpackCalendars(archive: Uint8Array): PackedFile[] {
  try {
    const files = listed(archive);
    fill(archive, files);
    return [...files].map(([path, bytes]) => ({ path, bytes }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This zip archive is damaged, cut short or locked with a password.');
  }
}
