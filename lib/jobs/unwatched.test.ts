import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { runJob } from './run';
import { VERCEL_WORK_SECONDS, workAfterResponse } from './unwatched';

vi.mock('next/server', () => ({ after: (work) => work() }));
vi.mock('./registry', () => ({
  findJob: () => ({ input: z.number(), step: ([ms]) => new Promise((done) => setTimeout(done, ms, {})) }),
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
    if (name.endsWith('claim_step')) return { data: { job: { status: 'running' }, input: [1000] } };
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

/** A job that never ends, with ten steps a second. `calls` has the end of each called function's name. */
function quickJob(tokenSeconds) {
  const calls = [];
  let done = 0;
  async function rpc(name) {
    calls.push(name.replace('mymodule_', ''));
    if (name.includes('commit')) done++;
    return { data: name.includes('claim') ? { job: { status: 'running', done }, input: [100] } : true };
  }
  return { calls, context: { ...endlessJob(tokenSeconds).context, supabase: { rpc } } };
}

test.each([
  ['take one request each', 60, Infinity, ['commit_and_claim', 'commit_and_claim', 'commit_step']],
  ['stop when the worker is told to', 60, 150, ['commit_and_claim', 'commit_step']],
  ['are not claimed ahead with a token that a slow commit would outlast', 9, Infinity, ['commit_step']],
])(
  'quick steps %s, and no lease is held while the reader is waited for',
  async (_, seconds, abortsAt, commits) => {
    const { calls, context } = quickJob(seconds);
    const worker = new AbortController();
    if (abortsAt < Infinity) setTimeout(() => worker.abort(), abortsAt);
    const states = runJob(request, context, 'job', worker.signal);
    const reading = Promise.all(commits.map(() => states.next()));
    await vi.advanceTimersByTimeAsync(5000);
    expect((await reading).map(({ value }) => value.done)).toEqual([...commits.keys()]);
    expect(calls).toEqual(['claim_step', ...commits]);
  },
);
