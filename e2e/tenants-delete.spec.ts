import { ANON_KEY } from '../dev/backend/accounts';
import { accessOf, isRecordTable } from '../dev/backend/facts';
import { hasCreators } from '../lib/access/roles';
import { expect, test } from './support/routes';
import { holdsOneRow, moduleTables, sampleRow } from './support/sample-row';

const post = (url, headers, body) =>
  fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

const WAYS = {
  'through the route': ({ moduleUrl }, table, session, asked, ids) =>
    post(`${moduleUrl}/api/tables/${table}/delete`, session && asked.headers(session), { ids }),
  'straight at Supabase': ({ supabaseUrl }, table, session, asked, ids) =>
    post(
      `${supabaseUrl}/rest/v1/rpc/mymodule_delete_rows`,
      { apikey: ANON_KEY, ...(session && { Authorization: `Bearer ${session.access_token}` }) },
      { org: asked.id, table_name: table, ids },
    ),
};

// These run for every table that has roles. A new table needs no edit here.
for (const table of moduleTables().filter(
  (each) => isRecordTable(each) && accessOf(each) && !holdsOneRow(each),
)) {
  const access = accessOf(table);

  test(`${table.name}: chosen rows are deleted together, by those who may, in the organization that is asked`, async ({
    platform,
    sessions,
    organization,
    otherOrganization,
  }) => {
    const { alpha, beta, both, member, viewer } = sessions;
    async function addRowOf({ user }) {
      const [row] = await organization.insert(table.name, [
        { ...(await sampleRow(table, organization)), ...(hasCreators(access) && { created_by: user.id }) },
      ]);
      return row.id;
    }

    for (const [way, send] of Object.entries(WAYS)) {
      const ids = [await addRowOf(member), await addRowOf(alpha)];
      async function leftAfter(session, asked = organization) {
        await send(platform, table.name, session, asked, ids);
        return (await organization.rows(table.name)).filter(({ id }) => ids.includes(id)).length;
      }

      expect(await leftAfter(undefined), `nobody, ${way}`).toBe(2);
      expect(await leftAfter(beta), `an outsider, ${way}`).toBe(2);
      expect(await leftAfter(both, otherOrganization), `a member of both, from the other, ${way}`).toBe(2);
      if (access !== 'everyone') expect(await leftAfter(viewer), `a viewer, ${way}`).toBe(2);
      // In a private table the admin's row does not exist for the member, so only their own goes.
      const leftByMember = { admins: 2, own: 2, private: 1 }[access] ?? 0;
      expect(await leftAfter(member), `a member, ${way}`).toBe(leftByMember);
      expect(await leftAfter(alpha), `an admin, ${way}`).toBe(0);
    }
  });
}
