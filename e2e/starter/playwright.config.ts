import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  globalSetup: [],
  outputDir: '../../.local/starter-results',
  timeout: 900_000,
});
