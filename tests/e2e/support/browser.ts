import { chromium, type BrowserContext, type LaunchOptions } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { onPath } from '../../browsers/programs';

export const PHONE = {
  viewport: { width: 390, height: 844 },
  hasTouch: true,
  locale: 'en-GB',
  timezoneId: 'Europe/London',
  // Nothing is then caught half-way through a transition.
  contextOptions: { reducedMotion: 'reduce' },
} as const;

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function installedChromium(): string | undefined {
  return onPath(NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

function succeeds(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

function installFromDebian(): boolean {
  return (
    process.getuid?.() === 0 &&
    succeeds('apt-get', 'update') &&
    succeeds('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation')
  );
}

/** `ALLOT_CHROMIUM`, else one that is on PATH or that Playwright has, else one that this installs. */
export function findChromium(): string {
  const chosen = process.env.ALLOT_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`ALLOT_CHROMIUM is ${chosen}, which does not exist.`);
  if (chosen) return chosen;

  if (!installedChromium()) installFromDebian();
  if (!installedChromium()) {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
    succeeds(process.execPath, playwright, 'install', '--no-shell', 'chromium');
  }
  const found = installedChromium();
  if (!found)
    throw new Error('No Chromium could be installed. Install one, and set ALLOT_CHROMIUM to its path.');
  return found;
}

/** Chromium renders these pages for the address bar of each new context, at about a second of CPU a test. */
const ADDRESS_BAR_PAGES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';

/** Chromium heeds only the last `--disable-features`, so ours repeats the one that Playwright passes. */
async function featuresFlag(executablePath: string): Promise<string> {
  const server = await chromium.launchServer({ executablePath });
  const theirs = server.process().spawnargs.findLast((arg) => arg.startsWith('--disable-features='));
  await server.close();
  return `${theirs ?? '--disable-features='},${ADDRESS_BAR_PAGES}`;
}

export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = findChromium();
  // Test workers inherit the environment, so a run asks only once.
  process.env.ALLOT_CHROMIUM_FEATURES ??= await featuresFlag(executablePath);
  return { executablePath, args: [process.env.ALLOT_CHROMIUM_FEATURES] };
}

/** A browser whose storage is in `profile`, so that it outlives a restart. */
export async function launchWithProfile(
  profile: string,
  timezoneId: string = PHONE.timezoneId,
): Promise<BrowserContext> {
  const { contextOptions, ...phone } = PHONE;
  return chromium.launchPersistentContext(profile, {
    ...phone,
    ...contextOptions,
    timezoneId,
    ...(await launchOptions()),
  });
}
