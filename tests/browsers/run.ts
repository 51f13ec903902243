// First run, plan and check-off with the server stopped, in the browsers that Playwright does not drive.
import { build } from 'vite';
import { serveApp } from '../e2e/support/server';
import { morningZone } from '../e2e/support/steps';
import type { Driver } from './driver';
import { startFirefox } from './firefox';
import { until } from './until';
import { startWebKit } from './webkit';

const BROWSERS = new Map([
  ['firefox', startFirefox],
  ['webkit', startWebKit],
]);
// Rest has a daily minimum, so it is planned whichever weekday this runs on.
const REST = '//*[@role="group" and @aria-label="Rest"]';

async function journey(browser: Driver): Promise<void> {
  const find = (xpath: string) => `document.evaluate(${JSON.stringify(xpath)}, document).iterateNext()`;
  const see = (xpath: string) => until(xpath, () => browser.evaluate(`${find(xpath)} !== null`));
  async function tap(xpath: string): Promise<void> {
    await see(xpath);
    await browser.evaluate(`${find(xpath)}.scrollIntoView({ block: 'center' })`);
    await browser.click(xpath);
  }

  const server = await serveApp({ subPath: '/allot/' });
  try {
    await browser.open(server.url);
    await until('the app to be precached', () =>
      browser.evaluate('navigator.serviceWorker.controller?.state === "activated"'),
    );
  } finally {
    await server.stop();
  }

  await browser.open(`${server.url}?offline`);
  await tap('//button[contains(., "Researcher")]');
  await tap('//button[normalize-space() = "Start"]');
  await tap('//button[normalize-space() = "Plan my day"]');
  await tap(`${REST}//input`);
  await see(`${REST}[@data-saved-hours="1"]`);

  await browser.open(server.url);
  await see(`${REST}[@data-saved-hours="1"]`);
  await tap('//nav/a[normalize-space() = "Settings"]');
  await see('//h1[. = "Settings"]');
}

// The browsers inherit it, so that there is a day left to plan whenever this runs.
process.env.TZ = morningZone();
await build({ logLevel: 'error' });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : BROWSERS.keys()) {
  try {
    const start = BROWSERS.get(name);
    if (!start) throw new Error(`The browsers are ${[...BROWSERS.keys()].join(' and ')}.`);
    const browser = await start();
    try {
      await journey(browser);
    } catch (error) {
      console.error(`The page says:\n${await browser.evaluate('document.body.innerText')}`);
      throw error;
    } finally {
      await browser.close();
    }
    console.log(`${browser.version}: first run, plan and check-off passed offline.`);
  } catch (error) {
    console.error(`${name} failed.`, error);
    process.exitCode = 1;
  }
}
