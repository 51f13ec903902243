import type { Page } from '@playwright/test';
import { withOverride, withTask } from '../../src/domain/settings';
import { writeBackup } from '../../src/formats/backup';
import { button, confirm, download, field, upload } from './settings/steps';
import {
  checkOff,
  expect,
  expectAccessible,
  launchWithProfile,
  MONDAY,
  MONDAY_MORNING,
  planMyDay,
  setClock,
  startWith,
  storedDay,
  storedSettings,
  taskCard,
  templateSettings,
  test,
} from './support';

const SETTINGS = withOverride(withOverride(templateSettings(), MONDAY, 'GC', 3), MONDAY, 'SCH', 3);
const hour = (page: Page, task: string, count: number) => field(taskCard(page, task), `Hour ${count}`);

async function startAndCheckOne(page: Page, url?: string): Promise<void> {
  await startWith(page, SETTINGS, [], url);
  await planMyDay(page);
  await checkOff(page, 'Green card');
}

test('a full quota is reported, loses nothing, and passes once there is room', async ({ server }, {
  outputDir,
}) => {
  let browser = await launchWithProfile(outputDir);
  let page = await browser.newPage();
  await setClock(page, MONDAY_MORNING);
  await startAndCheckOne(page, server.url);
  // Chromium goes on trusting the free space that it last saw, until it is restarted.
  await browser.close();

  browser = await launchWithProfile(outputDir);
  page = await browser.newPage();
  await setClock(page, MONDAY_MORNING);
  const devTools = await browser.newCDPSession(page);
  const { origin } = new URL(server.url);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto(server.url);
  await hour(page, 'Green card', 2).click();
  await expect(page.getByRole('alert')).toContainText('run out of storage');
  await expect(hour(page, 'Green card', 2)).not.toBeChecked();
  await page.reload();
  await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '1');

  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await checkOff(page, 'Green card');
  expect((await storedDay(page))?.done).toEqual({ GC: 2 });
  await browser.close();
});

test('a connection that drops before or during a check-off is reopened, and the hour counts once', async ({
  page,
}) => {
  // Dexie keeps hold of this method when it connects, so it is replaced before the app starts.
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...parameters) {
      const moment = parameters[1] === 'readwrite' && sessionStorage.dropsAt;
      if (!moment) return transaction.apply(this, parameters);
      sessionStorage.clear();
      if (moment === 'before') throw new DOMException('The connection was lost.', 'UnknownError');
      const writing = transaction.apply(this, parameters);
      writing.objectStore('days').count().onsuccess = () => writing.abort();
      this.close();
      return writing;
    };
  });
  await startAndCheckOne(page);
  for (const moment of ['before', 'during']) {
    await page.evaluate((moment) => (sessionStorage.dropsAt = moment), moment);
    await checkOff(page, 'Green card');
    expect(await page.evaluate(() => sessionStorage.dropsAt)).toBeUndefined();
  }
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect((await storedDay(page))?.done).toEqual({ GC: 3 });
});

test('two tabs stay in step, and neither undoes the other', async ({ page, context }) => {
  await startAndCheckOne(page);
  const other = await context.newPage();
  await other.goto('./');
  for (const count of [2, 3]) {
    await Promise.all([hour(page, 'Green card', count).click(), hour(other, 'Teaching', count).click()]);
  }
  for (const tab of [page, other]) {
    for (const task of ['Green card', 'Teaching']) {
      await expect(taskCard(tab, task)).toHaveAttribute('data-saved-hours', '3');
    }
  }

  for (const tab of [page, other]) await tab.goto('./#/settings/tasks/SCH');
  await field(page, 'Name').fill('Lectures');
  await field(other, 'Hours a week').fill('12');
  for (const tab of [page, other]) await button(tab, 'Save').click();
  await expect
    .poll(() => storedSettings(page))
    .toEqual(withTask(SETTINGS, 'SCH', { name: 'Lectures', weeklyMin: 12, weeklyMax: 13 }));
});

test('when a newer Allot upgrades the database in mid-use, this one asks for an update and writes nothing', async ({
  page,
}) => {
  await startAndCheckOne(page);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('allot', 20);
        opening.onupgradeneeded = () => opening.result.deleteObjectStore('calendars');
        opening.onsuccess = () => resolve(opening.result.close());
      }),
  );
  // A read in the background may meet the new version before the tap does, and then there is nothing left to tap.
  await hour(page, 'Green card', 2).evaluateAll((circles) => circles.forEach((circle) => circle.click()));
  await expect(page.getByText(/(not saved|newer Allot).*Update Allot/).first()).toBeVisible();

  await page.reload();
  await expect(page.getByRole('heading', { name: 'Allot needs an update' })).toBeVisible();
  await expectAccessible(page);
  const { version, tables } = JSON.parse((await download(button(page, 'Save a raw copy'))).text);
  expect([version, Object.keys(tables), tables.days[0].value.done]).toEqual([
    2,
    ['days', 'documents'],
    { GC: 1 },
  ]);
});

test('data that cannot be read is exported raw, and a backup can be restored over it', async ({ page }) => {
  await startAndCheckOne(page);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('allot');
        opening.onsuccess = () => {
          const writing = opening.result.transaction('documents', 'readwrite');
          writing.objectStore('documents').put({ tasks: 'scrambled' }, 'settings');
          writing.oncomplete = resolve;
        };
      }),
  );
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your data needs help' })).toBeVisible();
  await expectAccessible(page);
  expect((await download(button(page, 'Save a raw copy'))).text).toMatch(/"GC": 1\b.*scrambled/s);

  await upload(
    button(page, 'Restore a backup'),
    'backup.json',
    writeBackup({ settings: SETTINGS, days: [], calendars: [] }, 0),
  );
  await confirm(page, 'Restore');
  await expect(page.getByRole('heading', { name: 'Today', level: 1 })).toBeVisible();
});

test('blocked storage is explained, and nothing pretends to work', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await page.goto('./');
  await expect(page.getByRole('heading', { name: 'Storage is blocked' })).toBeVisible();
  await expect(page.getByRole('button')).toHaveText(['Try again']);
});
