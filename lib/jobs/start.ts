import { createHash } from 'node:crypto';
import { ApiError } from '../api-error';
import type { Json } from '../database.types';
import { badRequest, dataOf } from '../server/errors';
import { requireRole, type OrgContext } from '../server/with-org';
import type { Job } from './define';
import { workAfterResponse } from './unwatched';

/** Stages the items in one transaction and returns the job's id. Work begins once the response has gone. */
export async function startJob(
  request: Request,
  context: OrgContext,
  job: Job,
  items: unknown,
): Promise<string> {
  requireRole(context, job.role ?? 'member');
  const key = request.headers.get('Idempotency-Key') ?? crypto.randomUUID();
  if (!key || key.length > 200) throw badRequest('An Idempotency-Key has 1 to 200 characters.');
  const [issue] = job.input.array().safeParse(items).error?.issues ?? [];
  if (issue) throw badRequest(`${['items', ...issue.path].join('.')}: ${issue.message}`);

  const list = items as Json[];
  const batches = Array.from({ length: Math.ceil(list.length / job.batchSize) }, (_, index) =>
    list.slice(index * job.batchSize, (index + 1) * job.batchSize),
  );
  const hash = createHash('sha256')
    .update(JSON.stringify([job.kind, list]))
    .digest('hex');
  const id = await dataOf(
    context.supabase.rpc(job.role ? 'mymodule_start_personal_job' : 'mymodule_start_job', {
      org: context.organizationId,
      job_kind: job.kind,
      key,
      hash,
      batches,
    }),
  );
  if (!id) throw new ApiError(409, 'key_reused', 'This Idempotency-Key was used before, for another input.');

  workAfterResponse(request, context, id);
  return id;
}
