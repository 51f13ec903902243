import { readdirSync, readFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { whileServing } from '../../support/serving';
import { ALLOT, ROOT, workspace } from './support';

const { folder, allot } = workspace({ 'private.txt': 'Not part of the app.' });
const serving = (use: (address: string) => Promise<void>) =>
  whileServing([...ALLOT, '--port', '0'], folder, use);

/** `fetch` would tidy the path before sending it. */
function statusOf(address: string, path: string, headers = {}) {
  const { hostname, port } = new URL(address);
  return new Promise<IncomingMessage>((resolve) => get({ hostname, port, path, headers }, resolve)).then(
    (response) => response.resume().statusCode,
  );
}

test("it serves the app with the page's own policy, and lets only hashed files be kept", () =>
  serving(async (address) => {
    const page = await fetch(address);
    const declared = /Content-Security-Policy" content="([^"]+)"/.exec(await page.text())?.[1];
    expect(page.headers.get('content-security-policy')).toBe(`${declared}; frame-ancestors 'none'`);

    const script = readdirSync(join(ROOT, 'dist/app/assets')).find((name) => name.endsWith('.js'));
    for (const [path, type, caching] of [
      ['', 'text/html', 'no-cache'],
      ['sw.js', 'text/javascript', 'no-cache'],
      ['manifest.webmanifest', 'application/manifest+json', 'no-cache'],
      [`assets/${script}`, 'text/javascript', 'immutable'],
    ]) {
      const { headers } = await fetch(address + path, { method: 'HEAD' });
      expect(headers.get('content-type')).toContain(type);
      expect(headers.get('cache-control')).toContain(caching);
    }
  }));

test('it serves nothing but the app, and outlives odd requests', () =>
  serving(async (address) => {
    for (const path of [
      '/private.txt',
      '/../cli/allot.js',
      '/%2e%2e/%2e%2e/package.json',
      '/assets/',
      '/%00',
      '/%E0',
    ]) {
      expect(await statusOf(address, path), path).toBe(404);
    }
    expect((await fetch(address, { method: 'POST' })).status).toBe(405);
    expect(await statusOf(address, '/', { range: 'bytes=9-1' })).toBe(200);
  }));

test('it listens on loopback, and names a port that is taken', () =>
  serving(async (address) => {
    const { port } = new URL(address);
    const { status, stderr } = allot('serve', '--port', port);
    expect(status).toBe(2);
    expect(stderr).toContain(`Port ${port} is in use on 127.0.0.1`);
  }));

test('it prints the address that the README gives, and answers to localhost too', () =>
  serving(async (address) => {
    const { hostname, port } = new URL(address);
    expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(`http://${hostname}:4173`);
    expect((await fetch(`http://localhost:${port}/`)).status).toBe(200);
  }));
