import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: { alias: { '@': fromRoot('.'), 'server-only': fromRoot('node_modules/server-only/empty.js') } },
  test: {
    include: ['{app,components,config,dev,embed,features,hooks,lib,scripts,supabase}/**/*.test.ts'],
    // Creating a PGlite database takes several seconds.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
