import { ApiError } from '../api-error';
import { sleep } from '../time/backoff';
import type { Json } from '../database.types';
import { dataOf } from '../server/errors';
import { reportError } from '../server/route';
import { requireRole, type OrgContext } from '../server/with-org';
import { readClaims } from '../shell/claims';
import { findJob } from './registry';
import { endJob } from './store';
import type { JobRow } from './summary';

const POLL_MS = 250;
const MAX_ATTEMPTS = 8;
// A step begun on a token's last breath could not commit, and would leave its lease to run out.
const TOKEN_MARGIN_MS = 1500;
// Quick steps follow one another for this long before their progress is given out.
const PROGRESS_MS = 300;
// Supabase stops a statement after this long.
const LONGEST_COMMIT_MS = 8000;

/** A job's state. `input` is its next step's, and is there only for whoever got the lease on that step. */
interface Claim {
  job: JobRow;
  input?: unknown[];
}

/** An expired token or an outage: nothing is wrong with the job, and a later request can go on with it. */
const isPassing = (error: unknown) => error instanceof ApiError && [401, 502, 504].includes(error.status);

/** If `goesOn` says so, the commit also claims the next step, which saves a request. That claim is returned. */
async function runStep(request: Request, context: OrgContext, { job, input }: Claim, goesOn: () => boolean) {
  try {
    // Such a step takes its server down, or always times out.
    if (job.attempts > MAX_ATTEMPTS)
      throw new ApiError(500, 'step_failed', `A step was begun ${MAX_ATTEMPTS} times and never finished.`);
    const definition = findJob(job.kind);
    if (!definition) throw new ApiError(400, 'unknown_job', `This module has no job "${job.kind}".`);
    if (definition.role && !job.is_personal)
      throw new ApiError(
        403,
        'not_personal',
        'This job needs a role, and others could have changed its input. Start it again.',
      );
    requireRole(context, definition.role ?? 'member');
    const { writes = [], report = [] } = await definition.step(
      definition.input.array().parse(input),
      context,
    );
    const commit = {
      org: context.organizationId,
      job: job.id,
      step: job.next_step,
      writes: writes as Json,
      findings: report,
    };
    if (goesOn())
      return (await dataOf(context.supabase.rpc('mymodule_commit_and_claim', commit))) as Claim | null;
    await dataOf(context.supabase.rpc('mymodule_commit_step', commit));
  } catch (error) {
    if (isPassing(error)) throw error;
    const { status, code, message, details } = reportError(request, error);
    await endJob(context, job.id, { status: 'error', error: message, failure: { status, code, details } });
  }
}

/** Takes steps for as long as it has the lease, and returns the states that it saw. */
async function runSteps(request: Request, context: OrgContext, first: Claim, goesOn: () => boolean) {
  const states: JobRow[] = [];
  let claim: Claim | null | undefined = first;
  while (claim) {
    states.push(claim.job);
    claim = claim.input && (await runStep(request, context, claim, goesOn));
  }
  return states;
}

/**
 * Works on a job whenever its lease is free, and yields its stored state as it goes.
 * It returns when the job ends, or leaves it running: when `signal` aborts, the token runs out or Supabase fails.
 */
export async function* runJob(
  request: Request,
  context: OrgContext,
  id: string,
  signal: AbortSignal,
  pollMs = POLL_MS,
) {
  const tokenEndsAt = (readClaims(context.token).exp ?? Infinity) * 1000 - TOKEN_MARGIN_MS;
  try {
    while (!signal.aborted && Date.now() < tokenEndsAt) {
      const claiming = context.supabase.rpc('mymodule_claim_step', { org: context.organizationId, job: id });
      const claim = (await dataOf(claiming)) as Claim | null;
      // The job was pruned, or the user is no longer a member.
      if (!claim) return;

      // The steps come first, so that a slow reader never sits on the lease.
      const pausesAt = Math.min(Date.now() + PROGRESS_MS, tokenEndsAt - LONGEST_COMMIT_MS);
      const states = await runSteps(request, context, claim, () => !signal.aborted && Date.now() < pausesAt);
      yield* states;
      if (states.some(({ status }) => status !== 'running')) return;
      if (!claim.input) await sleep(pollMs, signal);
    }
  } catch (error) {
    if (!isPassing(error)) throw error;
    reportError(request, error);
  }
}
