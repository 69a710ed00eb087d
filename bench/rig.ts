import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { ANON_KEY } from '../dev/backend/accounts';
import { createBus } from '../dev/gateway/bus';
import { startGateway } from '../dev/gateway/server';
import { freePorts, listen } from '../dev/ports';
import { startPostgres } from '../kit/tests/services/daemons';
import { startLink } from '../kit/tests/services/proxies';
import { extractStandalone, startInstance } from '../kit/tests/services/standalone';
import { browserOptions } from '../e2e/support/browser';
import { buildModule, copyModule } from '../e2e/support/build';
import { createOrganization, signIn } from '../e2e/support/supabase';
import { startSupabase } from '../kit/tests/services/supabase-process';

export const ROUND_TRIP_MS = 100;
export const HEAP_CAP_MB = 256;

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** The module's standalone build under a heap cap, Supabase Lite on PostgreSQL, a gateway and a browser. */
export async function startRig(onClose: (close: () => unknown) => void) {
  const [supabasePort = 0, modulePort = 0, gatewayPort = 0, parentPort = 0] = await freePorts(4);
  const postgres = await startPostgres();
  onClose(postgres.remove);
  const supabase = await startSupabase(supabasePort, postgres.url);
  onClose(supabase.close);
  const gateway = await startGateway(
    gatewayPort,
    { supabaseUrl: supabase.url, anonKey: ANON_KEY },
    await createBus(),
  );
  onClose(gateway.stop);
  onClose(
    await listen(
      createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<body>')),
      parentPort,
      'SHELL_PORT',
    ),
  );

  async function withLatency(port: number) {
    const link = await startLink(port, ROUND_TRIP_MS);
    onClose(link.close);
    return link.url;
  }

  const parentUrl = `http://localhost:${parentPort}`;
  // The module's server sits beside Supabase, as on Vercel in the project's region. Only the browser is far away.
  const settings = {
    NEXT_PUBLIC_SUPABASE_URL: supabase.url,
    NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY,
    NEXT_PUBLIC_WS_URL: await withLatency(gatewayPort),
    NEXT_PUBLIC_SHELL_ORIGINS: parentUrl,
  };
  const directory = copyModule('bench', { isStandalone: true });
  await buildModule(directory, settings);
  const standalone = extractStandalone(directory);
  onClose(standalone.remove);
  const instance = await startInstance(standalone.entry, modulePort, [
    `--max-old-space-size=${HEAP_CAP_MB}`,
    '--expose-gc',
    '--import',
    resolve('bench/report-memory.mjs'),
  ]);
  onClose(instance.kill);
  const browser = await chromium.launch(browserOptions());
  onClose(() => browser.close());

  const session = await signIn(supabase.url, 'alpha');
  const newOrganization = () => createOrganization(supabase.url, [session]);
  const gatewayUrl = `ws://127.0.0.1:${gatewayPort}`;
  return {
    postgres,
    supabase,
    supabasePort,
    gateway,
    gatewayUrl,
    instance,
    modulePort,
    directory,
    settings,
    parentUrl,
    browser,
    session,
    newOrganization,
    withLatency,
    onClose,
  };
}
