import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: undefined,
  globalSetup: [],
  outputDir: '../../.local/services-results',
  timeout: 300_000,
});
