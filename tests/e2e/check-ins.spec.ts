import { loadOf } from '../../src/domain/capacity';
import { withOverride } from '../../src/domain/settings';
import {
  MONDAY,
  checkOff,
  expect,
  expectAccessible,
  planMyDay,
  press,
  setClock,
  startWith,
  storedDay,
  storedPlan,
  storedSettings,
  taskCard,
  templateSettings,
  test,
} from './support';

const settings = templateSettings();

test('a rough morning lowers the energy of the plan, and can be taken back', async ({ page }) => {
  await startWith(page, settings);
  await press(page.getByRole('switch', { name: 'Rough morning' }), 'Space');
  await planMyDay(page);
  const rough = (await storedPlan(page)).days[0].budget.energy;

  await page.getByRole('switch', { name: 'Rough morning' }).click();
  await expect.poll(async () => rough / (await storedPlan(page)).days[0].budget.energy).toBeLessThan(0.75);
});

test('the midday check-in comes up by itself, keeps the morning and plans the rest again', async ({
  page,
}) => {
  await startWith(page, withOverride(settings, MONDAY, 'GC', 2));
  await planMyDay(page);
  await expect(page.getByRole('button', { name: 'Low' })).toHaveCount(0);
  const [before] = (await storedPlan(page)).days;
  await checkOff(page, 'Green card');

  await setClock(page, `${MONDAY}T12:30:00Z`);
  await expect(page.getByRole('region', { name: 'How is your energy now?' })).toBeVisible();
  await expectAccessible(page);
  await press(page.getByRole('button', { name: 'Low', exact: true }));
  await expect(page.getByText('Noted: low energy for the rest of today')).toBeVisible();

  expect((await storedDay(page))?.midday).toEqual({ energyFactor: 0.6, morning: { GC: 1 } });
  const [after] = (await storedPlan(page)).days;
  expect(after.budget.energy).toBeLessThan(0.7 * before.budget.energy);
  expect(loadOf(settings.tasks, after.hours).energy).toBeLessThanOrEqual(after.budget.energy + 1e-3);
  await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '1');

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(async () => (await storedDay(page))?.midday).toBeUndefined();
  await page.getByRole('radio', { name: 'High' }).click();
  await expect.poll(async () => (await storedDay(page))?.midday?.energyFactor).toBe(1.2);
});

test('reporting low energy never raises the energy gauge', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  const gauge = page.getByRole('progressbar', { name: 'Energy' });
  const plannedPercent = async () =>
    Number((await gauge.getAttribute('aria-valuetext'))?.match(/(\d+)% planned/)?.[1]);
  const before = await plannedPercent();

  await setClock(page, `${MONDAY}T11:00:00Z`);
  await page.getByRole('button', { name: 'Low', exact: true }).click();
  await expect.poll(plannedPercent).toBeLessThanOrEqual(Math.min(60, before - 1));
});

test('an evening after work has no morning, and asks no question about energy', async ({ page }) => {
  await startWith(page, templateSettings('evenings'));
  await setClock(page, `${MONDAY}T18:30:00Z`);
  await planMyDay(page);
  await expect(page.getByText(/morning|afternoon|midday/i)).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Low', exact: true })).toHaveCount(0);

  await page.getByRole('radio', { name: 'Low' }).click();
  await expect.poll(async () => (await storedDay(page))?.midday?.energyFactor).toBe(0.6);
});

test('a sick day takes one tap, keeps what is done, and can be taken back', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  await checkOff(page, 'Green card');
  const dayOff = page.getByRole('switch', { name: 'Take today off' });
  await press(dayOff, 'Space');
  await expect(taskCard(page, 'Rest')).toHaveCount(0);
  await expect(taskCard(page, 'Green card')).toContainText('1 h done');
  expect((await storedSettings(page)).daysOff).toEqual([MONDAY]);

  await press(dayOff, 'Space');
  await expect(taskCard(page, 'Rest')).toBeVisible();
  expect((await storedSettings(page)).daysOff).toEqual([]);
});

test('a heavy day is marked with its recovery, and the next morning asks how long that took', async ({
  page,
}) => {
  const budgets = { ...settings.budgets, emotion: 50 };
  await startWith(page, withOverride({ ...settings, budgets, hideTimes: true }, MONDAY, 'GC', 6));
  await planMyDay(page);
  await press(page.getByRole('button', { name: 'heavy day' }));
  await expect(page.getByRole('list', { name: 'Recovery' }).getByRole('listitem')).toContainText([
    /1\sh to recover.*40% likely/s,
    /2\sh to recover/,
    /3\sh to recover/,
    /4\sh to recover.*10% likely/s,
  ]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await taskCard(page, 'Green card').getByRole('checkbox', { name: 'Hour 6' }).click();
  await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '6');

  await setClock(page, '2027-01-19T08:00:00Z');
  const question = page.getByRole('region', { name: 'How long did you need to recover?' });
  await press(question.getByRole('button', { name: '3 h' }));
  await expect(question).toHaveCount(0);
  expect((await storedDay(page))?.recoveryHours).toBe(3);
});
