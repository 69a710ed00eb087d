import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// Each of these sets a module up, installs packages or builds. That takes minutes on a slow machine.
const WHOLE_COMMANDS = { timeout: 600_000, fullyParallel: true };

export default defineConfig({
  ...base,
  projects: [
    { name: 'routes', testDir: 'routes' },
    { name: 'components', testDir: 'components' },
    { name: 'journeys', testDir: 'journeys' },
    { name: 'hosts', testDir: '../../e2e/hosts' },
    // These two are `.check.ts` files, because `tsc` passes `.spec.ts` files by.
    {
      name: 'browsers',
      testDir: 'browsers',
      testMatch: '*.check.ts',
      timeout: 240_000,
      expect: { timeout: 30_000 },
    },
    { name: 'vercel', testDir: 'vercel', testMatch: '*.check.ts' },
    // One worker, because most of them share a cluster.
    { name: 'services', testDir: 'services', timeout: 300_000, workers: 1 },
    { name: 'upgrade', testDir: 'upgrade', ...WHOLE_COMMANDS },
    { name: 'commands', testDir: 'commands', ...WHOLE_COMMANDS },
  ],
  outputDir: '../../.local/starter-results',
  use: { ...base.use, timezoneId: 'Europe/Warsaw' },
});
