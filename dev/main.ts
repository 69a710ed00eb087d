import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { readEnvironment } from '../config/environment';
import { HOST_NAMES } from '../config/hosts';
import { ANON_KEY, CRON_SECRET } from './backend/accounts';
import { findLimitMismatch } from './backend/free-limits';
import { announceUrl, lockDatabase } from './backend/lock';
import { skipWasmOptimizing } from './backend/wasm-flags';
import { reportChanges, watchMigrations } from './backend/watch';
import { command } from './command';
import { createBus } from './gateway/bus';
import type { Project } from './gateway/membership';
import { startSimulator } from './gateway/simulator';
import { DATABASE_DIR, FILES_DIR, loadEnvFiles } from './local-settings';
import { KEEP_COMPILER_CACHE, onLoopback, spawnNext, stop, untilAnswering } from './next-process';
import { readPorts, requireFreePort } from './ports';
import { playHost } from './shell/play-host';

const help = `
npm run dev [-- --host <name>]

Starts the local Supabase, the events gateway, the module and the local Shell. Ctrl-C stops them all.
--host  the host that the Shell plays: ${HOST_NAMES.join(', ')}
.env.example lists the settings, ports included.`;

// Next's greeting names the module's own address, which is not the one to open.
const NEXT_GREETING = [
  /Next\.js \d/,
  /- (Local|Network|Environments|Experiments)/,
  /inlineCss|agentUpgrade|turbopackChunking|isrFlushToDisk/,
  /Ready in/,
  /Running next\.config/,
  /OPTIONS /,
];

function printUnlessGreeting(line: string) {
  const isGreeting = NEXT_GREETING.some((pattern) => pattern.test(line));
  if (line.trim() && !isGreeting) console.log(line);
}

const closers: (() => unknown)[] = [];
let stopModule: (() => Promise<void>) | undefined;
let closing: Promise<never> | undefined;

async function closeAndExit(exitCode: number): Promise<never> {
  // First, or its last requests would report that Supabase has gone.
  await stopModule?.();
  for (const close of closers.reverse()) await close();
  process.exit(exitCode);
}

function shutDown(exitCode: number) {
  closing ??= closeAndExit(exitCode);
  return closing;
}

// The servers' code is imported where it is needed, so that Next is already starting while it loads.
async function startLocalSupabase(port: number) {
  const databaseUrl = process.env.DATABASE_URL?.trim();
  if (!databaseUrl) lockDatabase(DATABASE_DIR);
  if (!databaseUrl && !existsSync(DATABASE_DIR)) console.log('Creating the local database…');
  skipWasmOptimizing();
  const { startBackend } = await import('./backend/server');
  const backend = await startBackend(
    port,
    databaseUrl ? { databaseUrl } : { directory: DATABASE_DIR },
    FILES_DIR,
  );
  closers.push(backend.close, watchMigrations(backend));
  if (!databaseUrl) announceUrl(DATABASE_DIR, backend.url);
  reportChanges(backend.migrated);
  const mismatch = findLimitMismatch();
  if (mismatch) console.warn(mismatch);
}

async function startLocalGateway(port: number, supabase: Project) {
  const { startGateway } = await import('./gateway/server');
  const bus = await createBus(process.env.NATS_URL?.trim());
  closers.push(bus.close);
  const gateway = await startGateway(port, supabase, bus);
  closers.push(gateway.stop, startSimulator(bus));
  return gateway;
}

/** Asking for the first page compiles it. The routes that its rows need may go on compiling while you open it. */
async function compileFirstRow(moduleUrl: string, next: ChildProcess) {
  for (const path of ['/api/db/any', '/api/session'])
    untilAnswering(moduleUrl + path, next, 'OPTIONS').catch(() => {});
  await untilAnswering(moduleUrl, next);
}

async function start(host?: string) {
  loadEnvFiles();
  if (host !== undefined) process.env.NEXT_PUBLIC_SHELL_HOST = host;
  const ports = readPorts();
  const environment = readEnvironment(process.env, 'development');
  const hasUrl = environment.NEXT_PUBLIC_SUPABASE_URL !== '';
  const hasKey = environment.NEXT_PUBLIC_SUPABASE_ANON_KEY !== '';
  const isLocal = !hasUrl;
  if (hasUrl !== hasKey) {
    throw new Error('Set both NEXT_PUBLIC_SUPABASE_URL and NEXT_PUBLIC_SUPABASE_ANON_KEY, or neither.');
  }

  await requireFreePort(ports.SHELL_PORT, 'SHELL_PORT');
  await requireFreePort(ports.MODULE_PORT, 'MODULE_PORT');
  if (isLocal) await requireFreePort(ports.SUPABASE_PORT, 'SUPABASE_PORT');
  const hasOwnGateway = !environment.NEXT_PUBLIC_WS_URL;
  if (hasOwnGateway) await requireFreePort(ports.GATEWAY_PORT, 'GATEWAY_PORT');

  const shellUrl = `http://localhost:${ports.SHELL_PORT}`;
  const moduleUrl = `http://127.0.0.1:${ports.MODULE_PORT}`;
  const supabaseUrl = environment.NEXT_PUBLIC_SUPABASE_URL || `http://127.0.0.1:${ports.SUPABASE_PORT}`;
  const anonKey = environment.NEXT_PUBLIC_SUPABASE_ANON_KEY || ANON_KEY;
  const cronSecret = isLocal ? CRON_SECRET : undefined;

  const played = await playHost(environment.NEXT_PUBLIC_SHELL_HOST, moduleUrl);
  closers.push(played.close);

  const next = spawnNext(
    ['dev', ...onLoopback(ports.MODULE_PORT)],
    { stdio: ['ignore', 'pipe', 'inherit'] },
    {
      ...KEEP_COMPILER_CACHE,
      // For the two small bundles of Next's configuration, esbuild's worker thread takes longer to start than it saves.
      ESBUILD_WORKER_THREADS: '0',
      ...(isLocal && { ...played.settings, CRON_SECRET }),
      NEXT_PUBLIC_SUPABASE_URL: supabaseUrl,
      NEXT_PUBLIC_SUPABASE_ANON_KEY: anonKey,
      NEXT_PUBLIC_WS_URL: environment.NEXT_PUBLIC_WS_URL || `ws://localhost:${ports.GATEWAY_PORT}`,
      NEXT_PUBLIC_SHELL_ORIGINS: `${environment.NEXT_PUBLIC_SHELL_ORIGINS},${shellUrl}`,
    },
  );
  stopModule = () => stop(next);
  next.on('exit', (code) => shutDown(code ?? 0));
  createInterface(next.stdout!).on('line', printUnlessGreeting);

  const { bundleShell, startShell } = await import('./shell/server');
  const [gateway, bundle] = await Promise.all([
    hasOwnGateway ? startLocalGateway(ports.GATEWAY_PORT, { supabaseUrl, anonKey }) : undefined,
    bundleShell(),
    compileFirstRow(moduleUrl, next),
    isLocal && startLocalSupabase(ports.SUPABASE_PORT),
  ]);
  const shell = await startShell(
    ports.SHELL_PORT,
    { supabaseUrl, anonKey, isLocal, cronSecret, ...played.shell },
    gateway,
    bundle,
  );
  closers.push(shell.close);
  console.log(`\n  Ready. Open ${shellUrl}\n`);
}

await command({ help, flags: { host: { type: 'string' } } }, async ({ values }) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => shutDown(0));
  await start(values.host).catch((error: Error) => {
    if (!closing) console.error(error.message);
    return shutDown(1);
  });
});
