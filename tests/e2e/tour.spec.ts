import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import {
  askWhy,
  checkOff,
  expect,
  expectAccessible,
  planMyDay,
  press,
  startWithTemplate,
  test,
  untilOfflineReady,
} from './support';

test.use({ serviceWorkers: 'allow' });

test('a tour of every screen asks nothing of another origin and stays within a strict policy', async ({
  page,
  context,
  server,
}) => {
  const requested: string[] = [];
  context.on('request', (request) => requested.push(request.url()));
  await startWithTemplate(page);
  await untilOfflineReady(page);
  await planMyDay(page);
  await checkOff(page, 'Green card');
  await askWhy(page, 'Rest');
  await expect(page.locator('[data-explained=true]')).toBeVisible();

  // A set also iterates over what is added on the way, so this follows every link that it finds.
  const addresses = new Set(['#/tasks', '#/plan', '#/progress', '#/settings']);
  const kindOf = (address: string) => address.replace(/(?<=day\/|tasks\/).+/, 'one');
  for (const address of addresses) {
    await page.goto(`./${address}`);
    await page.reload();
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    const links = await page
      .locator('a[href^="#"]')
      .evaluateAll((all) => all.map((link) => link.getAttribute('href')!));
    for (const link of links)
      if (![...addresses].some((seen) => kindOf(seen) === kindOf(link))) addresses.add(link);
  }
  expect([...addresses]).toContain('#/about');
  expect(
    requested.filter((url) => !url.replace(/^blob:/, '').startsWith(server.url) && !url.startsWith('data:')),
  ).toEqual([]);

  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
});

test('About gives the version, the licences and the source', async ({ page, request }) => {
  await page.goto('./');
  await press(page.getByRole('link', { name: 'About Allot' }));
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  await expect(page.getByText(`Version ${version}`)).toBeVisible();
  for (const name of ['svelte', 'dexie', 'chart.js', 'workbox-core']) {
    await expect(page.getByRole('button', { name: new RegExp(`^${name} `) })).toBeVisible();
  }
  await expectAccessible(page);

  const source = await page.getByRole('link', { name: /^Allot / }).getAttribute('href');
  if (process.env.ALLOT_SOURCE_URL) expect(source).toBe(process.env.ALLOT_SOURCE_URL);
  else {
    const input = await (await request.get(source!)).body();
    expect(spawnSync('tar', ['-tzf', '-'], { input, encoding: 'utf8' }).stdout).toContain(
      'allot/src/ui/main.ts',
    );
  }

  await press(page.getByRole('button', { name: /^glpk\.js / }));
  await expect(page.getByRole('dialog')).toContainText('GNU GENERAL PUBLIC LICENSE');
});
