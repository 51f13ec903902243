import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import type { DayRecord } from '../../../src/domain/facts';
import { hoursOf, sum } from '../../../src/domain/hours';
import type { Settings } from '../../../src/domain/settings';
import { expect, press, startWith, storedPlan, storedSettings, tabTo, templateSettings } from '../support';

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Page | Locator, name: string) => scope.getByLabel(name, { exact: true });
export const sheetOf = (page: Page) => page.getByRole('dialog');

export async function follow(page: Page, ...links: string[]): Promise<void> {
  for (const name of links) await press(page.getByRole('link', { name: new RegExp(`^${name}`) }));
}

/** Goes from Today to a page of Settings by keyboard. */
export async function openSettings(
  page: Page,
  name: string,
  settings: Settings = templateSettings(),
  days: DayRecord[] = [],
): Promise<void> {
  await startWith(page, settings, days);
  await follow(page, 'Settings', name);
  await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
}

/** Presses a sheet's button, and waits for the sheet to close. */
export async function confirm(page: Page, action = 'Save'): Promise<void> {
  await press(button(sheetOf(page), action));
  await expect(sheetOf(page)).toHaveCount(0);
}

/** The order of a date's parts, and the clock's, follow the machine, so these are reached by Tab but not typed. */
export async function pick(input: Locator, value: string): Promise<void> {
  await tabTo(input);
  await input.fill(value);
}

/** Types the start of an option's text. */
export async function select(list: Locator, option: string): Promise<void> {
  await tabTo(list);
  await list.page().keyboard.type(option);
  await expect(list.locator('option:checked')).toContainText(option);
}

export async function upload(control: Locator, name: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([control.page().waitForEvent('filechooser'), press(control)]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

export async function download(control: Locator): Promise<{ name: string; text: string }> {
  const [file] = await Promise.all([control.page().waitForEvent('download'), press(control)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

export async function storedTask(page: Page, name: string) {
  return (await storedSettings(page)).tasks.find((task) => task.name === name);
}

/** What the stored plan gives the task with this name in its first `dayCount` days. */
export async function hoursPlanned(page: Page, name: string, dayCount = Infinity): Promise<number> {
  const [task, plan] = [await storedTask(page, name), await storedPlan(page)];
  return task ? sum(plan.days.slice(0, dayCount), ({ hours }) => hoursOf(hours, task.id)) : 0;
}

export function storedRows<Row>(page: Page, table: 'days' | 'calendars'): Promise<Row[]> {
  return page.evaluate(
    (table) =>
      new Promise<Row[]>((resolve) => {
        const opening = indexedDB.open('allot');
        opening.onsuccess = () => {
          const reading = opening.result.transaction(table).objectStore(table).getAll();
          reading.onsuccess = () => resolve(reading.result);
          opening.result.close();
        };
      }),
    table,
  );
}
