import { runJob } from '@/lib/jobs/run';
import { readJob } from '@/lib/jobs/store';
import { summarize, type JobRow } from '@/lib/jobs/summary';
import { workAfterResponse } from '@/lib/jobs/unwatched';
import { withOrg } from '@/lib/server/with-org';
import { eventStream } from '@/lib/sse/server';

export const maxDuration = 300;

export const GET = withOrg<{ id: string }>(async (request, context) => {
  const stored = await readJob(context, context.params.id);
  let lastSent = Number(request.headers.get('Last-Event-ID') ?? -1);
  if (stored.status === 'running') workAfterResponse(request, context, stored.id);

  return eventStream(request, async ({ send, signal }) => {
    async function announce(job: JobRow) {
      const { done, total, status } = job;
      if (done !== lastSent) await send('progress', { done, total }, done);
      lastSent = done;
      if (status !== 'running')
        await send(status, { ...summarize(job), code: status === 'error' ? 'job_failed' : undefined });
    }
    await announce(stored);
    for await (const job of runJob(request, context, stored.id, signal)) await announce(job);
  });
});
