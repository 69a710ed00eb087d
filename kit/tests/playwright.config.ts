import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

/** The starter's parts, by route, in a browser and in a build. */
export default defineConfig({
  ...base,
  // One more than CI has cores, because many tests wait for a token to expire or a server to come back.
  workers: 3,
  // Each worker of a project starts that project's platforms anew, so a short project gets only one. The longest come first.
  projects: [
    { name: 'journeys', testDir: 'journeys', workers: 2 },
    { name: 'hosts', testDir: '../../e2e/hosts', workers: 1 },
    { name: 'components', testDir: 'components', workers: 2 },
    { name: 'routes', testDir: 'routes', workers: 1 },
    // Not `.spec.ts`, which `tsc` passes by.
    {
      name: 'browsers',
      testDir: 'browsers',
      testMatch: '*.check.ts',
      timeout: 240_000,
      expect: { timeout: 30_000 },
    },
  ],
  outputDir: '../../.local/starter-results',
  use: { ...base.use, timezoneId: 'Europe/Warsaw' },
});
