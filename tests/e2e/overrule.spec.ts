import { withTask } from '../../src/domain/settings';
import {
  askWhy,
  expect,
  expectAccessible,
  planMyDay,
  press,
  setClock,
  startWith,
  storedPlan,
  storedSettings,
  templateSettings,
  test,
  typeInto,
} from './support';

// A short horizon keeps the many solves behind fixes quick.
const settings = { ...templateSettings(), horizon: 14 };

test('every task says why, whether it is planned or not', async ({ page }) => {
  await startWith(page, withTask(withTask(settings, 'REST', { max: 1 }), 'JOB', { days: ['sat', 'sun'] }));
  await planMyDay(page);
  await askWhy(page, 'Rest');
  await expect(page.getByRole('dialog')).toContainText('It gets 1 h every day.');
  await expect(page.getByRole('dialog')).not.toContainText('at most');
  await page.getByText('Why not more?').click();
  await expect(page.getByRole('dialog')).toContainText('You allow it at most 1 h a day.');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await askWhy(page, 'Job search');
  await expect(page.getByRole('dialog')).toContainText('It is only planned at weekends.');
});

test('the plan can be overruled and handed back, and the cost is named', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  await askWhy(page, 'Rest');
  const sheet = page.getByRole('dialog', { name: 'Rest' });

  await typeInto(sheet.getByLabel('Choose the hours yourself'), '3:30');
  await press(sheet.getByRole('button', { name: 'Exactly this' }));
  await expect(sheet).toContainText('You asked for exactly 3 h 30 min today.');
  expect((await storedPlan(page)).days[0].hours.REST).toBe(3.5);

  await press(sheet.getByRole('button', { name: 'Not today' }));
  await expect(sheet).toContainText('Rest falls 1 h short of its daily minimum.');
  await expect(sheet).toContainText('Today · not planned');
  await expectAccessible(page);

  await press(sheet.getByRole('button', { name: 'Let Allot decide' }));
  await expect(sheet).toContainText('Why this?');
  expect((await storedSettings(page)).overrides).toEqual([]);
});

test('Today warns in one line, one tap fixes it, and the fix can be undone', async ({ page }) => {
  const late = withTask(settings, 'GC', { doneHours: 85, deadline: '2027-01-19' });
  await startWith(page, withTask({ ...late, keyProject: undefined }, 'EX', { days: ['sat'] }));
  await planMyDay(page);
  await expect(page.getByRole('checkbox').first()).toBeInViewport();
  await expect(page.locator('[data-warning]')).toHaveText('Green card does not fit by tomorrow Fix');
  await press(page.locator('[data-warning]'));
  await expect(page.getByRole('dialog')).toContainText(
    /Green card falls .* short of its deadline on 19 January/,
  );
  const fix = page.getByRole('button', { name: /^Move the deadline/ }).first();
  await expect(fix).toBeVisible();
  await expectAccessible(page);

  await press(fix);
  await expect(page.getByText(/^Done: Move the deadline/)).toBeVisible();
  expect((await storedPlan(page)).shortfalls.filter(({ kind }) => kind === 'deadline')).toEqual([]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(async () => (await storedSettings(page)).tasks[0].deadline).toBe('2027-01-19');
});

test('a week that is already lost says so on one day only, and stays under Plan', async ({ page }) => {
  await startWith(page, {
    ...settings,
    tasks: settings.tasks.filter(({ id }) => id !== 'GC'),
    keyProject: undefined,
  });
  await setClock(page, '2027-01-23T09:00:00Z');
  await planMyDay(page);
  await expect(page.locator('[data-warning]')).toHaveText('This week will not all fit, and that is fine');
  await press(page.locator('[data-warning]'));
  await expect(page.getByRole('dialog')).toContainText('Nothing is carried over: Monday starts afresh.');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await setClock(page, '2027-01-24T09:00:00Z');
  await planMyDay(page);
  await expect(page.locator('[data-warning]')).toHaveCount(0);
  await page.goto('./#/plan/shortfalls');
  await press(page.getByRole('button', { name: 'Let these minimums go' }));
  await expect(page.getByText(/^This week has no room left/)).toBeHidden();
});
