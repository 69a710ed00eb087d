import { ApiError } from '@/lib/api-error';
import { endJob } from '@/lib/jobs/store';
import { summarize } from '@/lib/jobs/summary';
import { withOrg } from '@/lib/server/with-org';

export const DELETE = withOrg<{ id: string }>(async (_request, context) => {
  const job = await endJob(context, context.params.id, { status: 'cancelled' });
  if (job.status === 'running')
    throw new ApiError(403, '42501', 'You may follow this job, but not cancel it.');
  return Response.json(summarize(job));
});
