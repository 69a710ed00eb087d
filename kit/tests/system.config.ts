import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

/**
 * The tests that set a module up, install packages or load a cluster. They are a run of their own, because each fills the
 * processor, and a test with a short-lived token could not keep up beside it.
 */
export default defineConfig({
  ...base,
  projects: [
    // One worker, because most of them share a cluster.
    { name: 'services', testDir: 'services', workers: 1 },
    { name: 'commands', testDir: 'commands', fullyParallel: true },
    // Not `.spec.ts`, which `tsc` passes by.
    { name: 'vercel', testDir: 'vercel', testMatch: '*.check.ts' },
    { name: 'upgrade', testDir: 'upgrade', fullyParallel: true },
  ],
  outputDir: '../../.local/system-results',
  timeout: 900_000,
});
