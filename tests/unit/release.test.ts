import { parseTarGzip } from 'nanotar';
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { sourceArchive } from '../../vite.release';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

afterEach(() => void vi.useRealTimers());

test('the source archive is the same bytes whenever it is made, and holds what a build needs', async () => {
  const archive = sourceArchive();
  vi.setSystemTime(Date.now() + 86_400_000);
  expect(Buffer.compare(sourceArchive(), archive)).toBe(0);

  const files = new Map((await parseTarGzip(archive)).map((file) => [file.name, file]));
  for (const path of ['.gitattributes', 'package-lock.json', 'vite.config.ts', 'src/ui/main.ts']) {
    expect(files.get(`allot/${path}`)?.text, path).toBe(read(path));
  }
  expect(files.get('allot/.ci/run')?.attrs?.mode).toMatch(/755$/);
});

test('engines is the range of ESLint, the strictest of the tools', () => {
  const enginesOf = (path: string) => JSON.parse(read(path)).engines.node;
  expect(enginesOf('package.json')).toBe(enginesOf('node_modules/eslint/package.json'));
});
