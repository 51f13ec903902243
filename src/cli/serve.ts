import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { InputError } from '../domain/input-error';
import { wholeBetween } from '../formats/rules';
import { quote } from '../formats/text';
import type { Command } from './command';
import { print } from './terminal';

/** Browsers keep data by address, so the port must be the same every time, and never a quiet fallback. */
const DEFAULT_PORT = 4173;
const LOOPBACK = '127.0.0.1';

/** The page's own policy. As a header it binds the workers too, and can forbid framing. */
function policyOf(page: string): string {
  const declared = /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/i.exec(page)?.[1];
  return `${declared ?? "default-src 'self'"}; frame-ancestors 'none'`;
}

/** Answers with the files of the built app in `folder`, and nothing else. */
function appHandler(folder: string): RequestListener {
  const page = join(folder, 'index.html');
  if (!existsSync(page)) throw new InputError(`${page} is missing. Build the app first: npm run build.`);
  const policy = policyOf(readFileSync(page, 'utf8'));
  // `dev` looks at the disk on each request, so a new build shows up as an update.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // Names under assets/ carry a hash of their content.
      if (path.startsWith('/assets/')) response.setHeader('Cache-Control', 'max-age=31536000, immutable');
    },
  });
  return (request, response) => {
    response.setHeader('Content-Security-Policy', policy);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Referrer-Policy', 'no-referrer');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    // sirv throws on a range that runs backwards, and the app needs none.
    delete request.headers.range;
    files(
      request,
      response,
      () => void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n'),
    );
  };
}

function whyNotListening({ code, message }: NodeJS.ErrnoException, port: number, host: string): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is in use on ${host}. Stop what is using it, or choose another with --port.`;
  if (code === 'EACCES') return `Port ${port} needs more rights. Choose one above 1023 with --port.`;
  return `--host is ${quote(host)}. It must be an address of this computer (${message}).`;
}

function listen(server: Server, port: number, host: string): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(new InputError(whyNotListening(error, port, host))));
    server.listen(port, host, () => resolve((server.address() as AddressInfo).port));
  });
}

export const serve: Command = {
  options: {
    port: { value: 'N', help: `The port; 0 picks a free one. Default: ${DEFAULT_PORT}.` },
    host: { value: 'ADDRESS', help: `The address to listen on. Default: ${LOOPBACK}, this computer only.` },
  },
  async run(given) {
    const host = given.text('host') ?? LOOPBACK;
    const wanted = given.number('port', wholeBetween(0, 65_535)) ?? DEFAULT_PORT;
    const port = await listen(createServer(appHandler(join(import.meta.dirname, '../app'))), wanted, host);
    const name = ['0.0.0.0', '::'].includes(host) ? LOOPBACK : host;
    print(`Allot is at http://${name.includes(':') ? `[${name}]` : name}:${port}/`);
    if (name === LOOPBACK)
      print(`localhost:${port} works too, but a browser keeps separate data for each name.`);
    if (given.has('host')) print(`Listening on ${host}. Other devices need HTTPS to install the app.`);
    print('Press Ctrl+C to stop.');
  },
};
