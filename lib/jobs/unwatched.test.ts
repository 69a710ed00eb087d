import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { runJob } from './run';
import { VERCEL_WORK_SECONDS, workAfterResponse } from './unwatched';

vi.mock('next/server', () => ({ after: (work) => work() }));
vi.mock('./registry', () => ({
  findJob: () => ({ input: z.number(), step: () => new Promise((done) => setTimeout(done, 1000, {})) }),
}));
vi.mock('./store', () => ({ endJob: async (context, _id, ending) => context.endings.push(ending) }));

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const request = new Request('http://module/api/jobs');

/** A job that never ends, with a step a second. `commits` has the second in which each was committed. */
function endlessJob(tokenSeconds, commitAnswer = { data: true }) {
  const commits = [];
  async function rpc(name) {
    if (name.endsWith('claim_step')) return { data: { job: { status: 'running' }, input: [1] } };
    commits.push(Date.now() / 1000);
    return commitAnswer;
  }
  const token = `h.${btoa(JSON.stringify({ exp: tokenSeconds }))}.s`;
  return {
    commits,
    context: { token, userId: 'user', role: 'member', receivedAt: 0, supabase: { rpc }, endings: [] },
  };
}

test.each([
  ['on Vercel, until its time is up', '1', 3600, VERCEL_WORK_SECONDS],
  ['on Vercel, until a short token ends', '1', 100, 99],
  ['elsewhere, until the token ends', '', 3600, 3599],
])('with nobody watching, a job works on %s', async (_, vercel, tokenSeconds, lastCommit) => {
  vi.stubEnv('VERCEL', vercel);
  const { commits, context } = endlessJob(tokenSeconds);
  workAfterResponse(request, context, 'job');
  await vi.advanceTimersByTimeAsync(4000_000);
  expect(commits.at(-1)).toBe(lastCommit);
});

test('each reconnection of a stream does not leave one more worker behind', async () => {
  const { commits, context } = endlessJob(60);
  for (let count = 0; count < 5; count++) workAfterResponse(request, context, 'job');
  await vi.advanceTimersByTimeAsync(100_000);
  expect(commits.filter((second) => second === 30)).toHaveLength(1);
});

test.each([
  ['P0002', [{ status: 'error', error: 'The cause', failure: { status: 500, code: 'P0002' } }]],
  ['40P01', []],
])('a step that meets %s, sent as a 500, ends the job with %j', async (code, endings) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { context } = endlessJob(60, { status: 500, error: { code, message: 'The cause' } });
  const firstStep = runJob(request, context, 'job', new AbortController().signal).next();
  await vi.advanceTimersByTimeAsync(1000);
  await firstStep;
  expect(context.endings).toEqual(endings);
});
