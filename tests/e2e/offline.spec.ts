import { appendFileSync, cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  BUILT_APP,
  MONDAY_MORNING,
  checkOff,
  expect,
  expectAccessible,
  launchWithProfile,
  openTab,
  planMyDay,
  press,
  serveApp,
  setClock,
  startWithTemplate,
  storedPlan,
  taskCard,
  test,
  untilOfflineReady,
} from './support';

test.use({ serviceWorkers: 'allow' });

test('installed under a sub-path, with the server stopped, it plans, keeps a check and builds on it', async ({
  browserName,
}, { outputDir }) => {
  const server = await serveApp({ subPath: `/apps/${browserName}/` });
  let browser = await launchWithProfile(outputDir);
  let page = await browser.newPage();
  await setClock(page, MONDAY_MORNING);
  await page.goto(server.url);
  await untilOfflineReady(page);
  const devTools = await browser.newCDPSession(page);
  expect(await devTools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  await server.stop();

  // Still the first visit: nothing has been reloaded.
  await page.getByRole('button', { name: /^Researcher/ }).click();
  await page.getByRole('button', { name: 'Start' }).click();
  await planMyDay(page);
  await checkOff(page, 'Green card');
  for (const tab of ['Tasks', 'Plan', 'Progress', 'Settings'] as const) await openTab(page, tab);
  await browser.close();

  browser = await launchWithProfile(outputDir);
  page = await browser.newPage();
  await setClock(page, MONDAY_MORNING);
  await page.goto(`${server.url}?from=home#/today`);
  await expect(taskCard(page, 'Green card').getByRole('checkbox', { name: 'Hour 1' })).toBeChecked();
  await setClock(page, '2027-01-19T08:00:00Z');
  await planMyDay(page);
  await expect(page.getByRole('link', { name: /Green card · 31% done/ })).toBeVisible();
  expect((await storedPlan(page)).projects[0].doneBefore).toBe(31);
  await browser.close();
});

test('an open app notices a release, waits for consent, and loses nothing to it', async ({ page, context }, {
  outputDir,
}) => {
  cpSync(BUILT_APP, outputDir, { recursive: true });
  const server = await serveApp({ folder: outputDir });
  await startWithTemplate(page, /^Researcher/, server.url);
  await untilOfflineReady(page);
  await planMyDay(page);
  const otherTab = await context.newPage();
  await otherTab.goto(server.url);

  const [index, worker] = [join(outputDir, 'index.html'), join(outputDir, 'sw.js')];
  appendFileSync(index, '<meta name="release" content="next">');
  writeFileSync(worker, readFileSync(worker, 'utf8').replace(/(?<=url:"index.html",revision:")\w+/, 'next'));
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(page.getByText('A new version is ready.')).toBeVisible();
  await expectAccessible(page);
  await checkOff(page, 'Green card');
  await expect(page.locator('meta[name=release]')).toHaveCount(0);

  await press(page.getByRole('button', { name: 'Update' }));
  await expect(page.locator('meta[name=release]')).toHaveCount(1);
  await expect(taskCard(page, 'Green card')).toHaveAttribute('data-saved-hours', '1');
  await expect(otherTab.locator('meta[name=release]')).toHaveCount(0);
  await otherTab.getByRole('button', { name: 'Update' }).click();
  await expect(otherTab.locator('meta[name=release]')).toHaveCount(1);
  await server.stop();
});

test('every file of the app is precached, and the manifest’s pictures are what it says', async ({
  request,
}) => {
  const worker = await (await request.get('sw.js')).text();
  const assets = readdirSync(join(BUILT_APP, 'assets')).map((name) => `assets/${name}`);
  expect([...assets, 'index.html', 'licences.json'].filter((file) => !worker.includes(`"${file}"`))).toEqual(
    [],
  );
  expect(worker).not.toMatch(/\.tgz|screenshots/);

  const { icons, screenshots, shortcuts } = await (await request.get('manifest.webmanifest')).json();
  expect(shortcuts[0].url).toBe('./#/today');
  expect(icons).toContainEqual(expect.objectContaining({ purpose: 'maskable' }));
  for (const { src, sizes } of [...icons, ...screenshots]) {
    const png = await (await request.get(src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, src).toBe(sizes);
  }
});
