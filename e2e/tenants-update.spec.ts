import { ANON_KEY } from '../dev/backend/accounts';
import { accessOf, isRecordTable, readFacts } from '../dev/backend/facts';
import { hasCreators } from '../lib/access/roles';
import { holdsFiles } from '../lib/columns/values';
import { expect, test } from './support/routes';
import { holdsOneRow, moduleTables, sampleRow } from './support/sample-row';

// These run for every table that has roles. A new table needs no edit here.
for (const table of moduleTables().filter(
  (each) => isRecordTable(each) && accessOf(each) && !holdsOneRow(each),
)) {
  const { access, columns } = readFacts(moduleTables())[table.name];
  // One value has to do for two rows.
  const column = Object.keys(columns).find((name) => {
    const isInKey = table.uniqueKeys.some((key) => key.columns.includes(name));
    return !isInKey && !columns[name].isReadOnly && !holdsFiles(columns[name]);
  });
  if (!column) continue;

  test(`${table.name}: chosen rows are changed together, by those who may, as they saw them`, async ({
    platform,
    sessions,
    organization,
    otherOrganization,
    request,
  }) => {
    const { alpha, beta, both, member, viewer } = sessions;
    const ways = {
      route: (session, asked, rows, values) =>
        request.post(`${platform.moduleUrl}/api/tables/${table.name}/update`, {
          headers: session && asked.headers(session),
          data: { rows, values },
        }),
      Supabase: (session, asked, rows, values) =>
        request.post(`${platform.supabaseUrl}/rest/v1/rpc/mymodule_update_rows`, {
          headers: { apikey: ANON_KEY, ...(session && asked.headers(session)) },
          data: { org: asked.id, table_name: table.name, rows, new_values: values },
        }),
    };
    for (const { user } of [member, alpha]) {
      await organization.insert(table.name, [
        { ...(await sampleRow(table, organization)), ...(hasCreators(access) && { created_by: user.id }) },
      ]);
    }

    for (const [way, send] of Object.entries(ways)) {
      async function changedBy(session, asked = organization, spoil = {}) {
        const before = await organization.rows(table.name);
        const seen = before.map(({ id, updated_at }, index) => ({
          id,
          updated_at,
          ...(index === 0 && spoil),
        }));
        await send(session, asked, seen, { [column]: before[0][column] });
        const after = await organization.rows(table.name);
        return after.filter(({ updated_at }, index) => updated_at !== before[index].updated_at).length;
      }
      expect(await changedBy(undefined), `nobody, ${way}`).toBe(0);
      expect(await changedBy(beta), `an outsider, ${way}`).toBe(0);
      expect(await changedBy(both, otherOrganization), `a member of both, from the other, ${way}`).toBe(0);
      if (access !== 'everyone') expect(await changedBy(viewer), `a viewer, ${way}`).toBe(0);
      expect(await changedBy(member), `a member, ${way}`).toBe(
        ['members', 'everyone'].includes(access) ? 2 : 0,
      );
      expect(
        await changedBy(alpha, organization, { updated_at: '2020-01-01T00:00:00Z' }),
        `out of date, ${way}`,
      ).toBe(0);
      expect(await changedBy(alpha), `an admin, ${way}`).toBe(2);
    }
  });
}
