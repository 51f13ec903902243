import { strToU8, zipSync } from 'fflate';
import type { Calendar } from '../../../src/domain/calendar';
import { readConfig, writeConfig } from '../../../src/formats/config';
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
} from '../support';
import {
  button,
  confirm,
  download,
  field,
  follow,
  openSettings,
  select,
  sheetOf,
  storedRows,
  storedTask,
  upload,
} from './steps';

const FRIDAY = { date: '2027-01-15', done: { GC: 2 } };

function calendarOf(...events: string[][]): string {
  const lines = events.flatMap((event, uid) => ['BEGIN:VEVENT', `UID:${uid}`, ...event, 'END:VEVENT']);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', ...lines, 'END:VCALENDAR', ''].join('\r\n');
}

test('a calendar is busy time or a task’s hours, is replaced by importing it again, and can be removed', async ({
  page,
}) => {
  const lecture = (end: string) => [
    'DTSTART:20270118T100000Z',
    `DTEND:20270118T${end}00Z`,
    'RRULE:FREQ=WEEKLY',
  ];
  await openSettings(page, 'Calendars');
  await upload(
    button(page, /^Import a calendar/),
    'Campus.ics',
    calendarOf(lecture('1200'), ['SUMMARY:Dentist', 'DTSTART:soon']),
  );
  await expect(sheetOf(page)).toContainText('2 h in the next 7 days. Reaches to 17 Jan 2029.');
  await expect(sheetOf(page)).toContainText('"Dentist" was left out');
  await expectAccessible(page);
  await confirm(page, 'Import');
  await openTab(page, 'Today');
  await planMyDay(page);
  expect((await storedPlan(page)).days[0].busyHours).toBe(2);

  await follow(page, 'Settings', 'Calendars');
  await press(button(page, /^Campus Busy time/));
  await select(field(page, 'Its events are'), 'Hours of Teaching');
  await confirm(page);
  await upload(button(page, /^Import a calendar/), 'Campus (1).ics', calendarOf(lecture('1300')));
  await expect(sheetOf(page)).toContainText('3 h in the next 7 days');
  await confirm(page, 'Replace');
  expect(await storedRows<Calendar>(page, 'calendars')).toMatchObject([{ name: 'Campus', task: 'SCH' }]);
  await expectAccessible(page);

  await press(button(page, 'Remove Campus'));
  await expect.poll(() => storedRows(page, 'calendars')).toEqual([]);
  await upload(button(page, /^Import a calendar/), 'hours.csv', 'date,task,hours\n');
  await expect(page.getByRole('alert')).toContainText('hours.csv: This is a CSV table, not a calendar.');
});

test('a time tracker’s export is previewed, asks what it must, and does not double when repeated', async ({
  page,
}) => {
  const rows = [
    'Project;Start date;Duration',
    'Visa;04/01/2027;2:30:00',
    'Choir;05/01/2027;1,5',
    'Lunch;05/01/2027;1',
  ];
  const file = Buffer.from(`\uFEFF${rows.join('\r\n')}`, 'utf16le');
  await openSettings(page, 'Import and export', templateSettings(), [FRIDAY]);
  await expectAccessible(page);

  async function answer(): Promise<void> {
    await upload(button(page, /^Import hours/), 'tracker.csv', file);
    await press(page.getByRole('radio', { name: /^4 January/ }), 'Space');
    await press(button(sheetOf(page), 'Import'));
    await expect(sheetOf(page)).toContainText('Choose a task for "Visa"');
    await select(page.getByLabel(/^Visa/), 'Green card');
    await select(page.getByLabel(/^Lunch/), 'Leave');
  }

  await answer();
  await select(page.getByLabel(/^Choir/), 'Add');
  await expect(page.getByRole('list', { name: 'Hours to import' })).toContainText('+2 h 30 min');
  await expectAccessible(page);
  expect(await storedRows(page, 'days')).toEqual([FRIDAY]);
  await confirm(page, 'Import');
  const imported = [
    { date: '2027-01-04', done: { GC: 2.5 } },
    { date: '2027-01-05', done: { [(await storedTask(page, 'Choir'))!.id]: 1.5 } },
    FRIDAY,
  ];
  expect(await storedRows(page, 'days')).toEqual(imported);

  await answer();
  await expect(sheetOf(page)).toContainText('nothing new');
  await confirm(page, 'Done');
  expect(await storedRows(page, 'days')).toEqual(imported);
});

test('Google’s zip offers its calendars and days away, and a free timetable counts once it is a task’s', async ({
  page,
}) => {
  const lecture = ['SUMMARY:Algebra', 'DTSTART:20270119T180000Z', 'DURATION:PT2H', 'TRANSP:TRANSPARENT'];
  const away = [
    'SUMMARY:Conference',
    'DTSTART;VALUE=DATE:20270121',
    'DURATION:P2D',
    'X-MICROSOFT-CDO-BUSYSTATUS:OOF',
  ];
  const archive = zipSync({
    'Campus.ics': strToU8(calendarOf([...lecture, 'X-APPLE-TRAVEL-DURATION:PT30M'], away)),
    'Family.ics': strToU8(calendarOf(['DTSTART:20270120T180000Z', 'DURATION:PT1H'])),
  });
  await openSettings(page, 'Calendars');
  await upload(button(page, /^Import a calendar/), 'mine.ical.zip', Buffer.from(archive));
  await expect(sheetOf(page)).toContainText('Left out, being marked free: "Algebra"');
  await expectAccessible(page);
  await press(page.getByRole('switch', { name: 'Family' }), 'Space');
  await select(field(page, 'Its events are'), 'Hours of Teaching');
  await expect(sheetOf(page)).toContainText('2 h in the next 7 days');
  await press(page.getByRole('switch', { name: 'Conference' }), 'Space');
  await confirm(page, 'Import');
  expect(await storedRows<Calendar>(page, 'calendars')).toMatchObject([
    { name: 'Travel to mine', names: ['Travel'] },
    { name: 'mine', task: 'SCH', names: ['Algebra'] },
  ]);
  expect((await storedSettings(page)).daysOff).toEqual(['2027-01-21', '2027-01-22']);
});

test('columns that cannot be told are pointed at, and an unclear unit is asked', async ({ page }) => {
  await openSettings(page, 'Import and export');
  await upload(
    button(page, /^Import hours/),
    'timmar.csv',
    'Dag;Vad;Tid\n2027-01-14;Rest;90\n2027-01-15;Rest;45',
  );
  await expect(page.getByRole('region', { name: /first rows/ })).toContainText('2027-01-15');
  await expectAccessible(page);
  await select(field(page, 'Time spent'), 'Tid');
  await press(button(sheetOf(page), 'Import'));
  await expect(sheetOf(page)).toContainText('Choose what the numbers mean.');
  await page.getByRole('radio', { name: /are minutes/ }).check();
  await confirm(page, 'Import');
  expect(await storedRows(page, 'days')).toEqual([
    { date: '2027-01-14', done: { REST: 1.5 } },
    { date: '2027-01-15', done: { REST: 0.75 } },
  ]);
});

test('a day of more than 24 hours is a question', async ({ page }) => {
  await openSettings(page, 'Import and export', templateSettings(), [FRIDAY]);
  await upload(
    button(page, /^Import hours/),
    'hours.csv',
    'date,task,hours\n2027-01-14,Rest,1\n2027-01-15,Rest,23',
  );
  await expect(sheetOf(page)).toContainText('15 January would have 25 h. Is that right?');
  await press(button(sheetOf(page), 'Import'));
  await expect(sheetOf(page)).toContainText('Nothing was changed');
  await page.getByRole('radio', { name: /leave out that day/ }).check();
  await confirm(page, 'Import');
  expect(await storedRows(page, 'days')).toEqual([{ date: '2027-01-14', done: { REST: 1 } }, FRIDAY]);
});

test('exports say that they are no backup, and a restore refuses them by name', async ({ page }) => {
  await openSettings(page, 'Import and export', templateSettings(), [FRIDAY]);
  await openTab(page, 'Today');
  await planMyDay(page);
  await follow(page, 'Settings', 'Import and export');
  await expect(page.getByText('These are not backups')).toBeVisible();
  const hours = await download(button(page, /^Export hours/));
  expect(hours).toEqual({
    name: 'allot-hours-only-2027-01-18.csv',
    text: 'date,task,hours\n2027-01-15,Green card,2\n',
  });
  expect((await download(button(page, /^Export the plan/))).text).toContain('2027-01-18,Rest,');
  expect(readConfig((await download(button(page, /^Export the configuration/))).text)).toEqual(
    templateSettings(),
  );

  await follow(page, 'save a backup');
  await expect(page.getByText('No backup yet')).toBeVisible();
  await upload(button(page, 'Restore a backup'), hours.name, hours.text);
  await expect(page.getByRole('alert')).toContainText('This is a CSV table, not a backup.');
});

test('a configuration is previewed, keeps the history, and can be undone; a bad one changes nothing', async ({
  page,
}) => {
  const student = writeConfig(templateSettings('student'));
  await openSettings(page, 'Import and export', templateSettings(), [FRIDAY]);
  await upload(
    button(page, /^Import a configuration/),
    'mine.json',
    student.replace('"horizon"', '"horizn"'),
  );
  await expect(page.getByRole('alert')).toContainText(/mine\.json: .*horizn.*Did you mean "horizon"/);
  expect(await storedSettings(page)).toEqual(templateSettings());

  await upload(button(page, /^Import a configuration/), 'mine.json', student);
  await expect(sheetOf(page)).toContainText(/Archived, history kept\s*Green card/);
  await expectAccessible(page);
  await confirm(page, 'Import');
  expect(await storedSettings(page)).toMatchObject({ keyProject: 'THESIS' });
  expect(await storedTask(page, 'Green card')).toMatchObject({ archived: true });
  expect(await storedRows(page, 'days')).toEqual([FRIDAY]);
  await press(button(page, 'Undo'));
  await expect.poll(() => storedSettings(page)).toEqual(templateSettings());
});
