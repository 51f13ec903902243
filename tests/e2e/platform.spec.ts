import { daysFrom } from '../../src/domain/day';
import { writeBackup } from '../../src/formats/backup';
import { button, confirm, openSettings, storedRows, upload } from './settings/steps';
import { expect, planMyDay, serveApp, startWith, templateSettings, test } from './support';

test.describe('the security policy', () => {
  test.use({ allowedErrors: /Content.Security.Policy/ });

  test('binds every worker on a host that sends none', async ({ page, server }) => {
    expect((await fetch(server.url)).headers.has('content-security-policy')).toBe(false);
    await startWith(page, templateSettings());
    await planMyDay(page);
    await page.goto('./#/settings/backup');
    await upload(button(page, 'Restore a backup'), 'empty.json', '{}');
    await expect(page.getByRole('alert')).toContainText('Nothing was changed');

    const elsewhere = await serveApp();
    const tryToReach = (url: string) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'reached',
        () => 'blocked',
      );
    expect(page.workers().length).toBeGreaterThanOrEqual(2);
    for (const worker of page.workers()) {
      expect(await worker.evaluate(tryToReach, server.url)).toBe('reached');
      expect(await worker.evaluate(tryToReach, elsewhere.url)).toBe('blocked');
    }
    await elsewhere.stop();
  });

  test('of a host that forbids workers from blobs still lets Allot plan', async ({ page, server }) => {
    const headers = { 'Content-Type': 'text/html', 'Content-Security-Policy': "worker-src 'self'" };
    await page.route(server.url, async (route) => route.fulfill({ response: await route.fetch(), headers }));
    await startWith(page, templateSettings());
    await planMyDay(page);
    expect(page.workers()[0].url()).toMatch(/^http/);
  });
});

for (const [lack, remove] of [
  ['newer JavaScript', 'delete Array.prototype.toSorted'],
  ['WebAssembly', 'delete window.WebAssembly'],
]) {
  test(`a browser without ${lack} is told so, and its data is left alone`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto('./');
    await expect(page.getByRole('heading')).toHaveText('Allot needs a newer browser');
    expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
  });
}

test('on iOS the LP file waits for a second tap, since the solve may outlast the first', async ({ page }) => {
  await page.addInitScript(() =>
    Object.assign(navigator, {
      standalone: true,
      canShare: () => true,
      async share({ files: [file] }: { files: File[] }) {
        if (window.event?.type !== 'click') throw new DOMException('', 'NotAllowedError');
        sessionStorage.shared = await file.text();
      },
    }),
  );
  await startWith(page, templateSettings());
  await page.goto('./#/settings/advanced');
  await button(page, 'Download the LP file').click();
  await button(page, 'It is ready. Save it').click();
  await expect.poll(() => page.evaluate(() => sessionStorage.shared)).toContain('Maximize');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a large backup is read in a worker, with progress', async ({ page }) => {
  const days = daysFrom('2026-01-01', 30).map((date) => ({ date, done: { GC: 1 } }));
  const spans = Array.from({ length: 30_000 }, (_, index): [number, number] => [
    index * 1e7,
    index * 1e7 + 1,
  ]);
  const calendars = [{ name: 'Work', coversUntil: '2029-01-01', spans }];
  await openSettings(page, 'Backup and restore');
  await page.evaluate(() =>
    new MutationObserver(() => {
      const share = Number(document.querySelector('[role=progressbar]')?.ariaValueNow);
      if (share > 10) sessionStorage.sawProgress = true;
    }).observe(document.body, { subtree: true, attributes: true }),
  );
  await upload(
    button(page, 'Restore a backup'),
    'large.json',
    writeBackup({ settings: templateSettings(), days, calendars }, 0),
  );
  await confirm(page, 'Restore');
  expect(await page.evaluate(() => sessionStorage.sawProgress)).toBe('true');
  expect(await storedRows(page, 'days')).toEqual(days);
});
