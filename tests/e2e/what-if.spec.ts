import type { Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  press,
  storedPlan,
  storedSettings,
  templateSettings,
  test,
} from './support';
import { chartNamed, openPlan, rowsOf } from './support/charts';

const settings = templateSettings('evenings');

/** Moves a slider a step at a time, faster than plans come, and waits for the plan of its last place. */
async function slide(page: Page, kind: string, key: 'ArrowLeft' | 'ArrowRight' | 'Home', steps = 1) {
  await page.getByRole('radio', { name: kind }).check();
  for (let step = 0; step < steps; step++) await page.getByRole('slider').press(key);
  await expect(page.locator('[data-current=true]')).toBeVisible();
}

test.beforeEach(async ({ page }) => {
  await openPlan(page, settings);
  await press(page.getByRole('link', { name: /^What if/ }));
});

test('a week off is shown beside the present plan, and keeping it gives the plan that was shown', async ({
  page,
}) => {
  await slide(page, 'Time off', 'ArrowRight', 7);
  await expect(page.getByText('Take 25 January to 31 January off')).toBeVisible();
  await press(page.locator('summary', { hasText: 'Both plans' }));
  await expect(chartNamed(page, 'Now: planned hours by day')).toBeVisible();
  const shown = await rowsOf(page, 'What if: planned hours by day');
  expect(shown.filter((row) => row['Day off'] === 'Yes')).toHaveLength(7);
  await expectAccessible(page);
  expect(await storedSettings(page)).toEqual(settings);

  await press(page.getByRole('button', { name: 'Keep' }));
  await expect(page.getByRole('heading', { name: 'Plan', exact: true })).toBeVisible();
  await page.locator('summary').first().click();
  const kept = await rowsOf(page, 'Planned hours by day');
  expect(kept.map((row) => row['Side project'])).toEqual(shown.map((row) => row['Side project']));
  expect((await storedSettings(page)).daysOff).toHaveLength(7);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => storedSettings(page)).toEqual(settings);
});

test('hours, a deadline and a priority are tried together, and discarding changes nothing', async ({
  page,
}) => {
  const plan = await storedPlan(page);
  await slide(page, 'Hours', 'ArrowLeft', 2);
  await slide(page, 'Priority', 'ArrowRight');
  await slide(page, 'Deadline', 'Home');
  await slide(page, 'Deadline', 'ArrowRight', 7);
  await expectAccessible(page);
  await expect(page.getByRole('list', { name: 'Changes to try' }).getByRole('listitem')).toHaveText([
    'Take off 30 min every day but Sunday',
    'Make Side project matter more',
    'Move the deadline for Side project to 1 February',
  ]);
  await expect(page.getByText(/Side project falls .* short of its deadline on 1 February/)).toBeVisible();

  await press(page.getByRole('button', { name: 'Discard' }));
  await expect(page.getByText('Move the slider, and the plan follows.')).toBeVisible();
  expect([await storedSettings(page), await storedPlan(page)]).toEqual([settings, plan]);
});
