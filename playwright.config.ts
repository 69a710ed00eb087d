import { getPriority } from 'node:os';
import { defineConfig } from '@playwright/test';
import { browserOptions } from './e2e/support/browser';

// The tests of the plumbing, which no feature changes. `npm test` leaves them to `npm run test:all`.
const PLUMBING = [
  '**/e2e/{events,failures,gateway,proxy,renewal,routes,trust}.spec.ts',
  // #region hosts
  '**/e2e/hosts/*.spec.ts',
  // #endregion
  // #region maintainer
  '**/e2e/{budget,dev-command,doctor,frame/*}.spec.ts',
  // #endregion
];
// It leaves these too.
const SLOW = '*.slow.spec.ts';
// A folder with a configuration of its own is run by its own command.
const RUN_APART = '**/e2e/{generated,plant-desk,services,starter,upgrade}/**';
// Started at a low priority, as with `nice`, a test also has to wait for the processor.
const WAIT_MS = getPriority() > 0 ? 60_000 : 15_000;

export default defineConfig({
  projects: [
    { name: 'features', testDir: 'features', testIgnore: SLOW },
    { name: 'slow', testDir: 'features', testMatch: SLOW },
    { name: 'module', testDir: 'e2e', testIgnore: [RUN_APART, ...PLUMBING] },
    { name: 'starter', testDir: 'e2e', testMatch: PLUMBING },
  ],
  testMatch: '*.spec.ts',
  outputDir: '.local/test-results',
  globalSetup: './e2e/support/global-setup.ts',
  // The tests share one platform, and some of them take a part of it down.
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 6 * WAIT_MS,
  expect: { timeout: WAIT_MS },
  use: {
    launchOptions: browserOptions(),
    locale: 'en-US',
    screenshot: 'only-on-failure',
    actionTimeout: WAIT_MS,
  },
});
