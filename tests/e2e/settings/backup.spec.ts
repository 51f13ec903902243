import { daysFrom } from '../../../src/domain/day';
import { readBackup, writeBackup } from '../../../src/formats/backup';
import {
  expect,
  expectAccessible,
  planMyDay,
  press,
  setClock,
  startWith,
  storedSettings,
  templateSettings,
  test,
} from '../support';
import { button, confirm, download, follow, openSettings, sheetOf, storedRows, upload } from './steps';

const WEEK = daysFrom('2027-01-11', 7).map((date) => ({ date, done: { GC: 2 } }));
const STUDENT = { settings: templateSettings('student'), days: [], calendars: [] };
const STUDENT_BACKUP = writeBackup(STUDENT, Date.parse('2027-01-10T12:00Z'));

for (const [what, days] of [
  ['a week of history', WEEK],
  ['a nearly empty app', []],
] as const) {
  test(`the backup of ${what} outlives the browser’s storage`, async ({ page }) => {
    await openSettings(page, 'Backup and restore', templateSettings(), [...days]);
    const { name, text } = await download(button(page, 'Save a backup'));
    expect(name).toBe('allot-backup-2027-01-18.json');
    await expect(page.getByText(/^Last backup: 18 Jan 2027/)).toBeVisible();

    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Storage.clearDataForOrigin', {
      origin: new URL(page.url()).origin,
      storageTypes: 'all',
    });
    await page.goto('./');
    await upload(button(page, 'Restore a backup'), name, text);
    await confirm(page, 'Restore');
    await expect(page.getByRole('heading', { name: 'Today', level: 1 })).toBeVisible();
    expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([templateSettings(), days]);
  });
}

test('a restore previews what would be lost, and can be undone after a reload', async ({ page }) => {
  await openSettings(page, 'Backup and restore', templateSettings(), WEEK);
  await expectAccessible(page);
  await upload(button(page, 'Restore a backup'), 'backup.json', STUDENT_BACKUP);
  await expect(sheetOf(page)).toContainText('The backup lacks 14 h');
  await expectAccessible(page);
  await confirm(page, 'Restore');
  expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([STUDENT.settings, []]);

  await page.reload();
  await press(button(page, /^Undo the restore/));
  await confirm(page, 'Go back');
  expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([templateSettings(), WEEK]);
});

test('a truncated backup, or one from a newer Allot, changes nothing', async ({ page }) => {
  await openSettings(page, 'Backup and restore', templateSettings(), WEEK);
  await upload(button(page, 'Restore a backup'), 'cut.json', STUDENT_BACKUP.slice(0, -200));
  await expect(page.getByRole('alert')).toContainText(/^cut\.json: .* Nothing was changed\.$/);
  await upload(
    button(page, 'Restore a backup'),
    'new.json',
    STUDENT_BACKUP.replace('"version": 1', '"version": 2'),
  );
  await expect(page.getByRole('alert')).toContainText(/^new\.json: .*update/i);
  expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([templateSettings(), WEEK]);
});

test('a backup that would not restore says so at once, and does not count', async ({ page }) => {
  await openSettings(page, 'Backup and restore', { ...templateSettings(), horizon: 30.5 });
  await download(button(page, 'Save a backup'));
  await expect(page.getByRole('alert')).toContainText(/could not restore it.*horizon/);
  await expect(page.getByText('No backup yet')).toBeVisible();
});

test('on iOS a backup goes to the share sheet within the tap, and counts only if it is accepted', async ({
  page,
}) => {
  await page.addInitScript(() => {
    let taps = 0;
    Object.assign(navigator, {
      standalone: true,
      canShare: () => true,
      async share({ files: [file] }: { files: File[] }) {
        if (window.event?.type !== 'click') throw new DOMException('', 'NotAllowedError');
        if (++taps === 1) throw new DOMException('', 'AbortError');
        sessionStorage.shared = await file.text();
      },
    });
  });
  await openSettings(page, 'Backup and restore', templateSettings(), WEEK);
  await button(page, 'Save a backup').click();
  expect(await storedRows(page, 'days')).toEqual(WEEK);
  await expect(page.getByText('No backup yet')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await button(page, 'Save a backup').click();
  await expect(page.getByText(/^Last backup/)).toBeVisible();
  expect(readBackup(await page.evaluate(() => sessionStorage.shared)).facts.days).toEqual(WEEK);
});

test('Today suggests a backup once a week of hours is in none, and asks later whether it arrived', async ({
  page,
}) => {
  await startWith(page, templateSettings(), WEEK);
  await planMyDay(page);
  await expect(page.getByText('Worth keeping')).toBeVisible();
  expect(readBackup((await download(button(page, 'Save a backup'))).text).facts.days).toHaveLength(8);
  await expect(page.getByText('Worth keeping')).toHaveCount(0);

  await setClock(page, '2027-01-21T09:00:00Z');
  await planMyDay(page);
  await expect(page.getByText('Did your backup arrive?')).toBeVisible();
  await button(page, 'I have it').click();
  await expect(page.getByText(/Did your backup arrive|Worth keeping/)).toHaveCount(0);
});

test('the browser’s answer about persistent storage is shown', async ({ page }) => {
  await page.addInitScript(() => {
    const answers = [false, true];
    Object.assign(navigator.storage, { persisted: async () => false, persist: async () => answers.shift() });
  });
  await openSettings(page, 'Backup and restore');
  await expect(page.getByText('Storage is not protected')).toBeVisible();
  for (const answer of ['The browser said no for now', 'Storage is protected']) {
    await press(button(page, 'Ask for protection'));
    await expect(page.getByText(answer)).toBeVisible();
  }
});

test('erasing everything asks first', async ({ page }) => {
  await startWith(page, templateSettings(), WEEK);
  await follow(page, 'Settings');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible();
  await expectAccessible(page);
  await follow(page, 'Backup and restore');
  await press(button(page, 'Erase everything'));
  await expectAccessible(page);
  await confirm(page, 'Keep my data');
  expect(await storedRows(page, 'days')).toEqual(WEEK);

  await press(button(page, 'Erase everything'));
  await confirm(page, 'Erase everything');
  await expect(page.getByRole('heading', { name: 'Welcome to Allot' })).toBeVisible();
  expect([await storedSettings(page), await storedRows(page, 'days')]).toEqual([undefined, []]);
});
