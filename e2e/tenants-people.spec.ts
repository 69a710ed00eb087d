import { ANON_KEY } from '../dev/backend/accounts';
import { holdsPeople } from '../lib/columns/exports';
import { expect, test } from './support/routes';
import { factsOf, moduleTables, sampleRow } from './support/sample-row';

const straight = (session) => ({
  apikey: ANON_KEY,
  ...(session && { Authorization: `Bearer ${session.access_token}` }),
});

test('each role gets the people of the organization that is asked, and nobody else does', async ({
  platform: { moduleUrl, supabaseUrl },
  sessions,
  organization,
  otherOrganization,
  request,
}) => {
  const { alpha, beta, both, member, viewer } = sessions;
  const ask = (session, asked, query = '') =>
    request.get(`${moduleUrl}/api/people${query}`, { headers: session && asked.headers(session) });
  const askSupabase = (session) =>
    request.post(`${supabaseUrl}/rest/v1/rpc/mymodule_people`, {
      headers: straight(session),
      data: { org: organization.id },
    });
  const idsIn = async (response) => (await (await response).json()).map(({ id }) => id).sort();
  const idsOf = (...some) => some.map(({ user }) => user.id).sort();

  for (const session of [alpha, member, viewer]) {
    expect(await idsIn(ask(session, organization))).toEqual(idsOf(alpha, both, member, viewer));
    expect(await idsIn(ask(session, organization, `?ids=${idsOf(alpha, beta)}`))).toEqual(idsOf(alpha));
  }
  expect(await idsIn(ask(both, otherOrganization))).toEqual(idsOf(beta, both));
  expect(await (await ask(viewer, organization, '?q=admin')).json()).toEqual([
    { id: alpha.user.id, name: 'Alpha Admin', email: alpha.user.email },
  ]);

  expect((await ask(beta, organization)).status()).toBe(403);
  expect((await ask(undefined, organization)).status()).toBe(401);
  for (const session of [beta, undefined])
    expect(await (await askSupabase(session)).text()).not.toContain(alpha.user.id);
  for (const query of ['?ids=alpha', `?q=${'a'.repeat(201)}`, '?q=%00'])
    expect((await ask(alpha, organization, query)).status(), query).toBe(400);
});

// These run for every person column. A new one needs no edit here.
for (const table of moduleTables()) {
  for (const { name } of table.columns.filter((column) => holdsPeople(factsOf(column, table)))) {
    test(`${table.name}: ${name} takes only a member of the row’s organization, and keeps one who has left`, async ({
      platform,
      sessions: { beta, both, viewer },
      organization,
      otherOrganization,
      request,
    }) => {
      for (const each of [organization, otherOrganization]) await each.setRole(both, 'admin');
      const write = (method, data, query = '') =>
        request.fetch(`${platform.supabaseUrl}/rest/v1/${table.name}${query}`, {
          method,
          headers: { ...straight(both), Prefer: 'return=representation' },
          data,
        });
      const addFor = async ({ user }) =>
        write('POST', { ...(await sampleRow(table, organization, both)), [name]: user.id });

      expect(await (await addFor(beta)).json()).toMatchObject({ code: '23503' });
      const [row] = await (await addFor(viewer)).json();
      const change = async (data) => (await write('PATCH', data, `?id=eq.${row.id}`)).json();
      expect(await change({ [name]: beta.user.id })).toMatchObject({ code: '23503' });

      await organization.removeMember(viewer.user);
      expect(await change({ [name]: viewer.user.id, created_at: '2001-01-01' })).toMatchObject([
        { [name]: viewer.user.id },
      ]);
    });
  }
}
