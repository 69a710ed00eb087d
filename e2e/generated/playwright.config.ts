import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: undefined,
  globalSetup: './global-setup.ts',
  outputDir: '../../.local/generated-results',
  use: { ...base.use, timezoneId: 'Europe/Warsaw' },
});
