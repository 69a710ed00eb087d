import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';

const NEXT_BIN = createRequire(import.meta.url).resolve('next/dist/bin/next');

/** Runs Next's command line through this Node, with no shell between, so it works and stops the same everywhere. */
export const spawnNext = (words: string[], options: SpawnOptions, settings: Record<string, string> = {}) =>
  spawn(process.execPath, [NEXT_BIN, ...words], {
    ...options,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...settings },
  });

/**
 * Turbopack saves its cache only once it has been idle for a while, which a short run never is.
 * Do not have it save at exit instead: stopped in mid-compile, it hangs or saves a cache that breaks the next start.
 */
export const KEEP_COMPILER_CACHE = { TURBO_ENGINE_SNAPSHOT_IDLE_TIMEOUT_MILLIS: '200' };

export const onLoopback = (port: number) => ['--hostname', '127.0.0.1', '--port', String(port)];

const hasEnded = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

export async function stop(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM') {
  if (hasEnded(child)) return;
  child.kill(signal);
  await once(child, 'exit');
}

/** Resolves when the server answers `url`, whatever it answers. */
export async function untilAnswering(url: string, child: ChildProcess, method = 'GET') {
  while (!hasEnded(child)) {
    const response = await fetch(url, { method }).catch(() => undefined);
    if (response) {
      await response.arrayBuffer();
      return;
    }
    await sleep(100);
  }
  throw new Error(`The server for ${url} stopped before it was ready.`);
}
