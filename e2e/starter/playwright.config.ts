import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: undefined,
  globalSetup: [],
  outputDir: '../../.local/starter-results',
  // In CI these run at the lowest priority, and on a slow machine they spend most of their time waiting for the processor.
  timeout: 3_600_000,
});
