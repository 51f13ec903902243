import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of `names` on PATH. */
export function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** As `onPath`, but it names `debianPackage` if there is none. */
export function findProgram(names: string[], debianPackage: string): string {
  const found = onPath(names);
  if (!found) throw new Error(`${names[0]} is not on PATH. On Debian: apt-get install ${debianPackage}`);
  return found;
}
