import {
  expect,
  expectAccessible,
  openTab,
  planMyDay,
  press,
  startWith,
  storedPlan,
  storedSettings,
  templateSettings,
  test,
  typeInto,
  untilOfflineReady,
} from '../support';
import { button, confirm, download, field, follow, openSettings, pick, select, sheetOf } from './steps';

test('planning hours may run past midnight, and a weekday may have its own', async ({ page }) => {
  const budgets = { ...templateSettings().budgets, hours: 12, hoursByDay: {} };
  const open = { ...templateSettings(), budgets, planningHours: undefined, planningHoursByDay: undefined };
  await openSettings(page, 'Hours and energy', open);
  await press(button(page, /^Planning hours/));
  await press(sheetOf(page).getByRole('switch'), 'Space');
  await pick(field(page, 'From'), '22:00');
  await pick(field(page, 'Until'), '03:00');
  await press(field(page, 'Wednesday'), 'Space');
  await pick(field(page, 'Wednesday from'), '09:00');
  await pick(field(page, 'Wednesday until'), '');
  await press(button(page, 'Save'));
  await expect(sheetOf(page)).toContainText('Wednesday until: Choose a time.');
  await pick(field(page, 'Wednesday until'), '12:00');
  await expect(sheetOf(page)).toContainText('22:00 to 03:00 (5 h)');
  await expectAccessible(page);
  await confirm(page);
  await press(field(page, 'Show start times'), 'Space');
  await expect.poll(async () => (await storedSettings(page)).hideTimes).toBe(true);

  await openTab(page, 'Today');
  await planMyDay(page);
  expect((await storedPlan(page)).days.slice(0, 3).map(({ budget }) => budget.hours)).toEqual([5, 5, 3]);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });
  test.beforeEach(async ({ page, server }) => {
    await startWith(page, { ...templateSettings(), commitments: undefined });
    await untilOfflineReady(page);
    await server.stop();
  });

  test('commitments are added, changed and removed, and the plan follows', async ({ page }) => {
    await planMyDay(page);
    await follow(page, 'Settings', 'Commitments');
    await press(button(page, 'Add a weekly commitment'));
    await pick(field(page, 'From'), '13:00');
    await expect(field(page, 'Until')).toHaveValue('14:00');
    await press(field(page, 'Thursday'), 'Space');
    await typeInto(field(page, 'Name'), 'Lecture');
    await select(field(page, 'Counts as'), 'Hours of Teaching');
    await expectAccessible(page);
    await confirm(page);

    await press(button(page, 'Add one for a date'));
    await pick(field(page, 'From'), '13:30');
    await pick(field(page, 'Until'), '12:00');
    await press(button(page, 'Save'));
    await expect(sheetOf(page)).toContainText('It ends before it starts.');
    await pick(field(page, 'Until'), '16:00');
    await expect(sheetOf(page)).toContainText('It overlaps Lecture');
    await confirm(page);
    await expectAccessible(page);
    expect((await storedSettings(page)).commitments).toEqual([
      { name: 'Lecture', from: '13:00', to: '14:00', days: ['mon', 'thu'], task: 'SCH' },
      { name: 'Busy', from: '13:30', to: '16:00', date: '2027-01-18' },
    ]);
    expect((await storedPlan(page)).days[0].busyHours).toBe(2);

    await press(button(page, /^Busy/));
    await pick(field(page, 'Until'), '15:00');
    await confirm(page);
    expect((await storedPlan(page)).days[0].busyHours).toBe(1);
    await press(button(page, /^Busy/));
    await confirm(page, 'Remove');
    expect((await storedPlan(page)).days[0].busyHours).toBe(0);
    await press(button(page, 'Undo'));
    await expect(button(page, /^Busy/)).toContainText('Today · 13:30 to 15:00');
  });

  test('seven days are exported with alarms', async ({ page }) => {
    await follow(page, 'Settings', 'Calendars');
    await press(button(page, /^Make a plan to export/));
    const { name, text } = await download(button(page, /^Export the next seven days/));
    await expectAccessible(page);
    expect(name).toBe('allot-plan-2027-01-18.ics');
    expect(text).toMatch(/DTSTART:20270118T09.*BEGIN:VALARM.*DTSTART:20270124/s);
    expect(text).not.toContain('DTSTART:20270125');
  });
});
