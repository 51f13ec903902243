import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));
const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) =>
  /\.(ts|svelte)$/.test(file),
);

/** Types and lazy imports count too: a reader has to follow them all the same. */
function importsOf(file: string) {
  const paths = readFileSync(join(SOURCE, file), 'utf8').matchAll(/(?:from |import[ (])'(\.[^'?]*)/g);
  return [...paths].flatMap(([, relative]) => {
    const path = join(dirname(file), relative);
    return [path, `${path}.ts`, join(path, 'index.ts')].filter((each) => files.includes(each));
  });
}

test('no source files import each other in a circle', () => {
  const seen = new Set<string>();
  const circles: string[] = [];
  function follow(file: string, trail: string[]) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of importsOf(file)) follow(next, [...trail, file]);
  }
  for (const file of files) follow(file, []);

  expect(importsOf(join('cli', 'allot.ts'))).toContain(join('cli', 'plan.ts'));
  expect(circles).toEqual([]);
});
