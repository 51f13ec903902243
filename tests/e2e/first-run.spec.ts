import { devices } from '@playwright/test';
import { TEMPLATES } from '../../src/domain/templates';
import {
  MONDAY,
  expect,
  expectAccessible,
  openTab,
  planMyDay,
  press,
  setClock,
  startWithTemplate,
  storedPlan,
  storedSettings,
  test,
  typeInto,
} from './support';

for (const { title } of TEMPLATES) {
  test(`${title}: three taps and no typing lead to a plan that fits`, async ({ page }) => {
    await startWithTemplate(page, title);
    await planMyDay(page);
    await expect(page.getByRole('checkbox').first()).toBeInViewport();
    await expect(page.getByRole('button', { name: /short$/ })).toHaveCount(0);
  });
}

test('first run works by keyboard alone, and a bad value is named and stores nothing', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('button', { name: 'Restore a backup' })).toBeVisible();
  await expectAccessible(page);
  await press(page.getByRole('button', { name: /^Student/ }));

  await typeInto(page.getByLabel('Project name'), ' ');
  await typeInto(page.getByLabel('Hours in all'), 'lots');
  await typeInto(page.getByLabel('Hours a day'), '25');
  await press(page.getByRole('button', { name: 'Start' }));
  await expect(page.getByLabel('Project name')).toBeFocused();
  await expect(page.getByLabel('Hours in all')).toHaveAccessibleDescription(
    /"lots" is not an amount of time/,
  );
  await expect(page.getByLabel('Hours a day')).toHaveAccessibleDescription(/^That is more than 24\sh/);
  await expectAccessible(page);
  expect(await storedSettings(page)).toBeUndefined();

  await typeInto(page.getByLabel('Project name'), 'Dissertation');
  await typeInto(page.getByLabel('Hours in all'), '80');
  await typeInto(page.getByLabel('Hours a day'), '7,5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Plan my day' })).toBeVisible();
  const settings = await storedSettings(page);
  expect(settings).toMatchObject({ started: MONDAY, weekStarts: 'mon', budgets: { hours: 7.5 } });
  expect(settings.tasks[0]).toMatchObject({ name: 'Dissertation', totalHours: 80 });
});

test('the template’s tasks, its hours and its free day can be changed before starting', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: /^Student/ }).click();
  await expect(page.getByRole('button', { name: 'Start' })).toBeInViewport({ ratio: 1 });
  await page.getByLabel('Keep Part-time job').uncheck();
  await page.getByLabel('Name for Exercise').fill('Climbing');
  await page.getByLabel('Weekdays start').fill('07:30');
  await page.getByLabel('Day kept free').selectOption({ label: 'Saturday' });
  await page.getByRole('button', { name: 'Start' }).click();
  await planMyDay(page);
  const { tasks, planningHours } = await storedSettings(page);
  expect(tasks.map(({ name }) => name)).toEqual(['Thesis', 'Coursework', 'Rest', 'Friends', 'Climbing']);
  expect(planningHours?.from).toBe('07:30');
  expect((await storedPlan(page)).days[5].hours.THESIS ?? 0).toBe(0);
});

test('setting up at one in the morning starts on the day that is still running', async ({ page }) => {
  await setClock(page, '2027-01-19T01:00:00Z');
  await startWithTemplate(page);
  await expect(page.getByText(/^Monday,? 18 January$/)).toBeVisible();
  expect((await storedSettings(page)).started).toBe(MONDAY);
});

test('the back button leads from the form to the templates, and between tabs', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: /^Job seeker/ }).click();
  await page.getByRole('button', { name: 'Back' }).click();
  await page.getByRole('button', { name: /^Researcher/ }).click();
  await page.getByRole('button', { name: 'Start' }).click();
  await openTab(page, 'Settings');
  await expect(page).toHaveURL(/#\/settings$/);
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Today', level: 1 })).toBeFocused();
});

test.describe('on an American iPhone', () => {
  test.use({ userAgent: devices['iPhone 14'].userAgent, locale: 'en-US' });

  test('it suggests installing first, and follows the locale', async ({ page }) => {
    await page.goto('./');
    await expect(page.getByText(/tap Share, then Add to Home Screen/)).toBeVisible();
    await startWithTemplate(page);
    await expect(page.getByText('Monday, January 18')).toBeVisible();
    expect((await storedSettings(page)).weekStarts).toBe('sun');
  });
});

test('a student who starts at 15:00 has time for dinner', async ({ page }) => {
  await setClock(page, `${MONDAY}T15:00:00Z`);
  await startWithTemplate(page, /^Student/);
  await planMyDay(page);
  await expect(page.getByRole('button', { name: 'Dinner · until 18:45' })).toBeVisible();
  expect((await storedPlan(page)).days[0].budget.hours).toBe(6.25);
});
