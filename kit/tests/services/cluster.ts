import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { ANON_KEY } from '@/dev/backend/accounts';
import { createBus } from '@/dev/gateway/bus';
import { startGateway } from '@/dev/gateway/server';
import { freePorts } from '@/dev/ports';
import { startShell } from '@/dev/shell/server';
import { buildModule, copyModule } from '@/e2e/support/build';
import { SLOW_WORKER_FIXTURE } from '@/e2e/support/routes';
import { createOrganization, signIn } from '@/e2e/support/supabase';
import { startNats, startPostgres } from './daemons';
import { startBalancer, startLink } from './proxies';
import { extractStandalone, startInstance } from './standalone';
import { startSupabase } from './supabase-process';

export { expect } from '@playwright/test';

/** Two standalone instances behind a balancer, on PostgreSQL, with two gateways on NATS. */
async function startCluster(workerIndex: number) {
  const [supabasePort = 0, shellPort = 0, ...ports] = await freePorts(6);
  const [instancePorts, gatewayPorts] = [ports.slice(0, 2), ports.slice(2)];
  const [postgres, nats, supabaseLink, balancer] = await Promise.all([
    startPostgres(),
    startNats(),
    startLink(supabasePort),
    startBalancer(instancePorts),
  ]);
  const backend = await startSupabase(supabasePort, postgres.url);
  const project = { supabaseUrl: backend.url, anonKey: ANON_KEY };
  const gateways = await Promise.all(
    gatewayPorts.map(async (port) => ({
      url: `ws://127.0.0.1:${port}`,
      ...(await startGateway(port, project, await createBus(nats.url))),
    })),
  );

  const shellUrl = `http://localhost:${shellPort}`;
  const directory = copyModule(`worker-${workerIndex}`, { isStandalone: true });
  cpSync('kit/tests/services/counting', join(directory, 'features/counting'), { recursive: true });
  await buildModule(directory, {
    NEXT_PUBLIC_SUPABASE_URL: supabaseLink.url,
    NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY,
    NEXT_PUBLIC_SHELL_ORIGINS: shellUrl,
  });
  const standalone = extractStandalone(directory);
  const instances = await Promise.all(instancePorts.map((port) => startInstance(standalone.entry, port)));
  const shell = await startShell(shellPort, {
    ...project,
    moduleUrl: balancer.url,
    isLocal: true,
    host: 'insolitum',
  });
  const session = await signIn(backend.url, 'both');

  async function close() {
    await Promise.all([
      ...instances.map(({ kill }) => kill()),
      ...gateways.flatMap(({ stop, bus }) => [stop(), bus.close()]),
      shell.close(),
    ]);
    [balancer, supabaseLink].forEach((proxy) => proxy.close());
    await backend.close();
    await Promise.all([nats.stop(), postgres.remove()]);
    standalone.remove();
  }
  // One user is in every organization, so row-level security alone would not keep them apart.
  const newOrganization = () => createOrganization(backend.url, [session]);
  return {
    url: balancer.url,
    shellUrl,
    postgres,
    nats,
    supabaseLink,
    backend,
    gateways,
    instances,
    standalone,
    session,
    newOrganization,
    close,
  };
}

export const test = base.extend<object, { cluster: Awaited<ReturnType<typeof startCluster>> }>({
  cluster: [
    async ({}, use, { parallelIndex }) => {
      const cluster = await startCluster(parallelIndex);
      await use(cluster);
      await cluster.close();
    },
    SLOW_WORKER_FIXTURE,
  ],
});
