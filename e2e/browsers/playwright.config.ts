import { defineConfig } from '@playwright/test';

// Not made from the main configuration, which looks for Chromium. Playwright is only the runner here.
export default defineConfig({
  // Not `.spec.ts`, so that `npm test` passes it by, and `tsc` does not.
  testMatch: '*.check.ts',
  globalSetup: '../support/global-setup.ts',
  outputDir: '../../.local/browsers-results',
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 30_000 },
});
