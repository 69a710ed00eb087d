import { defineConfig } from '@playwright/test';
import { browserOptions } from './e2e/support/browser';

// `npm test` leaves these to `npm run test:all`.
const [SLOW, OF_HOSTS] = ['*.slow.spec.ts', 'e2e/hosts/*.spec.ts'];

export default defineConfig({
  projects: [
    { name: 'features', testDir: 'features', testIgnore: SLOW },
    { name: 'module', testDir: 'e2e', testIgnore: OF_HOSTS },
    { name: 'slow', testDir: 'features', testMatch: SLOW },
    { name: 'hosts', testDir: 'e2e', testMatch: OF_HOSTS },
  ],
  testMatch: '*.spec.ts',
  outputDir: '.local/test-results',
  // Each has a platform of its own.
  workers: 2,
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
