import { ANON_KEY } from '../dev/backend/accounts';
import { accessOf, isRecordTable } from '../dev/backend/facts';
import { hasCreators } from '../lib/access/roles';
import { expect, test } from './support/routes';
import { insertSample, moduleTables, tableFacts } from './support/sample-row';

// These run for every table that the migrations make. A new table needs no edit here.
for (const table of moduleTables().filter(isRecordTable)) {
  test(`${table.name}: a summary counts only what the user may read, in the organization that is asked`, async ({
    platform,
    sessions,
    organization,
    otherOrganization,
    request,
  }) => {
    const { alpha, beta, both, member, viewer } = sessions;
    const { access } = tableFacts(table);
    await organization.setRole(both, 'admin');
    await insertSample(
      table.name,
      organization,
      hasCreators(accessOf(table)) ? { created_by: alpha.user.id } : {},
    );
    // A table that refers to itself may have needed more than one.
    const count = (await organization.rows(table.name)).length;

    const ways = {
      'through the route': (session, asked) =>
        request.get(`${platform.moduleUrl}/api/tables/${table.name}/summary`, {
          headers: session && asked.headers(session),
        }),
      'straight at Supabase': (session, asked) =>
        request.post(`${platform.supabaseUrl}/rest/v1/rpc/mymodule_summary`, {
          headers: { apikey: ANON_KEY, ...(session && asked.headers(session)) },
          data: { org: asked.id, table_name: table.name },
        }),
    };
    for (const [way, send] of Object.entries(ways)) {
      async function countFor(session, asked = organization) {
        const response = await send(session, asked);
        const groups = response.ok() ? await response.json() : null;
        return groups && Number(groups[0]?.value ?? 0);
      }
      expect(await countFor(alpha), `an admin, ${way}`).toBe(count);
      for (const colleague of [member, viewer])
        expect(await countFor(colleague), `a colleague, ${way}`).toBe(access === 'private' ? 0 : count);
      expect(await countFor(both, otherOrganization), `a member of both, from the other, ${way}`).toBe(0);
      expect(await countFor(beta), `an outsider, ${way}`).toBeNull();
      expect(await countFor(undefined), `nobody, ${way}`).toBeNull();
    }
  });
}
