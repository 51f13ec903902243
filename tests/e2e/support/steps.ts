import { expect, type Locator, type Page } from '@playwright/test';

export const MONDAY = '2027-01-18';
export const MONDAY_MORNING = `${MONDAY}T09:00:00Z`;

/** Moves the clock of every page in the browser, as if the device had slept until then. It keeps ticking. */
export async function setClock(page: Page, time: string): Promise<void> {
  await page.clock.setSystemTime(time);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}

/** From the first load to Today, with nothing planned yet. */
export async function startWithTemplate(
  page: Page,
  title: string | RegExp = /^Researcher/,
  url = './',
): Promise<void> {
  await page.goto(url);
  await page.getByRole('button', { name: title }).click();
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Today', level: 1 })).toBeVisible();
}

export function taskCard(page: Page, name: string): Locator {
  return page.getByRole('group', { name, exact: true });
}

export async function planMyDay(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Plan my day' }).click();
  await expect(page.getByRole('region', { name: 'Today’s budgets' })).toBeVisible();
}

/** Checks a task's next hour, and waits until it is shown as saved. */
export async function checkOff(page: Page, task: string): Promise<void> {
  const card = taskCard(page, task);
  const before = await card.getAttribute('data-saved-hours');
  await card.getByRole('checkbox', { checked: false }).first().click();
  await expect(card).not.toHaveAttribute('data-saved-hours', String(before));
}

/** Opens the sheet that says why a task is in today's plan, or why it is not. */
export async function askWhy(page: Page, task: string): Promise<void> {
  const why = taskCard(page, task).getByRole('button', { name: 'Why this?' });
  await why.or(page.getByRole('button', { name: `Why not? ${task}` })).click();
}

export async function openTab(page: Page, name: 'Today' | 'Plan' | 'Progress' | 'Settings'): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { name, level: 1, exact: true })).toBeVisible();
}

/** Resolves once everything is precached and the service worker answers this page's requests. */
export async function untilOfflineReady(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}
