import type { Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  openTab,
  overwrite,
  planMyDay,
  startWith,
  storedPlan,
  templateSettings,
  test,
} from './support';

const WORKER = /allot\.worker.*\.js$/;
const SILENT = `onmessage = ({ data }) => postMessage(data.name === 'plan' ? { kind: 'progress', share: 0.4 } : { kind: 'done' })`;

async function replaceWorker(page: Page, body: string) {
  await page.route(WORKER, (route) => route.fulfill({ contentType: 'text/javascript', body }));
}

async function planWithSilentWorker(page: Page) {
  await replaceWorker(page, SILENT);
  await startWith(page, templateSettings());
  // Once the warm-up has started its worker, no other silent one can follow.
  await expect.poll(() => page.workers().length).toBe(1);
  await page.getByRole('button', { name: 'Plan my day' }).click();
}

test('planning shows its progress, leaves the screen usable and can be cancelled', async ({ page }) => {
  await planWithSilentWorker(page);
  await expect(page.getByRole('progressbar', { name: 'Planning your day' })).toHaveAttribute(
    'aria-valuenow',
    '40',
  );
  await expectAccessible(page);
  await page.getByText('Log hours without a plan').click();
  await expect(page.getByRole('button', { name: 'Log hours of Rest' })).toBeVisible();

  await page.unroute(WORKER);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(await storedPlan(page)).toBeUndefined();
  await planMyDay(page);
});

test('a planner that hangs is stopped, and the next try works', async ({ page }) => {
  await page.clock.install({ time: '2027-01-18T09:00:00Z' });
  await planWithSilentWorker(page);
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '40');
  await page.clock.fastForward('02:00');
  await expect(page.getByRole('alert')).toContainText('took too long');
  await page.unroute(WORKER);
  await planMyDay(page);
});

test.describe('after a crash', () => {
  test.use({ allowedErrors: /crash/ });

  test('a planner that crashes says so, and the next try works', async ({ page }) => {
    await replaceWorker(page, `onmessage = () => { throw new Error('crash'); }`);
    await startWith(page, templateSettings());
    await page.getByRole('button', { name: 'Plan my day' }).click();
    await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
    await page.unroute(WORKER);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('checkbox').first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});

test('a plan that ran out of time is usable, and marked', async ({ page }) => {
  await startWith(page, { ...templateSettings(), solver: { gap: 0, timeLimit: 0.001 } });
  await planMyDay(page);
  await openTab(page, 'Plan');
  await expect(page.getByText('there may be a better one')).toBeVisible();
});

test.describe('with a damaged plan', () => {
  test.use({ allowedErrors: /TypeError/ });

  test('the screen says so, and a fresh plan mends it', async ({ page }) => {
    await startWith(page, templateSettings());
    await planMyDay(page);
    await overwrite(page, { plan: { ...(await storedPlan(page)), projects: [null] } });
    await expect(page.getByRole('heading', { name: 'Something went wrong' })).toBeVisible();
    await page.getByRole('button', { name: 'Make a fresh plan' }).click();
    await expect(page.getByRole('checkbox').first()).toBeVisible();
  });
});
