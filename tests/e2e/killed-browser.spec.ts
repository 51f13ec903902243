import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { appendFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { daysFrom } from '../../src/domain/day';
import type { Facts } from '../../src/domain/facts';
import { writeBackup } from '../../src/formats/backup';
import { button, sheetOf, storedRows, upload } from './settings/steps';
import {
  checkOff,
  expect,
  launchWithProfile,
  MONDAY,
  MONDAY_MORNING,
  planMyDay,
  setClock,
  startWith,
  storedDay,
  storedSettings,
  storedTimerStart,
  taskCard,
  templateSettings,
  test,
  withMonday,
} from './support';

const ROUNDS = Number(process.env.ALLOT_KILLS ?? 4);
const HOURS = 24;
const ONE_LONG_CARD = { ...withMonday({ GC: HOURS }), hideTimes: true };
/** Spread over 0 to 1, one in each equal part, so that even a few rounds reach early and late moments. */
const MOMENTS = fc
  .sample(fc.noBias(fc.nat(999)), { seed: 2027, numRuns: ROUNDS })
  .map((draw, round) => (round + draw / 1000) / ROUNDS);

test.setTimeout(ROUNDS * 60_000);

/** `kill` ends this browser's processes at once, as a phone does: nothing gets to finish or flush. */
async function launch(profile: string, url: string): Promise<{ page: Page; kill(): Promise<void> }> {
  const context = await launchWithProfile(profile);
  const page = await context.newPage();
  await setClock(page, MONDAY_MORNING);
  await page.goto(url);
  const devTools = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  const { id } = processInfo.find(({ type }) => type === 'browser')!;
  return {
    page,
    async kill() {
      const closed = context.waitForEvent('close');
      // Playwright starts the browser as the leader of a process group of its own.
      process.kill(process.platform === 'win32' ? id : -id, 'SIGKILL');
      await closed;
    },
  };
}

test('killing the browser during check-offs loses no hour that was shown as saved', async ({ server }, {
  outputDir,
}) => {
  let { page, kill } = await launch(outputDir, server.url);
  await startWith(page, ONE_LONG_CARD, [], server.url);
  await planMyDay(page);

  for (const moment of MOMENTS) {
    let shown = 0;
    const card = taskCard(page, 'Green card');
    await new Promise<void>((resolve, reject) => {
      page.on('console', (message) => {
        shown = Math.max(shown, Number(message.text()) || 0);
        if (shown >= 1 + (moment * HOURS) / 2) resolve();
      });
      card.evaluate(checkOffWithoutPause).catch(reject);
    });
    await kill();

    ({ page, kill } = await launch(outputDir, server.url));
    const saved = Number(await taskCard(page, 'Green card').getAttribute('data-saved-hours'));
    expect(saved).toBeGreaterThanOrEqual(shown);
    await taskCard(page, 'Green card').getByLabel('Hour 1', { exact: true }).click();
    await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '0');
  }
  await kill();
});

/** Runs in the page: logs the hours each time that they are shown as saved, and checks the next at once. */
function checkOffWithoutPause(card: HTMLElement): void {
  const checkNext = () => card.querySelector<HTMLElement>('input:not(:checked)')?.click();
  new MutationObserver(() => {
    console.log(card.dataset.savedHours);
    checkNext();
  }).observe(card, { attributeFilter: ['data-saved-hours'] });
  checkNext();
}

test('a timer survives a killed browser, shows in two tabs, and logs once', async ({ server }, {
  outputDir,
}) => {
  let { page, kill } = await launch(outputDir, server.url);
  await startWith(page, withMonday({ GC: 2 }), [], server.url);
  await planMyDay(page);
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByRole('timer')).toBeVisible();
  const startedAt = await storedTimerStart(page);
  await kill();

  ({ page, kill } = await launch(outputDir, server.url));
  const other = await page.context().newPage();
  await other.goto(server.url);
  await page.clock.setFixedTime(startedAt + 45 * 60_000);
  const tabs = [page, other];
  for (const tab of tabs) await expect(tab.getByRole('timer')).toHaveText('45:00 of 2 h');
  const stops = await Promise.all(tabs.map((tab) => button(tab, 'Stop').elementHandle()));
  await Promise.all(stops.map((stop) => stop!.evaluate((element: HTMLElement) => element.click())));

  for (const tab of tabs) await expect(taskCard(tab, 'Green card')).toContainText('45 min of 2 h');
  expect((await storedDay(page))?.done).toEqual({ GC: 0.75 });
  await kill();
});

function lifeOf(template: string, from: string, hours: number): Facts {
  const days = daysFrom(from, 1500).map((date) => ({ date, done: { REST: hours } }));
  return {
    settings: templateSettings(template),
    days,
    calendars: [{ name: template, coversUntil: MONDAY, spans: [] }],
  };
}

test('killing the browser during a restore leaves all of the old data or all of the new', async ({ server }, {
  outputDir,
}) => {
  const url = `${server.url}#/settings/backup`;
  let [old, next] = [lifeOf('researcher', '2020-01-01', 1), lifeOf('student', '2021-01-01', 2)];
  let { page, kill } = await launch(outputDir, url);

  async function beginRestore(facts: Facts): Promise<number> {
    await upload(button(page, 'Restore a backup'), 'backup.json', writeBackup(facts, 0));
    await button(sheetOf(page), 'Restore').evaluate(
      (restore: HTMLElement) => void setTimeout(() => restore.click()),
    );
    return performance.now();
  }

  const began = await beginRestore(old);
  await page.getByText('Your backup is restored.').waitFor();
  const duration = performance.now() - began;

  for (const moment of MOMENTS) {
    await beginRestore(next);
    await sleep(moment * duration);
    await kill();

    ({ page, kill } = await launch(outputDir, url));
    await expect(page.getByRole('heading', { name: 'Backup and restore' })).toBeVisible();
    const settings = await storedSettings(page);
    if (settings.keyProject === next.settings.keyProject) [old, next] = [next, old];
    expect({
      settings,
      days: await storedRows(page, 'days'),
      calendars: await storedRows(page, 'calendars'),
    }).toEqual(old);
  }
  await kill();
});

function journalsIn(profile: string): string[] {
  const folder = join(profile, 'Default', 'IndexedDB');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('.log')).map((file) => join(folder, file));
}

test('a kill that tears the browser’s own journal does not cost the data two starts later', async ({
  server,
}, { outputDir }) => {
  let { page, kill } = await launch(outputDir, server.url);
  await startWith(page, ONE_LONG_CARD, [], server.url);
  await planMyDay(page);
  await checkOff(page, 'Green card');
  await kill();

  const torn = journalsIn(outputDir).sort().at(-1);
  test.skip(!torn, 'This Chromium does not keep IndexedDB in LevelDB.');
  // The header of a record of 20 bytes, without them: a checksum, the length, and the type "full".
  appendFileSync(torn!, Uint8Array.of(1, 2, 3, 4, 20, 0, 1));

  ({ page, kill } = await launch(outputDir, server.url));
  await checkOff(page, 'Green card');
  await expect
    .configure({ soft: true })
    .poll(() => journalsIn(outputDir))
    .not.toContain(torn);
  await kill();

  ({ page, kill } = await launch(outputDir, server.url));
  await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '2');
  await kill();
});
