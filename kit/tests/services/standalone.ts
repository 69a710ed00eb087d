import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { CRON_SECRET } from '@/dev/backend/accounts';
import { stop, untilAnswering } from '@/dev/next-process';

/** Copies a build out of the checkout as the Dockerfile would, so that it can lean on nothing in there. */
export function extractStandalone(directory: string) {
  const root = mkdtempSync(join(tmpdir(), 'standalone '));
  cpSync(join(directory, '.next/standalone'), root, { recursive: true, verbatimSymlinks: true });
  // The build was made in a folder below the project, and keeps that path.
  const entry = join(root, relative('.', directory), 'server.js');
  cpSync(join(directory, '.next/static'), join(dirname(entry), '.next/static'), { recursive: true });
  return { root, entry, remove: () => rmSync(root, { recursive: true }) };
}

export async function startInstance(entry: string, port: number, nodeFlags: string[] = []) {
  const url = `http://127.0.0.1:${port}`;
  let child: ReturnType<typeof spawn>;
  async function start() {
    const env = { NODE_ENV: 'production', HOSTNAME: '127.0.0.1', PORT: String(port), CRON_SECRET } as const;
    child = spawn(process.execPath, [...nodeFlags, entry], {
      env,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    await untilAnswering(`${url}/api/health`, child);
  }
  await start();
  return { url, start, kill: () => stop(child, 'SIGKILL'), process: () => child };
}
