import { fork, type ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startBackend } from '@/dev/backend/server';
import { stop, untilAnswering } from '@/dev/next-process';

const SELF = fileURLToPath(import.meta.url);

/** Supabase Lite in a process of its own, so that it does not share an event loop with whoever is loading it. */
export async function startSupabase(port: number, databaseUrl: string) {
  let child: ChildProcess;
  async function start() {
    child = fork(SELF, [String(port), databaseUrl], {
      execArgv: ['--import', 'tsx'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    await untilAnswering(`http://127.0.0.1:${port}/auth/v1/health`, child);
  }
  await start();
  return {
    url: `http://127.0.0.1:${port}`,
    async requestCount(): Promise<number> {
      child.send('count');
      const [count] = await once(child, 'message');
      return count;
    },
    close: () => stop(child),
    /** Lite's driver throws from a timer if PostgreSQL dies in mid-transaction, which ends the process. */
    restart: () => stop(child).then(start),
  };
}

if (process.argv[1] === SELF) {
  let requests = 0;
  subscribe('http.server.request.start', () => requests++);
  await startBackend(Number(process.argv[2]), { databaseUrl: process.argv[3]! });
  process.on('message', () => process.send!(requests));
}
