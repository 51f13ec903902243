import { defineConfig } from '@playwright/test';
import { PHONE, launchOptions } from './tests/e2e/support/browser';

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { ...PHONE, launchOptions: await launchOptions() },
});
