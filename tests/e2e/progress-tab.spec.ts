import type { Page } from '@playwright/test';
import { addDays, daysFrom } from '../../src/domain/day';
import type { DayRecord } from '../../src/domain/facts';
import { withTask } from '../../src/domain/settings';
import {
  expect,
  expectAccessible,
  MONDAY,
  openTab,
  planMyDay,
  press,
  setClock,
  startWith,
  storedDay,
  storedPlan,
  templateSettings,
  test,
  typeInto,
} from './support';
import { chartNamed, figuresOf, rowsOf } from './support/charts';

const SUNDAY = addDays(MONDAY, -1);
const settings = templateSettings();

function history(count: number, fields: Partial<DayRecord> = {}): DayRecord[] {
  return daysFrom(addDays(MONDAY, -count), count).map((date) => ({
    date,
    planned: { GC: 2, SCH: 3 },
    done: { GC: 2, SCH: 1 },
    ...fields,
  }));
}

async function openProgress(page: Page, days: DayRecord[], given = settings) {
  await startWith(page, { ...given, started: days[0]?.date ?? MONDAY }, days);
  await openTab(page, 'Progress');
}

test('a newcomer’s Progress is empty, and each page says why', async ({ page }) => {
  await openProgress(page, []);
  await expect(page.getByText('The hours that you check off appear here')).toBeVisible();
  await expectAccessible(page);
  for (const [link, text] of [
    [/^Weekly minimums/, 'Your first week is under way'],
    [/^What Allot has learnt/, 'No reports yet. Allot asks at midday'],
    [/^Balance/, 'No plan yet'],
  ] as const) {
    await press(page.getByRole('link', { name: link }));
    await expect(page.getByText(text)).toBeVisible();
    await press(page.getByRole('button', { name: 'Back' }));
  }
});

test('planned is shown against done, and an archived task keeps its hours', async ({ page }) => {
  await openProgress(page, history(7), withTask(settings, 'SCH', { archived: true }));
  await press(page.getByRole('button', { name: 'Previous week' }));
  await expect(page.getByText('21 h done, 35 h planned')).toBeVisible();
  const [monday] = await figuresOf(page, 'Hours done and planned, by day');
  expect(monday).toEqual({
    Day: 'Mon 11 Jan',
    Planned: '5\u00a0h',
    'Green card': '2\u00a0h',
    Teaching: '1\u00a0h',
  });
  await expect(page.getByRole('progressbar', { name: 'Teaching' })).toHaveAttribute(
    'aria-valuetext',
    /^7\sh of 21\sh$/,
  );
  await expectAccessible(page);

  await press(page.getByRole('link', { name: /^Weekly minimums/ }));
  await expect(page.getByText(/^1 of \d met$/)).toBeVisible();
  await expectAccessible(page);
});

test('a day ten years back is edited as people type, and a bad value changes nothing', async ({ page }) => {
  const days = history(3653);
  const [{ date }] = days;
  await openProgress(page, days);
  await press(page.getByRole('link', { name: /^Past days/ }));
  await press(page.getByRole('button', { name: 'Go to a date' }));
  await page.getByLabel('Date', { exact: true }).fill(date);
  await press(page.getByRole('button', { name: 'Open' }));
  await expect(page.getByRole('heading', { level: 1 })).toContainText('2017');

  await typeInto(page.getByLabel('Green card'), '4,5');
  await typeInto(page.getByLabel('Job search'), '4:30');
  await typeInto(page.getByLabel('Teaching'), 'ages');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Teaching: "ages" is not an amount of time');
  await expect(page.getByLabel('Teaching')).toBeFocused();
  expect(await storedDay(page, date)).toEqual(days[0]);
  await expectAccessible(page);

  await typeInto(page.getByLabel('Teaching'), '4h 30m');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Past days' })).toBeVisible();
  expect((await storedDay(page, date))?.done).toEqual({ GC: 4.5, JOB: 4.5, SCH: 4.5 });
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => storedDay(page, date)).toEqual(days[0]);
});

test('two unlogged weeks are filled in a tap a day, or skipped', async ({ page }) => {
  await startWith(page, settings);
  await planMyDay(page);
  const tuesday = (await storedPlan(page)).days[1];
  await setClock(page, '2027-02-01T09:00:00Z');
  await openTab(page, 'Progress');
  await press(page.getByRole('button', { name: 'Skip' }));
  await expect(page.getByText(/nothing logged$/)).toBeHidden();

  await press(page.getByRole('link', { name: /^Past days/ }));
  const buttons = page.getByRole('button', { name: /^As planned/ });
  await expect(buttons).toHaveCount(14);
  await expectAccessible(page);
  await press(page.getByRole('button', { name: 'As planned: Tue 19 Jan' }));
  await expect(buttons).toHaveCount(13);
  await expect(page.getByRole('link', { name: /^Tue 19 Jan .* done$/ })).toBeFocused();
  const { done } = (await storedDay(page, tuesday.date))!;
  expect(done.REST).toBeCloseTo(tuesday.hours.REST, 1);

  // A new plan no longer covers the gap, so its days copy an earlier week.
  await openTab(page, 'Today');
  await planMyDay(page);
  await page.goto('./#/progress/days');
  await press(page.getByRole('button', { name: 'Copy 19 Jan: Tue 26 Jan' }));
  await expect.poll(async () => (await storedDay(page, '2027-01-26'))?.done).toEqual(done);
});

test('a day opened by its address is logged as planned in one tap, and a day to come is not offered', async ({
  page,
}) => {
  await openProgress(page, history(1, { done: {} }));
  await page.goto(`./#/progress/day/${SUNDAY}`);
  await press(page.getByRole('button', { name: 'As planned' }));
  await expect(page.getByLabel('Teaching')).toHaveValue(/^3\sh$/);
  expect((await storedDay(page, SUNDAY))?.done).toEqual({ GC: 2, SCH: 3 });
  await page.goto('./#/progress/day/2027-02-01');
  await expect(page.getByRole('heading', { name: 'Past days' })).toBeVisible();
});

test('correcting or removing a report corrects what was learnt', async ({ page }) => {
  await openProgress(page, history(1, { recoveryHours: 4, midday: { energyFactor: 0.6, morning: {} } }));
  await press(page.getByRole('link', { name: /^What Allot has learnt/ }));
  await expect(page.getByText('Learnt from 1 report.')).toHaveCount(2);
  const afternoons = () => rowsOf(page, 'Energy in the afternoon: how likely');
  expect((await afternoons())[0]).toEqual({ Energy: 'Low', Assumed: '25%', Learnt: '32%' });
  await press(page.locator('summary').first());
  await expectAccessible(page);

  await press(page.getByRole('link', { name: /^Yesterday/ }));
  await typeInto(page.getByLabel('Time to recover'), '');
  await press(page.getByLabel('Energy at midday'), 'End');
  await press(page.getByRole('button', { name: 'Save' }));
  await expect(page.getByText(/^No reports yet/)).toHaveCount(1);
  expect((await afternoons()).map((row) => row.Learnt)).toEqual(['23%', '45%', '32%']);
});

test('the four measures are charted for what was done, and for the plan', async ({ page }) => {
  await openProgress(page, history(14));
  await press(page.getByRole('link', { name: /^Balance/ }));
  await expect(page.getByText('Green card reaches 58%.')).toBeVisible();
  await expect(page.getByText('On average a day is 100% like the same day a week earlier.')).toBeVisible();
  await expectAccessible(page);

  await press(page.getByRole('radio', { name: 'What you did' }), 'ArrowRight');
  await press(page.getByRole('button', { name: 'Plan my day' }));
  await expect(page.getByText('The next 30 days.')).toBeVisible();
  for (const name of ['Project pace', 'Energy used', 'Emotional load', 'Weekly routine']) {
    await expect(chartNamed(page, name)).toBeVisible();
  }
});
