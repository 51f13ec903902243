import { addDays, daysFrom } from '../../src/domain/day';
import { withTask } from '../../src/domain/settings';
import {
  expect,
  MONDAY,
  openTab,
  planMyDay,
  startWith,
  storedSettings,
  templateSettings,
  test,
} from './support';

const STARTED = addDays(MONDAY, -14);
const planned = { APPLY: 3, SKILLS: 1.5, FRIENDS: 1.5, REST: 1 };
const fortnightOf = (done: Record<string, number>) =>
  daysFrom(STARTED, 14).map((date) => ({ date, planned, done }));
const jobSeeker = { ...templateSettings('job-seeker'), started: STARTED };
const twoThirds = fortnightOf({ APPLY: 2, SKILLS: 1, FRIENDS: 1 });

test('Today and Plan give one finish date, with no warning while the deadline is safe', async ({ page }) => {
  await startWith(page, jobSeeker, fortnightOf(planned));
  await planMyDay(page);
  const finish = await page.getByText(/^Planned to finish/).innerText();
  await openTab(page, 'Plan');
  await expect(page.getByText(/chance of meeting/)).toBeVisible();
  await expect(page.getByText(`${finish}.`)).toBeVisible();
  await expect(page.getByText(/at risk/)).toBeHidden();
});

test('a deadline that fits on paper, but not as the days have gone, is at risk on both', async ({ page }) => {
  await startWith(page, withTask(jobSeeker, 'APPLY', { deadline: addDays(MONDAY, 35) }), twoThirds);
  await planMyDay(page);
  await page.getByRole('link', { name: /Planned to finish .* Its deadline, .*, is at risk/ }).click();
  await expect(page.getByText(/chance of meeting/)).toBeVisible();
  await expect(page.getByText(/is at risk if hours slip\.$/)).toBeVisible();
});

test('lighter days are offered once, and accepting them changes the hours', async ({ page }) => {
  await startWith(page, jobSeeker, twoThirds);
  await planMyDay(page);
  const offer = page.getByRole('region', { name: 'Would lighter days suit you?' });
  await expect(offer).toContainText('about 6 h a day, and you get 4 h done');
  await offer.getByText('What would change').click();
  await expect(offer).toContainText('A usual day 5 h (now 9 h)');
  await offer.getByRole('button', { name: 'Plan lighter days' }).click();
  await expect(offer).toBeHidden();
  expect((await storedSettings(page)).budgets.hours).toBe(5);
  await page.reload();
  await expect(page.getByText(/^Planned to finish/)).toBeVisible();
  await expect(offer).toBeHidden();
});
