import { after } from 'next/server';
import { reportError } from '../server/route';
import type { OrgContext } from '../server/with-org';
import { runJob } from './run';

/** Of a route's `maxDuration = 300`, the most that all of Vercel's plans allow. The rest is for the last step. */
export const VERCEL_WORK_SECONDS = 280;
// Nobody waits for this worker's news, so it looks less often than a stream does whether the lease is free.
const POLL_MS = 2000;

const workers = new Map<string, AbortController>();

async function work(request: Request, context: OrgContext, id: string) {
  // One worker for each job and user on an instance. The newest has the most time left.
  const key = `${context.userId} ${id}`;
  const worker = new AbortController();
  workers.get(key)?.abort();
  workers.set(key, worker);

  const timeLeft = context.receivedAt + VERCEL_WORK_SECONDS * 1000 - Date.now();
  const limit = process.env.VERCEL ? setTimeout(() => worker.abort(), timeLeft) : undefined;
  try {
    for await (const job of runJob(request, context, id, worker.signal, POLL_MS)) {
      if (job.status !== 'running') break;
    }
  } catch (error) {
    reportError(request, error);
  } finally {
    clearTimeout(limit);
    if (workers.get(key) === worker) workers.delete(key);
  }
}

/** Once the response has ended, goes on with the job until it ends, the token does, or Vercel's time is up. */
export function workAfterResponse(request: Request, context: OrgContext, id: string) {
  after(() => work(request, context, id));
}
