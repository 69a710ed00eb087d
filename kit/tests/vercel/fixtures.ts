import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { ANON_KEY } from '@/dev/backend/accounts';
import { startBackend } from '@/dev/backend/server';
import { freePorts } from '@/dev/ports';
import { SLOW_WORKER_FIXTURE } from '@/e2e/support/routes';
import { buildForVercel, type Build } from './build';

export const test = base.extend<object, { build: Build & { supabaseUrl: string } }>({
  build: [
    async ({}, use) => {
      const [port] = await freePorts(1);
      const backend = await startBackend(port!, {});
      const root = mkdtempSync(join(tmpdir(), 'vercel-'));
      try {
        const settings = { NEXT_PUBLIC_SUPABASE_URL: backend.url, NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY };
        await use({ ...(await buildForVercel(root, settings)), supabaseUrl: backend.url });
      } finally {
        await backend.close();
        rmSync(root, { recursive: true, force: true });
      }
    },
    SLOW_WORKER_FIXTURE,
  ],
});
