import type { Page } from '@playwright/test';
import {
  MONDAY,
  checkOff,
  expect,
  expectAccessible,
  launchWithProfile,
  planMyDay,
  press,
  setClock,
  startWith,
  storedDay,
  storedPlan,
  taskCard,
  templateSettings,
  test,
} from './support';

const settings = { ...templateSettings(), dayStarts: '03:00' };

async function expectDay(page: Page, weekday: string) {
  await expect(page.locator('header')).toContainText(weekday);
}

test('at 01:00 a day that starts at 03:00 has not ended, after a reload too', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  await setClock(page, '2027-01-19T01:00:00Z');
  await page.reload();
  await expectDay(page, 'Monday');
  await checkOff(page, 'Rest');
  expect((await storedDay(page, MONDAY))?.done).toEqual({ REST: 1 });
});

test('an open app moves to the new day by itself', async ({ page }) => {
  await page.clock.install({ time: '2027-01-19T02:55:00Z' });
  await startWith(page, settings);
  await expectDay(page, 'Monday');
  await page.clock.fastForward('06:00');
  await expectDay(page, 'Tuesday');
  await expect(page.getByRole('button', { name: 'Plan my day' })).toBeVisible();
});

test('when the clocks go back, the repeated hour does not bring yesterday back', async ({ page }) => {
  await setClock(page, '2027-10-31T00:15:00Z');
  await startWith(page, { ...templateSettings('researcher', '2027-10-30'), dayStarts: '01:30' });
  await expectDay(page, 'Saturday');
  await setClock(page, '2027-10-31T00:45:00Z');
  await expectDay(page, 'Sunday');
  await setClock(page, '2027-10-31T01:15:00Z');
  await page.reload();
  await expectDay(page, 'Sunday');
});

test('a flight west does not take back a day that has begun', async ({ server }, { outputDir }) => {
  async function openIn(zone: string) {
    const browser = await launchWithProfile(outputDir, zone);
    const page = await browser.newPage();
    await setClock(page, '2027-01-18T23:00:00Z');
    return { browser, page };
  }
  const tokyo = await openIn('Asia/Tokyo');
  await startWith(tokyo.page, templateSettings('researcher', '2027-01-19'), [], server.url);
  await planMyDay(tokyo.page);
  await checkOff(tokyo.page, 'Rest');
  await tokyo.browser.close();

  const { browser, page } = await openIn('America/Los_Angeles');
  await page.goto(server.url);
  await expectDay(page, 'Tuesday');
  await expect(taskCard(page, 'Rest')).toHaveAttribute('data-saved-hours', '1');
  await setClock(page, '2027-01-20T16:00:00Z');
  await expectDay(page, 'Wednesday');
  expect((await storedDay(page, '2027-01-19'))?.done).toEqual({ REST: 1 });
  await browser.close();
});

test('a day that was not logged takes one tap to log as planned', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  const planned = (await storedPlan(page)).days[0].hours;
  await setClock(page, '2027-01-19T08:00:00Z');
  await expect(page.getByRole('button', { name: 'I was unwell' })).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'Yesterday has nothing logged' })).toBeVisible();
  await expectAccessible(page);
  await press(page.getByRole('button', { name: 'As planned', exact: true }));
  await expect(page.getByText('Yesterday logged as planned')).toBeVisible();
  await planMyDay(page);
  expect((await storedDay(page))?.done).toEqual(
    Object.fromEntries(Object.entries(planned).filter(([, hours]) => hours > 0)),
  );
  expect((await storedPlan(page)).projects[0].doneBefore).toBe(30 + (planned.GC ?? 0));
});

test('two weeks away can be skipped, and are not asked about again', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  await setClock(page, '2027-02-01T08:00:00Z');
  const question = page.getByRole('region', { name: '14 days have nothing logged' });
  await question.getByRole('button', { name: 'Skip' }).click();
  await expect(question).toHaveCount(0);
  await page.reload();
  await planMyDay(page);
  await expect(page.getByRole('button', { name: 'I was unwell' })).toHaveCount(0);
  expect((await storedPlan(page)).projects[0].doneBefore).toBe(30);
});

test('after days lost, one question also asks about being unwell, and the plan eases off', async ({
  page,
}) => {
  await startWith(page, settings, [{ date: MONDAY, done: { GC: 1 } }]);
  await setClock(page, '2027-01-22T09:00:00Z');
  await planMyDay(page);
  const energy = async () => (await storedPlan(page)).days[0].budget.energy;
  const usual = await energy();
  await expectAccessible(page);

  const question = page.getByRole('region', { name: '3 days have nothing logged' });
  await press(question.getByRole('button', { name: 'I was unwell' }));
  await expect.poll(energy).toBeLessThan(0.7 * usual);
  await expect(question).toHaveCount(0);
  expect((await storedDay(page, '2027-01-22'))?.unwellDays).toBe(3);

  await press(page.getByRole('button', { name: 'Undo' }));
  await expect(question).toBeVisible();
  await expect.poll(energy).toBeGreaterThan(0.9 * usual);
});

test('after days off, the answer that all was well is asked for once', async ({ page }) => {
  await startWith(page, { ...settings, daysOff: [MONDAY, '2027-01-19'] });
  await setClock(page, '2027-01-20T09:00:00Z');
  await press(page.getByRole('button', { name: 'I was fine' }));
  await expect(page.getByRole('region', { name: 'Welcome back' })).toHaveCount(0);
  expect((await storedDay(page, '2027-01-20'))?.unwellDays).toBe(0);
});
