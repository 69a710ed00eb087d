import { fork } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startBackend } from '../dev/backend/server';
import { stop } from '../dev/next-process';

const SELF = fileURLToPath(import.meta.url);

/** Supabase Lite in a process of its own, so that it does not share an event loop with whoever is timing it. */
export async function startSupabase(port: number, databaseUrl: string) {
  const child = fork(SELF, [String(port), databaseUrl]);
  await once(child, 'message');
  const requestCount = async (): Promise<number> => (child.send('count'), (await once(child, 'message'))[0]);
  return { url: `http://127.0.0.1:${port}`, requestCount, close: () => stop(child) };
}

if (process.argv[1] === SELF) {
  let requests = 0;
  subscribe('http.server.request.start', () => requests++);
  await startBackend(Number(process.argv[2]), { databaseUrl: process.argv[3]! });
  process.on('message', () => process.send!(requests)).send!(requests);
}
