import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { whileServing } from '../support/serving';

const checkout = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'allot-package-'));
const repository = join(scratch, 'repository');
const gitUrl = `git+${pathToFileURL(repository)}`;

// `npm run` would lend the checkout's tools and prefix to the installs below.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

function run(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

function install(name: string, source: string, where: 'project' | 'global') {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  const flags = where === 'global' ? ['--global', '--prefix', folder] : [];
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...flags, source);
  return join(folder, where === 'global' ? 'bin/allot' : 'node_modules/.bin/allot');
}

async function plansAndServes(allot: string) {
  assert.match(
    run(scratch, allot, 'plan', '--date', '2027-01-18'),
    /^Plan for Mon 18 Jan 2027.*Green card.*Outlook/s,
  );
  await whileServing([allot, 'serve', '--port', '0'], scratch, async (address) => {
    const page = await (await fetch(address)).text();
    const script = /<script[^>]+src="([^"]+)"/.exec(page)?.[1] ?? 'no script in the page';
    for (const path of [script, 'sw.js', 'manifest.webmanifest']) {
      assert.equal((await fetch(new URL(path, address))).status, 200, path);
    }
  });
}

// A repository of the files as they are now, committed or not.
before(() => {
  const files = run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const file of files.filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '--all');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--message',
    'All',
  );
});

after(() => rmSync(scratch, { recursive: true }));

test("installed from npm pack's file, allot plans and serves", async () => {
  run(checkout, 'npm', 'pack', '--pack-destination', scratch);
  const [archive] = readdirSync(scratch).filter((name) => name.endsWith('.tgz'));
  await plansAndServes(install('packed', join(scratch, archive), 'global'));
});

test('installed in a project from a git URL, allot plans and serves', async () => {
  await plansAndServes(install('cloned', gitUrl, 'project'));
});

test('installed globally from a git URL, allot plans and serves', async () => {
  await plansAndServes(install('cloned-globally', gitUrl, 'global'));
});
