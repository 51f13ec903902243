import type { Page } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withTask } from '../../src/domain/settings';
import { readBackup, writeBackup } from '../../src/formats/backup';
import { button, confirm, download, sheetOf, storedRows, upload } from './settings/steps';
import {
  expect,
  expectAccessible,
  launchWithProfile,
  MONDAY,
  MONDAY_MORNING,
  overwrite,
  planMyDay,
  setClock,
  startWith,
  storedSettings,
  templateSettings,
  test,
} from './support';

const SETTINGS = templateSettings();
const DAYS = [{ date: '2027-01-15', done: { GC: 2 } }];
const SMALL = { name: 'Home', coversUntil: '2029-01-01', spans: [[0, 1]] };

async function untilSnapshots(page: Page, count: number) {
  await page.goto('./#/settings/backup');
  await button(page, 'Go back to an earlier day').click();
  await expect(sheetOf(page).getByRole('listitem')).toHaveCount(count);
}

/** Chromium keeps a value this large in a file of its own. */
function storeCalendars(page: Page) {
  return page.evaluate(
    (small) =>
      new Promise((resolve) => {
        const spans = Array.from({ length: 40_000 }, (_, index) => index * 1e7 + Math.sin(index)).map(
          (at) => [at, at + 1e6],
        );
        const opening = indexedDB.open('allot');
        opening.onsuccess = () => {
          const writing = opening.result.transaction('calendars', 'readwrite');
          for (const calendar of [small, { ...small, name: 'Work', spans }])
            writing.objectStore('calendars').put(calendar);
          writing.oncomplete = resolve;
          opening.result.close();
        };
      }),
    SMALL,
  );
}

test('when a calendar’s file vanishes, the loss is told, and planning, backup and restore go on', async ({
  server,
}, { outputDir }) => {
  const open = async () => {
    const browser = await launchWithProfile(outputDir);
    const page = await browser.newPage();
    await setClock(page, MONDAY_MORNING);
    return { browser, page };
  };
  let { browser, page } = await open();
  await startWith(page, SETTINGS, DAYS, server.url);
  await page.goto(`${server.url}#/settings/backup`);
  await expect(button(page, 'Go back to an earlier day')).toBeVisible();
  await storeCalendars(page);
  await browser.close();

  const folder = join(outputDir, 'Default', 'IndexedDB');
  const blobs = readdirSync(folder).filter((name) => name.endsWith('.blob'));
  expect(readdirSync(folder, { recursive: true }).join(' ')).toContain('.blob');
  for (const name of blobs) rmSync(join(folder, name), { recursive: true });

  ({ browser, page } = await open());
  await page.goto(server.url);
  await expect(page.getByRole('alert')).toContainText(
    'The calendar “Work” could not be read. Import it again',
  );
  await planMyDay(page);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Backup and restore' }).click();
  const { text } = await download(button(page, 'Save a backup'));
  expect(readBackup(text).facts).toMatchObject({ calendars: [SMALL], days: [DAYS[0], { date: MONDAY }] });
  expect((await download(button(page, 'Save a raw copy'))).text).toContain('"GC": 2');
  await upload(button(page, 'Restore a backup'), 'backup.json', text);
  await confirm(page, 'Restore');
  await expect(page.getByText('Some stored data was damaged')).toHaveCount(0);
  await browser.close();
});

test('missing tables are put back, with settings from a snapshot, and a backup restores over them', async ({
  page,
}) => {
  const drop = (...tables: string[]) =>
    page.evaluate(async (tables) => {
      const { version } = (await indexedDB.databases()).find(({ name }) => name === 'allot')!;
      const opening = indexedDB.open('allot', version! + 1);
      opening.onupgradeneeded = () => tables.forEach((table) => opening.result.deleteObjectStore(table));
      await new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result.close())));
    }, tables);
  await startWith(page, SETTINGS, DAYS);
  await untilSnapshots(page, 1);
  await drop('documents', 'days');
  await page.reload();
  await expect(button(page, 'Use the settings of 18 January')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Use the settings of 18 January').click();
  await expect(page.getByRole('alert')).toContainText('Your history could not be read. Allot put back');
  expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([SETTINGS, DAYS]);
  await button(page, 'Got it').click();
  await expect(page.getByRole('alert')).toHaveCount(0);

  await drop('documents', 'days', 'calendars');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your data needs help' })).toBeVisible();
  const student = { settings: templateSettings('student'), days: [], calendars: [] };
  await upload(button(page, 'Restore a backup'), 'backup.json', writeBackup(student, 0));
  await confirm(page, 'Restore');
  expect(await storedSettings(page)).toEqual(student.settings);
});

test('yesterday’s mistake can be undone without losing yesterday’s hours', async ({ page }) => {
  await startWith(page, SETTINGS, DAYS);
  await untilSnapshots(page, 1);
  const monday = { date: MONDAY, done: { GC: 3 } };
  await overwrite(page, { settings: withTask(SETTINGS, 'GC', { name: 'Oops' }) }, [monday]);
  await setClock(page, '2027-01-19T09:00:00Z');
  await untilSnapshots(page, 2);
  await expect(sheetOf(page)).toContainText('no substitute for a backup');
  await expectAccessible(page);
  await button(page, 'Monday 18 January').click();

  const keep = page.getByRole('switch', { name: 'Keep the hours logged since' });
  await keep.uncheck();
  await expect(sheetOf(page)).toContainText('The snapshot lacks 3 h');
  await expectAccessible(page);
  await keep.check();
  await confirm(page, 'Restore');
  expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([SETTINGS, [...DAYS, monday]]);
  await expect(page.getByText('No backup yet')).toBeVisible();
});
