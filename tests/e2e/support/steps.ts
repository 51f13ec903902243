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

/** A task's first card on Today, even if it is done and folded away. */
export function taskCard(page: Page, name: string): Locator {
  return page.getByRole('group', { name, exact: true, includeHidden: true }).first();
}

/** Shows all of a card's buttons, and gives the one with this name. */
export async function cardButton(page: Page, task: string, name: string): Promise<Locator> {
  const card = taskCard(page, task);
  const title = card.getByRole('heading').getByRole('button');
  if ((await title.getAttribute('aria-expanded')) === 'false') await title.click();
  return card.getByRole('button', { name });
}

/** Today's rows, each of which begins with its time. */
export function dayRows(page: Page): Locator {
  return page.getByRole('region', { name: 'Your day' }).getByRole('listitem');
}

/** A zone in which it is now between nine and ten in the morning, for a browser whose clock cannot be set. */
export function morningZone(): string {
  const ahead = ((9 - new Date().getUTCHours() + 36) % 24) - 12;
  // These zones' names have the sign the other way round.
  return `Etc/GMT${ahead > 0 ? '-' : '+'}${Math.abs(ahead)}`;
}

export async function planMyDay(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Plan my day' }).click();
  await expect(page.getByRole('region', { name: 'Today’s budgets' })).toBeVisible();
  await expect(page.getByText('Planning your day')).toHaveCount(0);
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
  await expect(page.getByRole('region', { name: 'Today’s budgets' })).toBeVisible();
  if (await taskCard(page, task).isVisible()) return (await cardButton(page, task, 'Why this?')).click();
  const whyNot = page.getByRole('button', { name: `Why not? ${task}` });
  if (!(await whyNot.isVisible())) await page.getByText('Not planned today').click();
  await whyNot.click();
}

export async function openTab(
  page: Page,
  name: 'Today' | 'Tasks' | 'Plan' | 'Progress' | 'Settings',
): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { name, level: 1, exact: true })).toBeVisible();
}

/** Resolves once everything is precached and the service worker answers this page's requests. */
export async function untilOfflineReady(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}
