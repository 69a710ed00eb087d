import { findJob } from '@/lib/jobs/registry';
import { startJob } from '@/lib/jobs/start';
import { readJson } from '@/lib/server/body';
import { badRequest } from '@/lib/server/errors';
import { withOrg } from '@/lib/server/with-org';

export const maxDuration = 300;

export const POST = withOrg(async (request, context) => {
  const { kind, items } = ((await readJson(request)) ?? {}) as Record<string, unknown>;
  const job = findJob(kind);
  if (!job) throw badRequest('kind must name a job that a features/*/jobs.ts exports.');
  return Response.json({ id: await startJob(request, context, job, items) }, { status: 202 });
});
