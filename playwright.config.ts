import { defineConfig } from '@playwright/test';
import { browserOptions } from './e2e/support/browser';

export default defineConfig({
  projects: [
    { name: 'features', testDir: 'features' },
    // A folder with a configuration of its own is run by its own command.
    { name: 'starter', testDir: 'e2e', testIgnore: /e2e[\\/](generated|services|starter|upgrade)[\\/]/ },
  ],
  testMatch: '*.spec.ts',
  outputDir: '.local/test-results',
  globalSetup: './e2e/support/global-setup.ts',
  // The tests share one platform, and some of them take a part of it down.
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: browserOptions(),
    locale: 'en-US',
    screenshot: 'only-on-failure',
    actionTimeout: 15_000,
  },
});
