import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  // Not `.spec.ts`, so that `npm test` passes it by, and `tsc` does not.
  testMatch: '*.check.ts',
  projects: undefined,
  globalSetup: './global-setup.ts',
  outputDir: '../../.local/vercel-results',
});
