// Makes the pictures in docs/images and in the manifest, from the app that `npm run build` made.
// On Linux, install the fonts Inter and P052 first (Debian: fonts-inter, fonts-urw-base35).
import { chromium, expect, type Page } from '@playwright/test';
import { addDays } from '../../src/domain/day';
import {
  MONDAY,
  MONDAY_MORNING,
  PHONE,
  checkOff,
  dayRows,
  findChromium,
  openTab,
  planMyDay,
  serveApp,
  setClock,
  startWithTemplate,
} from '../e2e/support';

const DAYS_LIVED = 8;
const SETTLING_MS = 1000;

const server = await serveApp();
const browser = await chromium.launch({ executablePath: findChromium() });
const { contextOptions, ...phone } = PHONE;

async function nextTask(page: Page): Promise<string> {
  return (await dayRows(page).getByRole('group').first().getAttribute('aria-label'))!;
}

/** The researcher's second week, with the first hour of the day checked off. */
async function livedIn(screen: object): Promise<Page> {
  const page = await browser.newPage({ ...phone, ...contextOptions, ...screen });
  await setClock(page, MONDAY_MORNING);
  await startWithTemplate(page, /^Researcher/, server.url);
  for (let day = 1; day <= DAYS_LIVED; day++) {
    await planMyDay(page);
    await page.getByRole('button', { name: 'All as planned' }).click();
    await expect(page.getByText('That is everything for today')).toBeVisible();
    await setClock(page, `${addDays(MONDAY, day)}T09:00:00Z`);
  }
  await planMyDay(page);
  await checkOff(page, await nextTask(page));
  await setClock(page, `${addDays(MONDAY, DAYS_LIVED)}T10:00:00Z`);
  await page.waitForTimeout(SETTLING_MS);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.evaluate(() => scrollTo(0, 0));
  return page;
}

async function capture(page: Page, path?: string): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await expect(page.locator('canvas:not([data-drawn])')).toHaveCount(0);
  await page.waitForTimeout(SETTLING_MS);
  return page.screenshot({ path });
}

async function sideBySide(pictures: Buffer[], path: string): Promise<void> {
  const page = await browser.newPage({ deviceScaleFactor: 1.5, viewport: { width: 1800, height: 900 } });
  const style = 'width: 390px; border-radius: 28px; border: 1px solid #8f867a66';
  const images = pictures.map(
    (png) => `<img style="${style}" src="data:image/png;base64,${png.toString('base64')}">`,
  );
  await page.setContent(`<div style="display: inline-flex; gap: 24px">${images.join('')}</div>`);
  await page.locator('div').screenshot({ path, omitBackground: true });
}

try {
  const page = await livedIn({ deviceScaleFactor: 2 });
  const today = await capture(page, 'public/screenshots/today.png');
  await page.getByRole('button', { name: 'Add something' }).click();
  await page.getByLabel('Say it in one line').fill('Renew passport 1h by friday');
  await expect(page.getByRole('button', { name: 'Add', exact: true })).toBeVisible();
  const quickAdd = await capture(page);
  await page.keyboard.press('Escape');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Why this?' }).click();
  await expect(page.locator('[data-explained=true]')).toBeVisible();
  const why = await capture(page);
  await page.keyboard.press('Escape');
  await page.emulateMedia({ colorScheme: 'light' });
  await openTab(page, 'Plan');
  const plan = await capture(page, 'public/screenshots/plan.png');
  await sideBySide([today, quickAdd, why, plan], 'docs/images/screens.png');

  await capture(await livedIn({ viewport: { width: 1280, height: 800 } }), 'public/screenshots/wide.png');
} finally {
  await browser.close();
  await server.stop();
}
