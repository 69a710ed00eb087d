import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ANON_KEY } from '../../dev/backend/accounts';
import { startBackend } from '../../dev/backend/server';
import { freePorts } from '../../dev/ports';
import { buildForVercel } from './build';

export default async function globalSetup() {
  const [port] = await freePorts(1);
  const backend = await startBackend(port!, {});
  const root = mkdtempSync(join(tmpdir(), 'vercel-'));
  async function close() {
    await backend.close();
    rmSync(root, { recursive: true, force: true });
  }
  try {
    const settings = { NEXT_PUBLIC_SUPABASE_URL: backend.url, NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY };
    process.env.E2E_VERCEL = JSON.stringify({
      ...(await buildForVercel(root, settings)),
      supabaseUrl: backend.url,
    });
    return close;
  } catch (error) {
    await close();
    throw error;
  }
}
