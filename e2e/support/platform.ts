import { ANON_KEY, CRON_SECRET } from '../../dev/backend/accounts';
import { startBackend } from '../../dev/backend/server';
import { createBus } from '../../dev/gateway/bus';
import { startGateway } from '../../dev/gateway/server';
import { stop } from '../../dev/next-process';
import { freePlatformPorts } from '../../dev/ports';
import { startShell } from '../../dev/shell/server';
import { buildSettings, platformAt, portOf, type Platform } from './addresses';
import { buildModule, serveModule } from './build';

interface Stored {
  database: string;
  files: string;
}

/** All that a module needs around it: Supabase, the gateway and the Shell. The database is in memory, unless `stored` names one. */
export async function startServices(
  { shellUrl, moduleUrl, supabaseUrl, gatewayUrl }: Platform,
  stored?: Stored,
) {
  const project = { supabaseUrl, anonKey: ANON_KEY };
  const backend = await startBackend(portOf(supabaseUrl), { directory: stored?.database }, stored?.files);
  const gateway = await startGateway(portOf(gatewayUrl), project, await createBus());
  const shell = await startShell(
    portOf(shellUrl),
    { ...project, isLocal: true, cronSecret: CRON_SECRET, host: 'insolitum', moduleUrl },
    gateway,
  );

  async function close() {
    await shell.close();
    await gateway.stop();
    await backend.close();
  }
  return { gateway, close };
}

/** A production build of the module in `directory`, in the local Shell, on free ports. */
export async function startPlatform(directory: string, stored?: Stored) {
  const platform = platformAt(await freePlatformPorts(), directory);
  const [, services] = await Promise.all([
    buildModule(directory, buildSettings(platform)),
    startServices(platform, stored),
  ]);
  const server = await serveModule(directory, portOf(platform.moduleUrl), { CRON_SECRET });

  async function close() {
    await stop(server, 'SIGKILL');
    await services.close();
  }
  return { platform, gateway: services.gateway, close };
}
