// Times the three questions that a user asks of a plan. Each starts on Today with a plan that has just been made.
import { expect, type Page } from '@playwright/test';
import { addDays, type Day } from '../../../src/domain/day';
import { withTask, type Settings } from '../../../src/domain/settings';
import { storedPlan } from '../../e2e/support';
import { timeTap } from './probes';

const SLIDER_STEPS = 8;

export async function timeReason(page: Page): Promise<number> {
  const why = page.getByRole('button', { name: 'Why this?' }).first();
  const [time] = await timeTap(why, '[data-explained=true]');
  await expect(page.locator('[data-explained=true]')).toHaveText(/\w{2,}.*\./);
  await page.keyboard.press('Escape');
  return time;
}

/** The key project with two days to do it in, as an ordinary project so that Today's warning line has it. */
export function withShortfall(settings: Settings, today: Day): Settings {
  const due = withTask(settings, settings.keyProject!, {
    totalHours: 20,
    doneHours: 0,
    deadline: addDays(today, 2),
  });
  return { ...due, keyProject: undefined };
}

/** Needs a plan made from `withShortfall`. It leaves the fix applied. */
export async function timeFirstFix(page: Page): Promise<number> {
  const [time] = await timeTap(page.locator('[data-warning]'), '[data-fix]');
  await page.locator('[data-fix]').first().tap();
  await expect
    .poll(async () => (await storedPlan(page)).shortfalls.filter(({ kind }) => kind === 'deadline'))
    .toEqual([]);
  return time;
}

/** From each move of the slider for hours a day, a quarter of an hour less each time, to its plan on the screen. */
export async function timeSliderSteps(page: Page): Promise<number[]> {
  await page.evaluate(() => (location.hash = '#/plan/what-if'));
  await expect(page.locator('canvas[data-drawn]')).toBeVisible();
  await expect(page.locator('[data-current=true]')).toBeVisible();
  const times = [];
  for (let step = 1; step <= SLIDER_STEPS; step++) {
    const time = await page.getByRole('slider').evaluate(async (slider: HTMLInputElement) => {
      const [started, painted] = [performance.now(), window.paintOf('[data-current=true]')];
      slider.stepDown();
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      return (await painted) - started;
    });
    await expect(page.getByRole('table', { name: 'Outcome' })).toBeVisible();
    times.push(time);
  }
  return times;
}
