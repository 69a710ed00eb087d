import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fstatSync, openSync, readFileSync } from 'node:fs';
import { stop } from '../../../dev/next-process';
import type { Platform } from '../addresses';
import { logFile } from '../build';

export interface ForkOptions {
  platform: Platform;
  /** With it, the process also serves the module, without a build. */
  unbuilt?: { runFolder: string };
}

/**
 * Starts a platform for one of Playwright's workers, and gives the function that stops it. No other worker uses it, so a
 * test may take any part of it down. It has a process of its own, or a slow query would hold up the test's clicks.
 */
export async function forkPlatform(options: ForkOptions) {
  const path = logFile(options.platform.directory);
  const log = openSync(path, 'a');
  const earlierBytes = fstatSync(log).size;
  const child = fork('e2e/support/worker-platform/start.mjs', [JSON.stringify(options)], {
    execArgv: [],
    stdio: ['ignore', log, log, 'ipc'],
  });
  const [news] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
  if (news !== 'ready')
    throw new Error(`The platform did not start:\n${readFileSync(path).subarray(earlierBytes)}`);
  return () => stop(child);
}
