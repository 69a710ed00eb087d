import type { Json } from '../database.types';
import { dataOf } from '../server/errors';
import type { OrgContext } from '../server/with-org';
import type { Job } from './define';
import { inParts } from './parts';

/** What tells a start that is sent again from a new one. */
export interface Idempotency {
  key: string;
  /** Of the input. */
  hash: string;
}

/**
 * Stores a job's items a part at a time, and then lets it run. It returns the job's id, or null if the key was used
 * before for another input.
 */
export async function stageJob(
  { supabase, organizationId: org }: OrgContext,
  { kind, role, batchSize }: Job,
  items: Json[],
  idempotency: Idempotency,
): Promise<string | null> {
  const id = await dataOf(
    supabase.rpc('mymodule_begin_staging', {
      org,
      job_kind: kind,
      item_count: items.length,
      personal: !!role,
    }),
  );
  let stepCount = 0;
  function* steps() {
    for (const input of inParts(items, batchSize))
      yield { organization_id: org, job_id: id, position: stepCount++, input };
  }
  const parts = inParts(steps());
  async function storeParts() {
    for (const part of parts) await dataOf(supabase.from('mymodule_job_steps').insert(part));
  }
  try {
    // Two share the parts, so that the next is cut and sent while the database stores the last.
    await Promise.all([storeParts(), storeParts()]);
    return await dataOf(
      supabase.rpc('mymodule_end_staging', { org, job: id, step_count: stepCount, ...idempotency }),
    );
  } catch (error) {
    // If this fails too, a later start in the organization clears the job away.
    await supabase.from('mymodule_jobs').delete().match({ id, status: 'staging' });
    throw error;
  }
}
