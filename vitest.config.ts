import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const project = (name: string, folders: string) => ({
  extends: true as const,
  test: { name, include: [`{${folders}}/**/*.test.ts`] },
});

export default defineConfig({
  resolve: { alias: { '@': fromRoot('.'), 'server-only': fromRoot('node_modules/server-only/empty.js') } },
  test: {
    // `npm test` runs the first, and `npm run test:all` both.
    projects: [
      project('module', 'app,features,supabase'),
      project('starter', 'components,config,dev,embed,hooks,kit,lib,scripts'),
    ],
    // Vitest would leave one core free, which on two is half of them.
    maxWorkers: '100%',
    // Creating a PGlite database takes several seconds.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
