import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config';

/** A module's tenant tests, on the tables of Plant Desk. */
export default defineConfig({
  ...base,
  projects: [{ name: 'tenants', testDir: '../../../e2e', testMatch: 'tenants*.spec.ts' }],
  // `npm test` has tried the example's tables already.
  grepInvert: /mymodule_(items|service_visits|jobs|job_steps)\b/,
  globalSetup: './global-setup.ts',
  outputDir: '../../../.local/tenants-results',
});
