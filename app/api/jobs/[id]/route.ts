import { endJob } from '@/lib/jobs/store';
import { summarize } from '@/lib/jobs/summary';
import { withOrg } from '@/lib/server/with-org';

export const DELETE = withOrg<{ id: string }>(async (_request, context) =>
  Response.json(summarize(await endJob(context, context.params.id, { status: 'cancelled' }))),
);
