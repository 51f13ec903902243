import type { Page } from '@playwright/test';
import {
  MONDAY,
  cardButton,
  checkOff,
  dayRows,
  expect,
  expectAccessible,
  planMyDay,
  press,
  setClock,
  startWith,
  startWithTemplate,
  storedDay,
  storedPlan,
  storedTimerStart,
  taskCard,
  templateSettings,
  test,
  untilOfflineReady,
  withMonday,
} from './support';

const shortDay = withMonday({ GC: 2, EX: 1, REST: 1 });
const at = (page: Page, time: string) => setClock(page, `${MONDAY}T${time}:00Z`);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const names = (page: Page) => dayRows(page).getByRole('heading');

async function plannedHours(page: Page): Promise<number> {
  return Object.values((await storedPlan(page)).days[0].hours).reduce((sum, hours) => sum + hours, 0);
}

test('a first run at 20:30 fits the evening, leaves no debt, and has a look at tomorrow', async ({
  page,
}) => {
  await at(page, '20:30');
  await startWithTemplate(page);
  await planMyDay(page);
  expect(await plannedHours(page)).toBe(1);
  await expect(dayRows(page)).toHaveText([/^Now/]);
  await expect(page.getByText(/morning/i)).toHaveCount(0);
  expect((await storedDay(page))?.shareLeft).toBeLessThan(0.15);
  expect((await storedPlan(page)).shortfalls.filter(({ by }) => by <= '2027-01-24')).toEqual([]);

  await press(page.getByText('Tomorrow', { exact: true }));
  await expect(page.getByRole('list', { name: 'Tomorrow' })).toContainText(/^08:30/);
  await expectAccessible(page);
});

test('opened with no time left, it says so and shows tomorrow with no tap', async ({ page }) => {
  await at(page, '21:30');
  await startWithTemplate(page);
  await expect(page.getByText('That is it for today')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Tomorrow' })).toContainText('Rest');
  expect(await plannedHours(page)).toBe(0);
  expect((await storedPlan(page)).shortfalls.filter(({ by }) => by <= '2027-01-24')).toEqual([]);
  await expectAccessible(page);
});

test('opened at 15:00, it plans only the time left, and earlier work can be logged', async ({ page }) => {
  await at(page, '15:00');
  await startWith(page, templateSettings());
  await expect(page.getByText(/morning/i)).toHaveCount(0);
  await page.getByText('Log hours without a plan').click();
  await button(page, 'Log hours of Teaching').click();
  await page.getByLabel('Done today, in all').fill('3');
  await button(page, 'Save').click();
  await planMyDay(page);
  await expect(taskCard(page, 'Teaching')).toHaveAttribute('data-saved-hours', '3');
  expect(await plannedHours(page)).toBeLessThanOrEqual(3 + 6.5);
  await expect(dayRows(page).first()).toHaveText(/^Now/);
  await expect(page.getByText(/morning/i)).toHaveCount(0);
});

test('running late, times slide with no solve, and one tap plans again once they do not fit', async ({
  page,
}) => {
  await startWith(page, templateSettings());
  await planMyDay(page);
  const plan = await storedPlan(page);
  const times = () => dayRows(page).locator('.start').allInnerTexts();
  const before = await times();
  await at(page, '09:40');
  await expect.poll(times).not.toEqual(before);
  expect(await storedPlan(page)).toEqual(plan);

  await at(page, '19:30');
  await expect(page.getByText('The rest no longer fits today.')).toBeVisible();
  await expectAccessible(page);
  await press(button(page, 'Plan again'));
  await expect(button(page, 'Plan again')).toHaveCount(0);
  expect(await plannedHours(page)).toBeLessThanOrEqual(2);
});

test('after the day’s end, what was planned can still be checked off', async ({ page }) => {
  await startWith(page, shortDay);
  await planMyDay(page);
  await at(page, '23:00');
  await expect(page.getByRole('list', { name: 'Tomorrow' })).toBeVisible();
  await checkOff(page, 'Exercise');
  await button(page, 'All as planned').click();
  await expect.poll(async () => (await storedDay(page))?.done).toEqual({ GC: 2, EX: 1, REST: 1 });
});

test('a block moves by touch and by keyboard, and stays where it was put', async ({ page }) => {
  await startWith(page, shortDay);
  await planMyDay(page);
  await expect(names(page)).toHaveText([/Green card/, /Exercise/, /Rest/]);
  await (await cardButton(page, 'Green card', 'Later')).tap();
  await expect(names(page)).toHaveText([/Exercise/, /Green card/, /Rest/]);

  await press(names(page).getByRole('button', { name: 'Rest' }));
  await press(button(page, 'Earlier'));
  await expect(names(page)).toHaveText([/Exercise/, /Rest/, /Green card/]);
  await expect(button(page, 'Earlier')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(dayRows(page)).toHaveText([/^Now\s*Rest/, /^10:00\s*Exercise/, /^11:\d\d\s*Green card/]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Rest cannot go any earlier')).toBeVisible();

  await page.reload();
  await expect(names(page)).toHaveText([/Rest/, /Exercise/, /Green card/]);
});

test('with times off, a task has one card and the list has no clock', async ({ page }) => {
  const commitments = [{ name: 'Class', date: MONDAY, from: '10:00', to: '20:30' }];
  await startWith(page, { ...withMonday({ GC: 2 }), commitments, hideTimes: true });
  await planMyDay(page);
  await expect(dayRows(page)).toHaveText([/^\s*Green card\s*2\sh/]);
});

test('a timer that was left on asks before it logs, and splits at the start of the day', async ({ page }) => {
  await startWith(page, { ...shortDay, dayStarts: '00:00' });
  await planMyDay(page);
  await at(page, '23:00');
  await (await cardButton(page, 'Green card', 'Start')).click();
  await expect(page.getByRole('timer')).toBeVisible();
  await page.clock.setFixedTime((await storedTimerStart(page)) + 10 * 3_600_000);
  await page.reload();
  await press(button(page, 'Stop'));
  await expect(page.getByRole('dialog')).toContainText('It ran for 10 h');
  await expectAccessible(page);
  expect((await storedDay(page))?.done).toEqual({});

  await press(button(page, 'Save'));
  await expect(page.getByText('Green card: 2 h logged')).toBeVisible();
  const [monday, tuesday] = [await storedDay(page), await storedDay(page, '2027-01-19')];
  expect([monday?.done.GC, tuesday?.done.GC]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a commitment takes four taps, and the timer, moving and logging need no server', async ({
    page,
    server,
  }) => {
    await startWith(page, shortDay);
    await untilOfflineReady(page);
    await server.stop();
    await planMyDay(page);

    await press(button(page, 'Busy from…'));
    await page.getByLabel('From', { exact: true }).fill('11:00');
    await page.getByLabel('Until').fill('14:00');
    await press(button(page, 'Save'));
    await expect(dayRows(page).nth(1)).toHaveText('11:00 Busy · until 14:00');
    await expect(dayRows(page).nth(2)).toHaveText(/^14:\d\d/);
    await expect(button(page, 'Plan again')).toHaveCount(0);
    await expectAccessible(page);

    await press(button(page, 'Start'));
    await expect(button(page, 'Stop')).toBeFocused();
    await expect(button(page, 'Start')).toHaveCount(0);
    await expectAccessible(page);
    await page.clock.setFixedTime((await storedTimerStart(page)) + 30 * 60_000);
    await page.keyboard.press('Enter');
    await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '0.5');

    await (await cardButton(page, 'Rest', 'Earlier')).click();
    await expect.poll(async () => (await storedDay(page))?.order).toHaveLength(3);
    await button(page, 'All as planned').click();
    await page.getByText('Tomorrow', { exact: true }).click();
    await expect(page.getByRole('list', { name: 'Tomorrow' })).toBeVisible();
  });
});

test('a break is still there after the check-off that earned it, and after a reload', async ({ page }) => {
  await startWith(page, withMonday({ GC: 2, RES: 2 }));
  await planMyDay(page);
  await at(page, '11:20');
  await taskCard(page, 'Green card').getByRole('checkbox').last().click();
  await expect(dayRows(page)).toHaveText([/^11:35/]);
  await page.reload();
  await expect(dayRows(page)).toHaveText([/^11:35/]);
  await at(page, '11:36');
  await expect(dayRows(page)).toHaveText([/^Now/]);
});
