import type { Page } from '@playwright/test';
import { button, download, field, hoursPlanned, sheetOf, storedTask } from './settings/steps';
import {
  expect,
  expectAccessible,
  openTab,
  planMyDay,
  startWith,
  storedSettings,
  taskCard,
  templateSettings,
  test,
  untilOfflineReady,
} from './support';

/** Opens Today with a plan, and from then on counts each time that a finger touches the page. */
async function startCounting(page: Page): Promise<() => Promise<number>> {
  await startWith(page, templateSettings());
  await planMyDay(page);
  const counter = await page.evaluateHandle(() => {
    const counted = { taps: 0 };
    addEventListener('pointerdown', () => counted.taps++, true);
    return counted;
  });
  return () => counter.evaluate(({ taps }) => taps);
}

/** Types without touching any field, so the line must have the focus already. */
async function say(page: Page, line: string): Promise<void> {
  await button(page, 'Add something').tap();
  await page.keyboard.type(line);
}

const add = (page: Page) => button(sheetOf(page), 'Add').tap();

test('a to-do with a due date is in the plan in 2 taps, and Undo takes it out', async ({ page }) => {
  const taps = await startCounting(page);
  await say(page, 'passport 1h by friday');
  await expect(field(page, 'Name')).toHaveValue('Passport');
  await expect(field(page, 'How long')).toHaveValue(/^1\sh$/);
  await expect(field(page, 'Due')).toHaveValue('2027-01-22');
  await expectAccessible(page);
  await add(page);
  await expect(page.getByText(/^Passport is planned for/)).toBeVisible();
  expect(await taps()).toBe(2);
  await button(page, 'Undo').tap();
  await expect.poll(() => storedSettings(page)).toEqual(templateSettings());
  await expect(taskCard(page, 'Green card')).toBeVisible();
});

test('a habit is in the plan in 2 taps if its line says how often, and in 3 if not', async ({ page }) => {
  const taps = await startCounting(page);
  await say(page, 'gym 3x a week 45m');
  await expect(field(page, 'How often').locator('option:checked')).toHaveText('3 times a week');
  await add(page);
  await expect.poll(() => hoursPlanned(page, 'Gym', 7)).toBeCloseTo(2.25);
  expect(await taps()).toBe(2);

  await say(page, 'piano');
  await field(page, 'Habit').tap();
  await add(page);
  await expect.poll(() => hoursPlanned(page, 'Piano', 7)).toBeCloseTo(3);
  expect(await taps()).toBe(2 + 3);
});

test('a task’s weekly hours are changed, and the plan redone, in 4 taps', async ({ page }) => {
  const taps = await startCounting(page);
  await page.getByRole('link', { name: 'Tasks', exact: true }).tap();
  await page.getByRole('link', { name: /^Teaching/ }).tap();
  await field(page, 'Hours a week').tap();
  await page.keyboard.type('24');
  await button(page, 'Save').tap();
  await expect.poll(() => hoursPlanned(page, 'Teaching', 7)).toBeCloseTo(24);
  expect(await taps()).toBe(4);
});

test('a corrected field outlasts more typing, and a bad one is named and adds nothing', async ({ page }) => {
  await startWith(page, templateSettings());
  await say(page, 'passport 1h');
  await field(page, 'How long').fill('ages');
  await add(page);
  await expect(page.getByText('How long: "ages" is not an amount of time')).toBeVisible();
  expect(await storedSettings(page)).toEqual(templateSettings());
  await field(page, 'How long').fill('90m');
  await field(page, 'Say it in one line').fill('new passport 1h by friday');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => storedTask(page, 'New passport'))
    .toMatchObject({ todo: true, totalHours: 1.5, min: 1.5, weeklyMin: 0, deadline: '2027-01-22' });
});

test('a name stays text on every screen and in the log', async ({ page }) => {
  const name = '=<i id=made>x</i> &amp; {y}';
  await startCounting(page);
  await say(page, `${name} 1h today`);
  await add(page);
  await expect(page.getByText(`${name} is planned for today`)).toBeVisible();
  await expect(taskCard(page, name)).toContainText('Due today');
  const { id } = (await storedTask(page, name))!;
  for (const address of ['tasks', `tasks/${id}`, 'plan/day', 'progress/day/2027-01-18', 'today']) {
    await page.goto(`./#/${address}`);
    await expect(page.getByText(name).first()).toBeVisible();
    await expect(page.locator('#made')).toHaveCount(0);
  }
  await taskCard(page, name).getByRole('checkbox').click();
  await expect.poll(async () => (await storedTask(page, name))?.finished).toBe('2027-01-18');
  await openTab(page, 'Settings');
  await page.getByRole('link', { name: /^Import and export/ }).click();
  const { text } = await download(button(page, /^Export hours/));
  expect(text).toContain(`'${name}`);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the reader of dates is loaded on use, and is there offline', async ({ page, server }) => {
    const scripts: string[] = [];
    page.on('request', (request) => scripts.push(request.url()));
    await startWith(page, templateSettings());
    await untilOfflineReady(page);
    expect(scripts.join()).not.toContain('AddForm');
    await server.stop();
    await say(page, 'tax return by 31 jan');
    await expect(field(page, 'Due')).toHaveValue('2027-01-31');
    expect(scripts.join()).toContain('AddForm');
  });
});

test('a line with a fixed time is an event, which is listed today and can be undone', async ({ page }) => {
  const taps = await startCounting(page);
  await say(page, 'school run weekdays 15:00-15:30');
  await expect(field(page, 'Event')).toBeChecked();
  await expectAccessible(page);
  await add(page);
  await expect(button(page, 'School run · until 15:30')).toBeVisible();
  expect(await taps()).toBe(2);
  expect((await storedSettings(page)).commitments).toEqual([
    { name: 'School run', from: '15:00', to: '15:30', days: ['mon', 'tue', 'wed', 'thu', 'fri'] },
  ]);
  await button(page, 'Undo').tap();
  await expect.poll(() => storedSettings(page)).toEqual(templateSettings());

  await say(page, 'call mum tomorrow 7pm');
  await field(page, 'To-do').tap();
  await expect(field(page, 'Due')).toHaveValue('2027-01-19');
});

test('a ten-minute habit added before the first plan is planned at once, for ten minutes', async ({
  page,
}) => {
  await startWith(page, templateSettings());
  await say(page, 'stretch 10 min every day');
  await add(page);
  await expect(page.getByText('Stretch starts today')).toBeVisible();
  await expect(taskCard(page, 'Stretch')).toContainText(/10\smin/);
});
