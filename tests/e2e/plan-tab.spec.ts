import type { Page } from '@playwright/test';
import { addDays, daysFrom } from '../../src/domain/day';
import { withTask } from '../../src/domain/settings';
import {
  checkOff,
  expect,
  expectAccessible,
  MONDAY,
  openTab,
  overwrite,
  press,
  setClock,
  startWith,
  storedPlan,
  storedSettings,
  templateSettings,
  test,
  typeInto,
} from './support';
import { chartNamed, figuresOf, openPlan } from './support/charts';

const settings = templateSettings();
const HORIZON = 'Planned hours by day';

/** Stands in for the worker that analyses. Today's plan has been made by then, by a real one. */
async function replaceWorker(page: Page, body: string) {
  await page.route(/allot\.worker.*\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body }),
  );
  await page.reload();
}

test('Plan shows the horizon, the project’s forecast and this week’s minimums', async ({ page }) => {
  await startWith(page, { ...settings, daysOff: ['2027-01-27'] });
  await openTab(page, 'Plan');
  await expect(page.getByRole('heading', { name: 'No plan yet' })).toBeVisible();
  await expectAccessible(page);
  await press(page.getByRole('button', { name: 'Plan my day' }));

  const rows = await figuresOf(page, HORIZON);
  expect(rows).toHaveLength(30);
  expect(rows[9]).toMatchObject({ Day: 'Wed 27 Jan', 'Day off': 'Yes', 'Green card': '–' });
  await expect(page.getByText(/^Likely to finish/)).toBeVisible();
  await expect(page.getByText(/chance of meeting the deadline .* little history yet/s)).toBeVisible();
  await expect(chartNamed(page, 'Green card: hours done by each day')).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Today');
  await checkOff(page, 'Green card');
  await openTab(page, 'Plan');
  await expect(page.getByRole('progressbar', { name: 'Green card' })).toHaveAttribute(
    'aria-valuetext',
    /^1\sh of 10\sh, and .* more planned$/,
  );

  await setClock(page, '2027-01-19T09:00:00Z');
  await expect(page.getByRole('heading', { name: 'A new day, a new plan' })).toBeVisible();
});

test('the forecast rests on how much of the plan was really done', async ({ page }) => {
  const days = daysFrom(addDays(MONDAY, -14), 14).map((date) => ({
    date,
    planned: { GC: 2 },
    done: { GC: 1 },
  }));
  await openPlan(page, settings, days);
  await expect(
    page.getByText('Based on 14 planned days, in which you did about 50% of its hours.'),
  ).toBeVisible();
});

test('a deadline that has passed gets a forecast, and no odds', async ({ page }) => {
  await openPlan(page, withTask(settings, 'GC', { deadline: '2027-01-15' }));
  await expect(page.getByText(/^Likely to finish/)).toBeVisible();
  await expect(page.getByText(/was due 15.January/)).toBeVisible();
  await expect(page.getByText(/chance of meeting/)).toBeHidden();
});

test('a later day explains itself and can be overruled, with the cost named', async ({ page }) => {
  await openPlan(page, settings);
  await press(page.getByRole('link', { name: /^Day by day/ }));
  await press(page.getByRole('button', { name: 'Next day' }));
  await expect(page.getByRole('heading', { name: 'Tuesday 19 January' })).toBeVisible();
  await expectAccessible(page);

  const rest = page.getByRole('button', { name: /^Rest/ });
  await press(rest);
  const sheet = page.getByRole('dialog', { name: 'Rest' });
  await expect(sheet.locator('[data-explained=true]')).toBeVisible();
  await typeInto(sheet.getByLabel('Choose the hours yourself'), '3:30');
  await press(sheet.getByRole('button', { name: 'Exactly this' }));
  await expect(sheet).toContainText('You asked for exactly 3 h 30 min that day.');
  await press(sheet.getByRole('button', { name: 'Not that day' }));
  await expect(sheet).toContainText('Rest falls 1 h short of its daily minimum.');
  await page.keyboard.press('Escape');
  await expect(rest).toContainText(/Your own choice\s*Not planned/);
  await expect(rest).toBeFocused();
  expect((await storedSettings(page)).overrides).toEqual([{ date: '2027-01-19', task: 'REST', hours: 0 }]);
});

test('tapping a bar opens its day, and the back button leads out again', async ({ page }) => {
  await openPlan(page, settings);
  const chart = chartNamed(page, HORIZON);
  const { width } = (await chart.boundingBox())!;
  await chart.tap({ position: { x: width - 2, y: 60 } });
  await expect(page.getByRole('heading', { name: 'Tuesday 16 February' })).toBeVisible();
  await page.getByRole('button', { name: 'Previous day' }).tap();
  await expect(page.getByRole('heading', { name: 'Monday 15 February' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Plan', exact: true })).toBeVisible();
});

test('an outdated plan says so, and its shortfall is fixed in one tap', async ({ page }) => {
  await openPlan(page, settings);
  await overwrite(page, {
    settings: withTask(settings, 'EX', { days: ['sat'] }),
    changes: { revision: 9, floor: 0, subjects: { settings: 9 } },
  });
  await expect(page.getByText('Your settings have changed since this plan.')).toBeVisible();
  await press(page.getByRole('button', { name: 'Plan again' }));
  await expect(page.getByText('Exercise falls 1 h short of its weekly minimum.')).toBeVisible();
  await press(page.getByRole('link', { name: 'See fixes' }));
  const fix = page.getByRole('button', { name: /^(Allow|Lower) .*Exercise/ }).first();
  await expect(fix).toBeVisible();
  await expectAccessible(page);
  await press(fix);
  await expect(page.getByRole('heading', { name: 'Everything fits' })).toBeVisible();
  expect((await storedPlan(page)).shortfalls).toEqual([]);
});

test('what sways the plan is shown as tornado charts, and the plan stays as it is', async ({ page }) => {
  // With pacing, a project uses idle time whatever it weighs.
  await openPlan(
    page,
    withTask({ ...settings, pacing: false }, 'GC', {
      deadline: undefined,
      weeklyMin: 0,
      weeklyMax: undefined,
    }),
  );
  const plan = await storedPlan(page);
  await press(page.getByRole('link', { name: /^What sways the plan/ }));
  const rows = await figuresOf(page, 'Change in the next seven days’ hours');
  expect(rows).toHaveLength(5);
  expect(rows.find((row) => row.Assumption === 'Importance of the key project')?.['Turned down']).toMatch(
    /less$/,
  );
  await expect(chartNamed(page, 'Change in the finish date, in days')).toBeVisible();
  await expectAccessible(page);
  expect(await storedPlan(page)).toEqual(plan);
});

test('the analysis shows its progress and can be cancelled', async ({ page }) => {
  await openPlan(page, settings);
  await page.goto('./#/plan/sensitivity');
  await replaceWorker(page, `onmessage = () => postMessage({ kind: 'progress', share: 0.4 })`);
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '40');
  await press(page.getByRole('button', { name: 'Cancel' }));
  await expect(page.getByText('Stopped before the end.')).toBeVisible();
  await expectAccessible(page);
});

test.describe('after a crash', () => {
  test.use({ allowedErrors: /crash/ });

  test('a forecast that fails says so, and the next try works', async ({ page }) => {
    await openPlan(page, settings);
    await replaceWorker(page, `onmessage = () => { throw new Error('crash'); }`);
    await expect(page.getByRole('alert')).toContainText('The forecast could not be made');
    await page.unrouteAll();
    await press(page.getByRole('button', { name: 'Try again' }));
    await expect(page.getByText(/^Likely to finish/)).toBeVisible();
  });
});
