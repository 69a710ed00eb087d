import { ANON_KEY } from '../dev/backend/accounts';
import { accessOf, isRecordTable } from '../dev/backend/facts';
import { hasCreators } from '../lib/access/roles';
import { valueTypeOf } from '../lib/columns/values';
import { expect, test } from './support/routes';
import { factsOf, madeUp, moduleTables, sampleRow, tableFacts } from './support/sample-row';

const NOTHING = { total: 0, ids: [] };

// These run for every table with text that the migrations make. A new table needs no edit here.
for (const table of moduleTables().filter(isRecordTable)) {
  const texts = table.columns.filter(
    (each) => !factsOf(each, table).isReadOnly && valueTypeOf(factsOf(each, table)).searchedFor === 'words',
  );
  // The other tenant tests already give a required one a value.
  const column = texts.find((each) => factsOf(each, table).isRequired) ?? texts[0];
  if (!column) continue;

  test(`${table.name}: a search finds only what the user may read, in the organization that is asked`, async ({
    platform,
    sessions,
    organization,
    otherOrganization,
  }) => {
    const { alpha, beta, both, member } = sessions;
    const { access } = tableFacts(table);
    const [row] = await organization.insert(table.name, [
      {
        [column.name]: madeUp(column, table),
        ...(await sampleRow(table, organization)),
        ...(hasCreators(accessOf(table)) && { created_by: alpha.user.id }),
      },
    ]);
    const [fields, wanted] = [column.name, row[column.name]];

    async function throughRoute(session, asked) {
      const query = new URLSearchParams({ q: wanted, fields });
      const response = await fetch(`${platform.moduleUrl}/api/tables/${table.name}/search?${query}`, {
        headers: asked.headers(session),
      });
      return response.ok ? response.json() : null;
    }
    async function atSupabase(session, asked) {
      const response = await fetch(`${platform.supabaseUrl}/rest/v1/rpc/mymodule_search`, {
        method: 'POST',
        headers: {
          apikey: ANON_KEY,
          'Content-Type': 'application/json',
          ...(session && { Authorization: `Bearer ${session.access_token}` }),
        },
        body: JSON.stringify({ org: asked.id, table_name: table.name, fields, wanted }),
      });
      return response.ok ? response.json() : null;
    }

    const found = { total: 1, ids: [row.id] };
    for (const search of [throughRoute, atSupabase]) {
      expect(await search(alpha, organization), 'its owner').toEqual(found);
      expect(await search(member, organization), 'a colleague').toEqual(
        access === 'private' ? NOTHING : found,
      );
      expect(await search(both, otherOrganization), 'a member of both, from the other').toEqual(NOTHING);
      expect(await search(beta, organization), 'an outsider').toBeNull();
    }
    expect(await atSupabase(undefined, organization), 'nobody').toBeNull();
  });
}
