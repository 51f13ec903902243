import { totalHours } from '../../../src/domain/hours';
import {
  expect,
  expectAccessible,
  openTab,
  planMyDay,
  press,
  storedPlan,
  storedSettings,
  templateSettings,
  test,
  typeInto,
} from '../support';
import { button, confirm, download, field, follow, openSettings, pick, select, sheetOf } from './steps';

test('hours, energy and the shape of the day and week can be set', async ({ page }) => {
  await openSettings(page, 'Hours and energy');
  await expectAccessible(page);
  await press(button(page, /^Hours each day/));
  await typeInto(field(page, 'Friday'), '4,5');
  await typeInto(field(page, 'Saturday'), '4:30');
  await typeInto(field(page, 'Sunday'), '25');
  await page.keyboard.press('Enter');
  await expect(sheetOf(page)).toContainText('Sunday: Must be a number from 0 to 24.');
  await expectAccessible(page);
  expect(await storedSettings(page)).toEqual(templateSettings());
  await typeInto(field(page, 'Sunday'), '4h 30m');
  await confirm(page);

  await press(button(page, /^Energy and emotion/));
  await typeInto(field(page, 'Energy a day'), '60');
  await expect(sheetOf(page)).toContainText('4 h of tiring work');
  await confirm(page);
  await press(button(page, /^Start of the day/));
  await pick(field(page, 'A day starts at'), '03:00');
  await confirm(page);
  await select(field(page, 'First day of the week'), 'Sunday');
  await expect
    .poll(() => storedSettings(page))
    .toMatchObject({
      budgets: { energy: 60, hoursByDay: { fri: 4.5, sat: 4.5, sun: 4.5 } },
      dayStarts: '03:00',
      weekStarts: 'sun',
    });
});

test('two weeks of holiday are one range and leave no debt, and a date can have its own hours', async ({
  page,
}) => {
  await openSettings(page, 'Days off');
  await press(button(page, 'Add days off'));
  await pick(field(page, 'First day'), '2027-01-25');
  await pick(field(page, 'Last day'), '2027-02-07');
  await confirm(page);
  await press(button(page, 'Set hours for a date'));
  await typeInto(field(page, 'Hours a day'), '6');
  await expectAccessible(page);
  await confirm(page);
  await expect(page.getByText('14 days off')).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Today');
  await planMyDay(page);
  const { days, shortfalls } = await storedPlan(page);
  expect(days[0].budget.hours).toBe(6);
  expect(days.slice(7, 21).map(({ hours }) => totalHours(hours))).toEqual(Array(14).fill(0));
  expect(shortfalls.filter(({ kind }) => kind !== 'deadline')).toEqual([]);

  await follow(page, 'Settings', 'Days off');
  await press(button(page, /^Remove Mon 25 Jan/));
  await expect.poll(async () => (await storedSettings(page)).daysOff).toEqual([]);
  await press(button(page, 'Undo'));
  await expect(page.getByText('14 days off')).toBeVisible();
});

test('caution, two-stage days and pacing save as they are touched', async ({ page }) => {
  await openSettings(page, 'How cautious?');
  await press(page.getByRole('radio', { name: /^Balanced/ }), 'ArrowDown');
  for (const name of ['Morning and afternoon', 'Keep a steady pace']) await press(field(page, name), 'Space');
  await expect.poll(() => storedSettings(page)).toMatchObject({ risk: { mode: 'cvar' }, pacing: false });
  expect((await storedSettings(page)).afternoon).toBeUndefined();
  await expectAccessible(page);
});

test('a choice that cannot be saved springs back', async ({ page }) => {
  await openSettings(page, 'How cautious?');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await press(field(page, 'Keep a steady pace'), 'Space');
  await expect(page.getByRole('alert')).toContainText('run out of storage');
  await expect(field(page, 'Keep a steady pace')).toBeChecked();
});

test('Advanced checks and saves the model’s parameters, and writes the LP file', async ({ page }) => {
  await openSettings(page, 'Advanced');
  await expectAccessible(page);
  await press(button(page, /^Recovery and risk/));
  await typeInto(field(page, 'Recovery hours (β)'), '1; 2,5');
  await typeInto(field(page, 'Probabilities'), '0.5; 0.6');
  await page.keyboard.press('Enter');
  await expect(sheetOf(page)).toContainText('Probabilities: Must add up to 1, not 1.1.');
  await typeInto(field(page, 'Probabilities'), '0.4; 0.6');
  await confirm(page);
  await press(button(page, /^Gap and time limit/));
  await typeInto(field(page, 'Relative gap'), '0.01');
  await confirm(page);
  expect(await storedSettings(page)).toMatchObject({
    scenarios: { recoveryHours: [1, 2.5], probabilities: [0.4, 0.6] },
    solver: { gap: 0.01 },
  });

  const { name, text } = await download(button(page, 'Download the LP file'));
  expect(name).toBe('allot-model-2027-01-18.lp');
  expect(text).toMatch(/^Maximize$.*^Subject To$.*^End$/ims);
});
