import { addDays } from '../../src/domain/day';
import { withTaskAdded } from '../../src/domain/new-task';
import { withTask } from '../../src/domain/settings';
import {
  MONDAY,
  expect,
  expectAccessible,
  openTab,
  planMyDay,
  press,
  startWith,
  storedDay,
  storedPlan,
  storedSettings,
  templateSettings,
  test,
  typeInto,
} from './support';
import {
  button,
  confirm,
  field,
  follow,
  pick,
  select,
  sheetOf,
  storedTask,
  hoursPlanned,
} from './settings/steps';

const FRIDAY = { date: '2027-01-15', done: { SCH: 4 } };

async function openTasks(page, settings = templateSettings(), days = []) {
  await startWith(page, settings, days);
  await follow(page, 'Tasks');
  await expect(page.getByRole('heading', { name: 'Tasks', level: 1 })).toBeVisible();
}

const withTodo = (settings, name) => withTaskAdded(settings, name, { kind: 'todo', name }, MONDAY);
const showMore = (page) => press(page.getByText('More options'));

test('a task is added in human terms, and gets planned', async ({ page }) => {
  await openTasks(page);
  await expectAccessible(page);
  await follow(page, 'Add a habit');
  await typeInto(field(page, 'Name'), '<b>Choir</b>');
  await expect(field(page, 'Sunday')).toBeHidden();
  await showMore(page);
  await press(field(page, 'Sunday'), 'Space');
  await press(field(page, 'How tiring is it?'), 'ArrowLeft');
  await press(page.getByText('Exact numbers'));
  await expect(field(page, 'Energy per hour')).toHaveValue('5');
  await expectAccessible(page);
  await press(button(page, 'Add'));

  await expect(page.getByRole('link', { name: '<b>Choir</b> 3 times a week, 1 h' })).toBeVisible();
  const task = (await storedTask(page, '<b>Choir</b>'))!;
  expect(task.days).not.toContain('sun');
  await expect(page.getByText('<b>Choir</b> starts')).toBeVisible();
  expect((await storedPlan(page)).days.slice(0, 7).some(({ hours }) => hours[task.id] > 0)).toBe(true);
});

test('a bad value names its field and cause, and changes nothing that is stored', async ({ page }) => {
  await openTasks(page);
  await follow(page, 'Teaching');
  await typeInto(field(page, 'Name'), 'Lectures');
  await showMore(page);
  for (const [text, message] of [
    ['lots', 'Weekly maximum: "lots" is not an amount of time.'],
    ['4,5', 'Hours a week: Must not be more than the weekly maximum (4 h 30 min).'],
  ]) {
    await typeInto(field(page, 'Weekly maximum'), text);
    await page.keyboard.press('Enter');
    await expect(page.getByText(message)).toBeVisible();
    await expect(field(page, message.split(':')[0])).toBeFocused();
  }
  await expectAccessible(page);
  await page.goBack();
  await expect(page.getByText('You left without saving')).toBeVisible();
  expect(await storedSettings(page)).toEqual(templateSettings());
});

test('a half-typed deadline is refused, not taken for none', async ({ page }) => {
  await openTasks(page);
  await follow(page, 'Green card');
  await press(field(page, 'Deadline'), 'Backspace');
  await press(button(page, 'Save'));
  await expect(page.getByRole('alert')).toContainText('Deadline: This date is incomplete');
  expect(await storedSettings(page)).toEqual(templateSettings());
});

test('an impossible minimum is warned of while it is typed', async ({ page }) => {
  await openTasks(page);
  await follow(page, 'Teaching');
  await typeInto(field(page, 'Hours a week'), '160');
  await expect(page.getByText(/Teaching asks for 160\sh a week/)).toBeVisible();
});

test('a task with a history keeps its hours when it is renamed, and when it is deleted', async ({ page }) => {
  const settings = withTask(templateSettings(), 'SCH', { energy: 11.3, weeklyMin: 14.123 });
  await openTasks(page, settings, [FRIDAY]);
  await follow(page, 'Teaching');
  await typeInto(field(page, 'Name'), 'Lectures');
  await page.keyboard.press('Enter');
  await follow(page, 'Lectures');
  expect(await storedSettings(page)).toEqual(withTask(settings, 'SCH', { name: 'Lectures' }));

  await press(button(page, 'Delete'));
  await expect(sheetOf(page)).toContainText('You have put 4 h into it');
  await expectAccessible(page);
  await confirm(page, 'Keep it in the archive');
  expect(await storedTask(page, 'Lectures')).toMatchObject({ id: 'SCH', archived: true });
  expect(await storedDay(page, FRIDAY.date)).toEqual(FRIDAY);
});

test('a planned task without a history is deleted for good, and the day is planned again', async ({
  page,
}) => {
  await openTasks(page);
  await openTab(page, 'Today');
  await planMyDay(page);
  await follow(page, 'Tasks', 'Green card');
  await press(button(page, 'Delete'));
  await confirm(page, 'Delete');
  await expect.poll(async () => (await storedPlan(page))?.projects).toEqual([]);
  expect(JSON.stringify([await storedSettings(page), await storedDay(page)])).not.toContain('GC');
});

test('a paused task is not planned and leaves no debt; it can be resumed, archived and restored', async ({
  page,
}) => {
  await openTasks(page);
  await follow(page, 'Teaching');
  await press(button(page, /^Pause/));
  await pick(field(sheetOf(page), 'Last day'), '2027-01-23');
  await expectAccessible(page);
  await confirm(page, 'Pause');
  await openTab(page, 'Today');
  await planMyDay(page);
  const { days, shortfalls, thisWeek } = await storedPlan(page);
  expect(days.slice(0, 6).filter(({ hours }) => hours.SCH > 0)).toEqual([]);
  expect(thisWeek.map(({ task }) => task)).not.toContain('SCH');
  expect(shortfalls).toEqual([]);

  await follow(page, 'Tasks', 'Teaching Paused');
  await press(button(page, 'Resume'));
  await press(button(page, /^Archive/));
  await follow(page, 'Finished and archived', 'Teaching');
  await press(button(page, 'Restore'));
  await expect.poll(() => storedSettings(page)).toEqual(templateSettings());
});

test('a new project can become the key project, and tasks can be ranked', async ({ page }) => {
  await openTasks(page);
  await follow(page, 'Add a project');
  await typeInto(field(page, 'Name'), 'Book');
  await typeInto(field(page, 'Hours in all'), '40');
  await pick(field(page, 'Deadline'), '2027-06-01');
  await press(button(page, 'Add'));
  await select(field(page, 'Key project'), 'Book');
  const book = (await storedTask(page, 'Book'))!;
  expect(book).toMatchObject({ totalHours: 40, deadline: '2027-06-01' });
  await expect.poll(async () => (await storedSettings(page)).keyProject).toBe(book.id);

  await follow(page, 'Rank what matters');
  await press(field(page.getByRole('group', { name: 'Research' }), 'Normal'), 'ArrowRight');
  await expect.poll(async () => (await storedTask(page, 'Research'))?.priority).toBeGreaterThan(1);
  await expectAccessible(page);
});

test('a task gets a start date, times of day and a project to wait for, which cannot wait for it', async ({
  page,
}) => {
  await openTasks(page, withTodo(templateSettings(), 'Passport'));
  await follow(page, 'Passport');
  await showMore(page);
  await pick(field(page, 'Not before'), '2027-02-01');
  await select(field(page, 'Only after'), 'Green card');
  await press(button(page, 'Only at certain times of day'));
  await pick(field(page, 'Only until'), '09:15');
  await expect(page.getByText('It needs 30 min in one go')).toBeVisible();
  await pick(field(page, 'Only until'), '12:00');
  await expectAccessible(page);
  await press(button(page, 'Save'));
  await expect(
    page.getByRole('link', { name: 'Passport 30 min · From 1 Feb · After Green card' }),
  ).toBeVisible();
  expect(await storedTask(page, 'Passport')).toMatchObject({ times: [{ from: '09:00', to: '12:00' }] });

  await follow(page, 'Green card');
  await showMore(page);
  await expect(field(page, 'Only after').locator('option')).toHaveText(['Nothing']);
});

test('a circle that another tab closes meanwhile is refused by name', async ({ page, context }) => {
  await openTasks(page, withTodo(withTodo(templateSettings(), 'Photos'), 'Passport'));
  const other = await context.newPage();
  for (const [tab, task, before] of [
    [page, 'Passport', 'Photos'],
    [other, 'Photos', 'Passport'],
  ] as const) {
    await tab.goto(`./#/tasks/${task}`);
    await tab.getByText('More options').click();
    await field(tab, 'Only after').selectOption({ label: before });
  }
  await button(other, 'Save').click();
  await expect(other.getByText('Photos is saved')).toBeVisible();
  await button(page, 'Save').click();
  await expect(page.getByRole('alert').last()).toContainText(/Photos.*Passport|Passport.*Photos/);
  expect((await storedTask(page, 'Passport'))?.after).toBeUndefined();
});

test('one tap finishes the key project and asks what is next, and Undo brings it back', async ({ page }) => {
  await openTasks(page);
  await press(button(page, 'Mark Green card finished'));
  await expect(page.getByRole('heading', { name: 'Green card is finished. What’s next?' })).toBeVisible();
  expect(await storedTask(page, 'Green card')).toMatchObject({ archived: true, finished: MONDAY });
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await expect.poll(() => storedSettings(page)).toEqual(templateSettings());
});

test('when its hours run out, a task asks whether it is done, and either answer is planned for', async ({
  page,
}) => {
  const settings = ['Passport', 'Photos'].reduce(withTodo, templateSettings());
  await startWith(page, settings, [{ date: FRIDAY.date, done: { Passport: 0.5, Photos: 0.5 } }]);
  await planMyDay(page);
  await expect(page.getByRole('heading', { name: 'Done, or more to do?' })).toBeVisible();
  await expectAccessible(page);
  await press(button(page.getByRole('region', { name: 'Passport' }), 'More to do'));
  await typeInto(field(page, 'Still to do'), '45m');
  await confirm(page, 'Plan it');
  await press(button(page.getByRole('region', { name: 'Photos' }), 'Done'));
  await expect(page.getByRole('heading', { name: 'Done, or more to do?' })).toBeHidden();
  expect(await storedTask(page, 'Photos')).toMatchObject({ finished: MONDAY });
  await expect.poll(() => hoursPlanned(page, 'Passport')).toBeCloseTo(0.75);
});

test('sixty open to-dos and years of finished ones crowd no list or legend', async ({ page }) => {
  const sixty = Array.from({ length: 60 }, (_, index) => `Errand ${index}`).reduce(
    withTodo,
    templateSettings(),
  );
  const finished = Array.from({ length: 1500 }, (_, index) => ({
    ...sixty.tasks.at(-1)!,
    id: `old-${index}`,
    name: `Old errand ${index}`,
    archived: true,
    finished: addDays(MONDAY, -1 - index),
  }));
  await startWith(page, { ...sixty, tasks: [...sixty.tasks, ...finished] });
  await planMyDay(page);
  await openTab(page, 'Plan');
  await expect(page.getByRole('list', { name: 'Legend' }).first()).toContainText('To-dos');
  await expect(page.getByText(/errand/i)).toHaveCount(0);
  await follow(page, 'Tasks');
  await expect(page.getByRole('link', { name: /errand/i })).toHaveCount(5);
  await button(page, 'Show all 60').click();
  await expect(page.getByRole('link', { name: /errand/i })).toHaveCount(60);
  await page.getByRole('link', { name: 'Finished and archived' }).click();
  await expect(page.getByRole('link', { name: /^Old errand/ })).toHaveCount(30);
});

test('the addresses of the last release still lead to their pages', async ({ page }) => {
  await startWith(page, templateSettings());
  for (const [address, title] of [
    ['tasks', 'Tasks'],
    ['tasks/SCH', 'Teaching'],
    ['ranking', 'Rank what matters'],
  ]) {
    await page.goto(`./#/settings/${address}`);
    await expect(page.getByRole('heading', { name: title, level: 1 })).toBeVisible();
  }
  await page.goto('./#/settings/new-task');
  await expect(field(page, 'Habit')).toBeChecked();
  await page.keyboard.press('Escape');
  await expect(sheetOf(page)).toHaveCount(0);
  await page.goto('./#/settings/new-project/key');
  await field(page, 'Say it in one line').fill('Book');
  await confirm(page, 'Add');
  expect((await storedSettings(page)).keyProject).toBe((await storedTask(page, 'Book'))?.id);
});
