import { ANON_KEY } from '@/dev/backend/accounts';
import { routeTest as test, expect, ORDERS } from '../modules/generated';
import { followJob } from '../support/importing';

const [PRICES, CLAIMS] = ['mymodule_prices', 'mymodule_claims'];

test('a private table’s list and export have only the member’s rows, and an admin’s have all', async ({
  platform,
  organization,
  sessions,
}) => {
  for (const account of ['member', 'both']) {
    await organization.insert(CLAIMS, [
      { title: `Of ${account}`, receipt: await organization.upload(), created_by: sessions[account].user.id },
    ]);
  }
  const exported = async (session) =>
    (
      await (
        await fetch(`${platform.moduleUrl}/api/tables/${CLAIMS}/export`, {
          headers: organization.headers(session),
        })
      ).text()
    ).match(/Of \w+/g);
  expect(await exported(sessions.member)).toEqual(['Of member']);
  expect(await exported(sessions.alpha)).toEqual(['Of member', 'Of both']);
});

test('the session has the role and the plan, and a route asks for a role', async ({
  platform,
  organization,
  sessions,
  request,
}) => {
  for (const [account, role] of Object.entries({ alpha: 'admin', member: 'member', viewer: 'viewer' })) {
    const headers = organization.headers(sessions[account]);
    const session = await request.get(`${platform.moduleUrl}/api/session`, { headers });
    expect(await session.json()).toEqual({
      user: expect.objectContaining({ id: sessions[account].user.id }),
      role,
      plan: 'enterprise',
    });
    // The sample of docs/roles.md.
    const answer = await request.post(`${platform.moduleUrl}/api/close-all`, { headers });
    expect([answer.status(), (await answer.json()).code]).toEqual(
      role === 'admin' ? [200, undefined] : [403, 'role_required'],
    );
  }
});

test('a viewer starts, advances and cancels no job', async ({
  platform,
  organization,
  sessions,
  request,
}) => {
  const headers = organization.headers(sessions.viewer);
  for (const [path, data] of [
    ['jobs', { kind: 'import-assets', items: [{ code: 'A' }] }],
    [`tables/${ORDERS}/import?preview`, 'title\nA'],
  ]) {
    const answer = await request.post(`${platform.moduleUrl}/api/${path}`, { headers, data });
    expect(await answer.json()).toMatchObject({ code: 'role_required' });
  }
  const [job] = await organization.insert('mymodule_jobs', [{ kind: 'import-assets', total: 1 }]);
  const claim = await request.post(`${platform.supabaseUrl}/rest/v1/rpc/mymodule_claim_step`, {
    headers: { ...headers, apikey: ANON_KEY },
    data: { org: organization.id, job: job.id },
  });
  expect(await claim.json()).toEqual({ job: expect.objectContaining({ attempts: 0 }) });
  expect((await request.delete(`${platform.moduleUrl}/api/jobs/${job.id}`, { headers })).status()).toBe(403);
});

test('a member cannot have an admin run an import for them', async ({
  platform,
  organization,
  sessions,
  request,
}) => {
  const headers = organization.headers(sessions.member);
  const started = await request.post(`${platform.moduleUrl}/api/tables/${PRICES}/import`, {
    headers,
    data: 'name\nFree',
  });
  expect(started.status()).toBe(403);

  const staged = await request.post(`${platform.supabaseUrl}/rest/v1/rpc/mymodule_start_job`, {
    headers: { ...headers, apikey: ANON_KEY },
    data: {
      org: organization.id,
      job_kind: 'import-prices',
      key: 'k',
      hash: 'h',
      batches: [[{ name: 'Free' }]],
    },
  });
  const events = await followJob(`${platform.moduleUrl}/api/jobs/${await staged.json()}/events`, () =>
    organization.headers(),
  );
  expect(events.at(-1).data).toMatchObject({ status: 'error', failure: { code: 'not_personal' } });
  expect(await organization.rows(PRICES)).toEqual([]);
});
