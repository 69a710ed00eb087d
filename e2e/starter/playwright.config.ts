import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: undefined,
  globalSetup: [],
  outputDir: '../../.local/starter-results',
  timeout: 900_000,
});
